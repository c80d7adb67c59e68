package dev.tenon.playground;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The API reference at /docs. */
@ExtendWith(Chromium.class)
class ReferenceBrowserTest {
    @Test
    void theExampleOfEachCheckingRouteRuns(Page page) {
        page.open("/docs/");
        Map<String, String> answers = new TreeMap<>(
                Map.of("check", "not-assignable", "assignability", "witness", "compatibility", "\"major\""));
        answers.forEach((operation, answer) -> {
            String block = "#operations-Checking-" + operation;
            page.find(block + " .opblock-summary-control").click();
            page.find(block + " .body-param__text");
            Page.eventually(() -> page.find(block + " .execute").click());
            page.awaitText(block + " .live-responses-table pre", answer);
        });
    }

    @Test
    void aCodeLeadsToItsEntryAndTheEntryToThePlayground(Page page) {
        page.open("/");
        page.open("/" + page.find(".card a").getDomAttribute("href"));
        assertThat(page.find("#codes details[open] summary code").getText()).isEqualTo("not-assignable");
        page.find("#codes details[open] button").click();
        page.awaitText(".card a", "not-assignable");
        assertThat(page.driver().getCurrentUrl()).contains("/#v1.");

        page.open("/docs");
        page.find("#code-unknown-name summary").click();
        page.find("#code-unknown-name button").click();
        page.awaitText(".card a", "unknown-name");
        page.driver().navigate().back();
        page.awaitInSight("#code-unknown-name[open] summary");
    }
}
