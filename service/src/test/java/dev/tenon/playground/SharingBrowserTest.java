package dev.tenon.playground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.testing.Api;
import dev.tenon.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What leaves the page and what comes into it: links, commands, drafts and other people's text. */
@ExtendWith(Chromium.class)
class SharingBrowserTest {
    /** Never change this: links like it are out in the world. */
    private static final String VERSION_1 =
            "/#v1.eJxNjTEOwjAMRa8Sea44QCUmdi5AGELkthauUzUOVFSVOAYbM-fgQhwBVyyM_-n_92e4EF6hhthhPEMFHKQtoUVDXILgpAbToJQkQz1D1pGi7gvzbl0YawJnXCpoiNHiYYYhaGf7PpBsTDKZISZRFF2PTKQu0w1rJ6U_4ei2zsP79Xk-7h68_AqS5L8gxF5gOS5flIg_VA";

    private static final String MARKUP = "<img src=x onerror=alert(1)><b id=injected>";

    @Test
    void aLinkOfVersionOneOpens(Page page) {
        page.open(VERSION_1);
        page.awaitVerdict("1 error");
        assertThat(page.lines()).containsExactly("const size: number = \"é😀\"", "const none: number = nil", "");
        assertThat(page.texts(".cm-lintRange-error")).containsExactly("\"é😀\"");
        assertThat(page.texts("#show-options")).containsExactly("Options (1)");
    }

    @Test
    void aLinkHoldsAllThatEachViewShows(Page page) throws IOException {
        List<Object> files =
                List.of(Map.of("path", "a.ts", "content", "// é😀\n"), Map.of("path", "b/c.ts", "content", ""));
        for (Map<String, Object> content : List.<Map<String, Object>>of(
                Map.of("view", "check", "files", files),
                Map.of(
                        "view",
                        "types",
                        "source",
                        "T",
                        "target",
                        "A",
                        "typeParameters",
                        "T",
                        "declarations",
                        "type A = 1"),
                Map.of("view", "versions", "before", files, "after", files.subList(0, 1)))) {
            Map<String, Object> sketch = new HashMap<>(content);
            sketch.putAll(Map.of("language", "typescript", "options", Map.of("strict", false)));
            page.open(Links.to(sketch));
            page.find("[aria-busy=false]");
            page.click("Share");
            String link = page.find("#copy-text").getDomProperty("value");
            assertThat(link).isEqualTo(page.driver().getCurrentUrl());
            assertThat(Links.read(link)).isEqualTo(Api.JSON.valueToTree(sketch));
        }
    }

    @Test
    void aBadLinkSaysWhyAndLeavesAWorkingPage(Page page) throws IOException {
        Map<String, String> causes = new LinkedHashMap<>();
        causes.put(VERSION_1.substring(0, 60), "it is cut short or damaged");
        causes.put("/#v2.AAAA", "it has version 2");
        causes.put(Links.toProgram("cobol", "a", ""), "'language' is not one of luanext, lua, typescript");
        causes.put(Links.toProgram("rask"), "'files' is not a list of 1 to 50 files");
        causes.put(Links.toProgram("rask", "a.rk", " ".repeat(5 << 20)), "it unpacks to more than 4 MiB");
        causes.forEach((link, cause) -> {
            page.open(link);
            page.awaitVerdict("2 errors");
            assertThat(page.texts("#notice")).singleElement().asString().contains(cause);
        });
    }

    @Test
    void aDraftOutlivesAnExampleALinkAndAReload(Page page) {
        page.open("/");
        page.write("Source", "const mine = 1");
        page.awaitVerdict("No errors");
        page.click("Several modules");
        page.awaitText(".tab", "users.luax");
        page.open(VERSION_1);
        page.awaitVerdict("1 error");
        page.click("Your draft");
        Page.eventually(() -> assertThat(page.lines()).containsExactly("const mine = 1"));
        page.driver().navigate().refresh();
        page.awaitText(".cm-line", "const mine = 1");
    }

    @Test
    void markupInNamesTypesAndRefusalsStaysText(Page page) throws IOException {
        page.open(Links.toProgram(
                "typescript",
                MARKUP + ".ts",
                "declare const a: { k: '%s' };\nconst b: { k: '%<s!' } = a;".formatted(MARKUP)));
        page.awaitVerdict("1 error");
        page.find(".card header .place").click();
        for (String selector : List.of(".tab", ".place", ".path", ".witness", "#cursor-type"))
            page.awaitText(selector, MARKUP);
        assertThat(page.texts("#injected, [src=x]")).isEmpty();

        page.open(Links.to(Map.of(
                "view", "types", "language", "rask", "source", "u8", "target", "u8", "options", Map.of(MARKUP, 1))));
        page.awaitText("#notice", "<img src=x");
        assertThat(page.texts("#injected, [src=x]")).isEmpty();
    }

    @Test
    void theCurlCommandSendsTheTextUnchanged(Page page, @TempDir Path folder) throws IOException, InterruptedException {
        String awkward = "it's $(echo a) `echo b` $HOME !! é";
        page.open(
                Links.toProgram("typescript", "it's.ts", "/*\nJSON\n\\ \u009b */\nconst a: 1 = \"" + awkward + "\";"));
        page.awaitVerdict("1 error");
        page.click("Copy as curl");
        String command = page.find("#copy-text").getDomProperty("value");
        assertThat(command).doesNotContain("\u009b");
        Tools.assume(Tools.onPath("curl").isPresent(), "curl");
        Path script = Files.writeString(folder.resolve("command.sh"), command);
        Tools.Ran ran = Tools.run(folder, Map.of("no_proxy", "*"), "sh", script.toString());
        assertThat(Api.JSON.readTree(ran.output()).at("/diagnostics/0").toString())
                .contains("it's.ts", awkward, "\"line\":4");
    }
}
