package dev.tenon.playground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.testing.Service;
import java.io.IOException;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** A service that is slow, busy, away or locked. */
@ExtendWith(Chromium.class)
class TroubleBrowserTest {
    /** Holds back the answer about "late", which then arrives whole even though its request was aborted. */
    private static final String HOLD_LATE_ANSWER = """
        const real = window.fetch;
        window.fetch = async (route, init) => {
          if (route !== "v1/check" || !init.body.includes("late")) return real(route, init);
          window.fetch = real;
          const text = await (await real(route, { ...init, signal: null })).text();
          await new Promise((release) => { window.release = release; });
          return { ok: true, text: async () => text };
        };
        """;

    @Test
    void aLateAnswerNeverOverwritesANewerOne(Page page) throws IOException {
        page.open(Links.toProgram("luanext", "main.luax", "const oak = { price = 1 }\nprint(oak.prise)"));
        page.awaitVerdict("1 error");
        page.run(HOLD_LATE_ANSWER);
        page.write("Source", "const late: string = 1");
        Page.eventually(() -> assertThat(page.run("return 'release' in window")).isEqualTo(true));
        assertThat(page.texts(".fix:enabled")).as("a fix for the earlier text").isEmpty();
        page.write("Source", "const a: number = 1");
        page.awaitVerdict("No errors");
        page.driver().executeAsyncScript("release(); setTimeout(arguments[0])");
        assertThat(page.texts("#verdict")).containsExactly("No errors");
        assertThat(page.texts(".card, .cm-lintRange-error")).isEmpty();
    }

    @Test
    void anUnreachableServiceIsSaidAndTriedAgain(Page page) {
        int port;
        try (Service service = Service.start()) {
            port = URI.create(service.url()).getPort();
            page.at(service.url()).open("/");
            page.awaitVerdict("2 errors");
        }
        page.write("Source", "const kept: string = 1");
        page.awaitText("#notice", "The service cannot be reached. Your text is kept.");
        assertThat(page.texts("#verdict")).containsExactly("Not checked");
        Service again = Service.start("--port=" + port);
        try (again) {
            page.awaitVerdict("1 error");
            assertThat(page.texts("#notice p")).isEmpty();
            assertThat(page.lines()).containsExactly("const kept: string = 1");
        }
    }

    @Test
    void aBusyServiceIsSaid(Page page) {
        try (Service service = Service.start("--rate-limit=0.001", "--rate-burst=1")) {
            page.at(service.url()).open("/");
            page.awaitVerdict("2 errors");
            page.write("Source", "const kept = 1");
            page.awaitText("#notice", "The service is busy");
            assertThat(page.lines()).containsExactly("const kept = 1");
        }
    }

    @Test
    void aTokenIsAskedForAndNeverCopied(Page page) {
        try (Service service = Service.start("--tokens=sesame")) {
            page.at(service.url()).open("/");
            page.find("#notice input").sendKeys("barley", Keys.ENTER);
            page.awaitText("#notice", "The service refused this token.");
            page.find("#notice input").sendKeys("sés€me", Keys.ENTER);
            page.awaitText("#notice", "This cannot be a token");
            page.find("#notice input").clear();
            page.find("#notice input").sendKeys("“sesame”", Keys.ENTER);
            page.awaitVerdict("2 errors");
            page.click("Copy as curl");
            assertThat(page.find("#copy-text").getDomProperty("value"))
                    .contains("Bearer $TENON_TOKEN")
                    .doesNotContain("sesame");
            page.awaitText("#copy-note", "Set TENON_TOKEN");
        }
    }

    @Test
    void noVerdictStandsWhileTheServiceHangs(Page page) throws IOException {
        try (Proxy proxy = new Proxy(page.url())) {
            page.at(proxy.url()).open(Links.toProgram("luanext", "main.luax", ""));
            page.awaitVerdict("No errors");
            proxy.hang();
            page.write("Source", "const wrong: string = 1");
            Page.eventually(() -> {
                page.press("1");
                assertThat(page.texts("#verdict")).containsExactly("Checking…");
            });
            page.awaitText("#notice", "The service has not answered yet");
            proxy.pass();
            page.click("Try now");
            page.awaitVerdict("1 error");
            assertThat(page.texts("#notice p")).isEmpty();
        }
    }

    @Test
    void eachRefusalOfAProxyIsSaidAndCanBeTriedAgain(Page page) throws IOException {
        try (Proxy proxy = new Proxy(page.url())) {
            page.at(proxy.url()).open("/");
            for (int status : new int[] {403, 500, 502, 503}) {
                page.find("[aria-busy=false] .card");
                proxy.answerWith(status);
                page.write("Source", "const wrong: string = " + status);
                page.awaitText("#notice", "status " + status);
                assertThat(page.texts("#verdict")).containsExactly("Not checked");
                assertThat(page.texts(".card, .cm-lintRange, .count:not(:empty)"))
                        .isEmpty();
                proxy.pass();
                // The others pass by themselves.
                if (status <= 500) page.click("Try again");
                page.awaitVerdict("1 error");
            }
        }
    }

    @Test
    void nothingStaleIsOfferedWhileTheServiceIsAway(Page page) throws IOException {
        try (Proxy proxy = new Proxy(page.url())) {
            page.at(proxy.url())
                    .open(Links.toProgram(
                            "luanext", "a.luax", "const oak = { price = 1 }\nprint(oak.prise)", "b.luax", ""));
            page.awaitVerdict("1 error");
            proxy.hang();
            page.press(Keys.F8, Keys.END, " ");
            // After some seconds with no answer the marks go altogether.
            Page.eventually(() -> {
                for (WebElement marker : page.all(".cm-lint-marker")) {
                    new Actions(page.driver()).moveToElement(marker).perform();
                    assertThat(page.texts(".cm-diagnostic")).isNotEmpty();
                }
            });
            assertThat(page.texts(".cm-diagnosticAction")).isEmpty();
            page.click("Delete");
            page.driver().switchTo().alert().accept();
            assertThat(page.texts(".card")).isEmpty();

            proxy.answerWith(502);
            page.click("Rask");
            page.awaitText("#notice", "The example could not be loaded");
            assertThat(page.find("#language").getDomProperty("value")).isEqualTo("luanext");
        }
    }
}
