package dev.tenon.playground;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tenon.testing.Api;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.By;
import org.openqa.selenium.WindowType;

/** No work is lost, and old text never takes the place of newer. */
@ExtendWith(Chromium.class)
class DraftsBrowserTest {
    /** Never change that file: the first release's page wrote what it holds. */
    private static JsonNode firstRelease() throws IOException {
        try (InputStream bytes = DraftsBrowserTest.class.getResourceAsStream("/playground/first-release.json")) {
            return Api.JSON.readTree(bytes);
        }
    }

    @Test
    void theLinksOfTheFirstReleaseOpenWhole(Page page) throws IOException {
        assertThat(firstRelease().get("links")).hasSize(4);
        for (JsonNode link : firstRelease().get("links")) {
            page.open("/" + link.asText());
            page.find("[aria-busy=false]");
            assertThat(page.shared()).isEqualTo(Links.read(link.asText()));
        }
    }

    @Test
    void theDraftsOfTheFirstReleaseOpenWholeAndOutliveNewOnes(Page page) throws IOException {
        JsonNode storage = firstRelease().get("localStorage");
        page.open("/icon.svg");
        page.driver().executeScript("Object.assign(localStorage, JSON.parse(arguments[0]))", storage.toString());
        page.open("/");
        page.find("[aria-busy=false]");
        JsonNode last = Api.JSON.readTree(
                storage.get(storage.get("tenon.last-draft").asText()).asText());
        assertThat(page.shared()).isEqualTo(last);

        page.click("Tuples and arrays");
        Page.eventually(() -> assertThat(page.texts(".tab")).hasSize(1));
        page.write("Source", "1");
        Page.eventually(() -> page.driver()
                .findElement(By.cssSelector("[label='Earlier drafts'] option"))
                .click());
        assertThat(page.shared()).isEqualTo(last);

        for (String slot : new String[] {"luanext.check", "typescript.types", "rask.versions"}) {
            JsonNode draft =
                    Api.JSON.readTree(storage.get("tenon.draft." + slot).asText());
            page.open(Links.to(((ObjectNode) draft.deepCopy()).without("options")));
            page.click("Your draft");
            page.find("[aria-busy=false]");
            assertThat(page.find("#examples").getDomProperty("value")).startsWith("draft");
            assertThat(page.shared()).isEqualTo(draft);
        }
    }

    @Test
    void aSecondTabFollowsTheNewerText(Page page) {
        page.open("/");
        page.write("Source", "const old = 1");
        page.awaitVerdict("No errors");
        String first = page.driver().getWindowHandle();
        page.driver().switchTo().newWindow(WindowType.TAB);
        try {
            page.open("/");
            page.awaitLines("const old = 1");
            page.write("Source", "const newer = 1");
            page.awaitVerdict("No errors");
        } finally {
            page.driver().close();
            page.driver().switchTo().window(first);
        }
        page.awaitLines("const newer = 1");
    }

    @Test
    void forwardAfterALinkLeadsToTheNewerText(Page page) throws IOException {
        page.open("/");
        page.write("Source", "const shared = 1");
        page.shared();
        page.write("Source", "const newer = 1");
        page.awaitVerdict("No errors");
        page.driver().navigate().back();
        page.awaitLines("const shared = 1");
        page.driver().navigate().forward();
        page.awaitLines("const newer = 1");
    }

    @Test
    void fullStorageIsSaid(Page page) {
        page.open("/");
        page.run("""
            for (let size = 1 << 22, key = 0; size > 0; key++) {
              try { localStorage.setItem(key, "x".repeat(size)); } catch { size >>= 1; }
            }""");
        page.write("Source", "const mine = 1");
        page.awaitText("#notice", "This draft is not saved");
        page.run("localStorage.clear()");
        page.press("2");
        Page.eventually(() -> assertThat(page.texts("#notice p")).isEmpty());
        page.open("/");
        page.awaitLines("const mine = 12");
    }
}
