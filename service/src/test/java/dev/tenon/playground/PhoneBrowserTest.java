package dev.tenon.playground;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The page on a narrow screen. */
@ExtendWith(Chromium.class)
class PhoneBrowserTest {
    @Test
    void everyViewFitsAPhoneAndTheThemeIsRemembered(Page page) {
        page.becomePhone();
        page.open("/");
        for (String view : List.of("check", "types", "versions")) {
            Page.eventually(() -> {
                page.find("#views [value=" + view + "]").click();
                assertThat(page.texts("#views [aria-current=true][value=" + view + "]"))
                        .hasSize(1);
            });
            page.find("[aria-busy=false] .card");
            assertThat(page.run("const root = document.documentElement; return root.scrollWidth - root.clientWidth"))
                    .as(view)
                    .isEqualTo(0L);
        }
        String first = page.find("body").getCssValue("background-color");
        page.find("#theme").click();
        page.open("/");
        assertThat(page.find("body").getCssValue("background-color")).isNotEqualTo(first);
    }

    @Test
    void theCurrentTabIsInSight(Page page) throws IOException {
        List<Map<String, String>> files = IntStream.range(0, 12)
                .mapToObj(index -> Map.of(
                        "path", "module" + index + ".ts", "content", index == 11 ? "export const a: 1 = 2;" : ""))
                .toList();
        page.becomePhone();
        page.open(Links.to(Map.of("view", "check", "language", "typescript", "files", files)));
        page.awaitVerdict("1 error");
        page.find(".card header .place").click();
        page.awaitText(".tab[aria-current=true]", "module11.ts");
        page.awaitInSight(".tab[aria-current=true]");

        page.open(Links.to(Map.of("view", "versions", "language", "typescript", "before", files, "after", files)));
        assertThat(page.find(".tabs").getRect().getWidth()).isGreaterThan(320);
    }

    @Test
    void aFailureIsInSightFarDownThePage(Page page) throws IOException {
        try (Proxy proxy = new Proxy(page.url())) {
            page.becomePhone();
            String text = "export const a = 1;\n".repeat(60);
            List<Object> files = List.of(Map.of("path", "a.ts", "content", text));
            proxy.answerWith(500);
            page.at(proxy.url())
                    .open(Links.to(
                            Map.of("view", "versions", "language", "typescript", "before", files, "after", files)));
            page.find("#notice p");
            page.run("scrollTo(0, document.body.scrollHeight)");
            assertThat(((Number) page.run("return scrollY")).intValue()).isGreaterThan(200);
            page.awaitInSight("#notice p");
        }
    }
}
