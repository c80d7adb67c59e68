package dev.tenon.playground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.testing.Service;
import dev.tenon.testing.StubRegistry;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

/** The page in front of a service that has a registry, and of one that has none. */
@ExtendWith(Chromium.class)
class PackagesBrowserTest {
    @Test
    void anImportIsEnoughAndTwoPublishedVersionsAreCompared(Page page) throws IOException {
        try (StubRegistry registry = new StubRegistry();
                Service service = Service.start("--npm-registry=" + registry.url())) {
            registry.publish("kettle", "1.0.0", "index.d.ts", "export function boil(litres: number): void;");
            page.at(service.url())
                    .open(Links.toProgram("typescript", "main.ts", "import * as kettle from 'kettle';\n"));
            page.awaitVerdict("No errors");
            page.awaitText(".note", "kettle@1.0.0");
            page.find(".cm-content").click();
            page.pressWithControl(Keys.END);
            page.press("kettle.");
            page.awaitText(".cm-completionLabel", "boil");

            registry.publish("pot", "1.0.0", "index.d.ts", "export function boil(): void;");
            registry.publish("pot", "2.0.0", "index.d.ts", "export function simmer(): void;");
            page.click("Before and after");
            page.find("[name=beforePackage]").sendKeys("pot@1.0.0", Keys.TAB, "pot@2.0.0", Keys.ENTER);
            page.awaitText("[aria-busy=false] .cause .proof", "boil");
            page.awaitVerdict("1 likely break: a major release");
            assertThat(page.texts(".pane")).isEmpty();
        }
    }

    @Test
    void nothingThatNeedsARegistryIsOfferedWithoutOne(Page page) throws IOException {
        page.open(Links.toProgram("tsx", "main.tsx", ""));
        page.awaitVerdict("No errors");
        assertThat(page.find("#examples").getDomProperty("textContent"))
                .contains("Components")
                .doesNotContain("React");
        page.click("Before and after");
        page.find("[name=ignore]");
        assertThat(page.texts("[name=beforePackage]")).isEmpty();
        assertThat(page.find("#language").getDomProperty("value")).isEqualTo("typescript");
    }
}
