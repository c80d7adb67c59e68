package dev.tenon.playground;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The page claims no more than the service said, and drops no input in silence. */
@ExtendWith(Chromium.class)
class HonestyBrowserTest {
    private static String pair(String source, String target, String typeParameters, String declarations)
            throws IOException {
        return Links.to(Map.of(
                "view",
                "types",
                "language",
                "typescript",
                "source",
                source,
                "target",
                target,
                "typeParameters",
                typeParameters,
                "declarations",
                declarations));
    }

    @Test
    void theEndOfANameStandsForTheName(Page page) throws IOException {
        page.open(Links.toProgram("luanext", "main.luax", "const X: string = 'a'\nprint(X)"));
        page.awaitVerdict("No errors");
        new Actions(page.driver())
                .moveToElement(page.find(".cm-line:last-child .type"), 3, 0)
                .perform();
        page.awaitText(".hover-type", "string");
        page.find(".cm-content").click();
        page.pressWithControl(Keys.END);
        page.press(Keys.LEFT);
        page.awaitText("#cursor-type", "string");
    }

    @Test
    void aFileThatIsNotCheckedSaysSo(Page page) throws IOException {
        page.open(Links.toProgram("luanext", "utils.luax", "const a: string = 1", "main.luax", ""));
        page.awaitVerdict("1 error");
        for (String name : List.of("app", "utils.luau", "utils.js")) {
            page.click("Rename");
            page.pressWithControl("a");
            page.press(name, Keys.ENTER);
            page.awaitVerdict("No errors, 1 file not checked");
            assertThat(page.texts(".tab")).contains(name + "not checked");
            assertThat(page.texts("#verdict.good")).isEmpty();
        }
    }

    @Test
    void refusedInputIsSaid(Page page) throws IOException {
        page.open(Links.toProgram("typescript", "a.ts", "// one\n// two", "b.ts", ""));
        page.click("Rename");
        page.press("b");
        page.find(".cm-content").click();
        page.awaitText("#notice", "a.ts was not renamed. Another file has this name.");
        page.pressWithControl("a");
        page.press("1");
        page.awaitLines("1");

        page.click("Options");
        page.find("[name=strict]").sendKeys("false");
        assertThat(page.find("[name=noImplicitAny]").getDomProperty("value")).isEqualTo("default (false)");
        page.find("[name=paths]").sendKeys("{oops");
        page.find("#verdict").click();
        page.awaitText("#notice", "The option paths was not changed");
    }

    @Test
    void aVerdictOverABrokenDeclarationIsMarked(Page page) throws IOException {
        page.open(pair("User", "{ id: number }", "", "interface User { id: Strng }"));
        page.awaitVerdict("Assignable, but a declaration is broken");
        assertThat(page.texts("#answer .good")).isEmpty();
        page.write("Declarations", "interface User { id: }");
        page.awaitVerdict("Not a valid pair of types");
        assertThat(page.texts(".card")).hasSize(1);
    }

    @Test
    void genericsMayStandInBracketsAndApostrophesStayInTheirTypes(Page page) throws IOException {
        page.open(pair("T", "string", "<T extends string>", ""));
        page.awaitVerdict("Assignable");
        page.open(pair("{ s: \"users' list\" }", "{ s: \"rock 'n' roll\" }", "", ""));
        page.awaitVerdict("Not assignable");
        assertThat(page.texts(".path li:last-child .message code"))
                .containsExactly("\"users' list\"", "\"rock 'n' roll\"");
    }

    @Test
    void theEntryIsMarkedAndChosenAndABrokenVersionGetsNoDefiniteVerdict(Page page) throws IOException {
        Map<String, String> index = Map.of("path", "index.ts", "content", "export interface A { a: 1 }");
        Map<String, String> other = Map.of("path", "other.ts", "content", "export interface A { a: 1; b: 1 }");
        page.open(Links.to(Map.of(
                "view",
                "versions",
                "language",
                "typescript",
                "before",
                List.of(index),
                "after",
                List.of(other, index))));
        page.find("[aria-busy=false] .changes summary").click();
        page.awaitText(".changes .card", "writes out or constructs such a value");
        page.find("[aria-label=After] .tab:last-child").click();
        page.find("[aria-label=After] .actions button").click();
        page.awaitText("[aria-busy=false] #verdict.good", "patch");
        assertThat(page.texts("[aria-label=After] .tab")).containsExactly("index.tsentry", "other.ts");
        page.write("After", "export * from './missing';");
        page.awaitText("[aria-busy=false] #verdict.unsure", "Not fully compared");
    }
}
