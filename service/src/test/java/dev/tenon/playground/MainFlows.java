package dev.tenon.playground;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The three views, and the editor in them, as each browser must show them. */
abstract class MainFlows {
    @Test
    void itOpensOnAnExplainedErrorAndAClickAppliesAFix(Page page) {
        page.open("/");
        page.awaitVerdict("2 errors");
        assertThat(page.texts(".cm-lintRange-error")).containsExactly("draft", "prise");
        assertThat(page.texts(".path .at")).endsWith(".lines[].price");
        assertThat(page.texts(".witness code")).singleElement().asString().contains("\n    price = nil\n");
        page.find(".card:last-child .fix").click();
        page.awaitVerdict("1 error");
        assertThat(page.lines()).contains("print(oak.price)");
    }

    @Test
    void typingIsCheckedAndTheKeyboardReachesTheFix(Page page) throws IOException {
        page.open(Links.toProgram("typescript", "main.ts", "const oak = { price: 1 };\n"));
        page.awaitVerdict("No errors");
        page.find(".cm-content").click();
        page.pressWithControl(Keys.END);
        page.press("oak.prise;");
        page.awaitVerdict("1 error");
        page.press(Keys.F8);
        page.pressWithControl(".");
        page.awaitVerdict("No errors");
        assertThat(page.lines()).endsWith("oak.price;");
        page.press(Keys.ESCAPE, Keys.TAB);
        Page.eventually(() -> assertThat(page.texts(".cm-focused")).isEmpty());
    }

    @Test
    void aTypeShowsUnderThePointerAndAtTheCursor(Page page) throws IOException {
        page.open(Links.toProgram("rask", "main.rk", "func main() {\n    let Size: u8 = 1\n}\n"));
        page.awaitVerdict("No errors");
        new Actions(page.driver()).moveToElement(page.find(".cm-line .type")).perform();
        page.awaitText(".hover-type", "u8");
        page.find(".cm-line .type").click();
        page.awaitText("#cursor-type", "u8");
    }

    @Test
    void eachLanguageIsHighlighted(Page page) throws IOException {
        page.open(Links.toProgram("luanext", "a.luax", "--[=[ if\n]] ]=] const t = `a${type({})}b`\ntype A = 1"));
        Page.eventually(() -> assertThat(page.texts(".cm-line .keyword")).containsExactly("const", "type"));
        assertThat(page.texts(".cm-line .string")).containsExactly("`a${", "}b`");
        page.open(Links.toProgram("rask", "a.rk", "/* /* if */ if */ let t = r#\"a\" if\"# as string"));
        Page.eventually(() -> assertThat(page.texts(".cm-line .keyword")).containsExactly("let", "as"));
        page.open(Links.toProgram("typescript", "a.ts", "type A = keyof B; // if"));
        Page.eventually(() -> assertThat(page.texts(".cm-line .keyword")).containsExactly("type", "keyof"));
    }

    @Test
    void aBlockIsIndentedAsItIsTyped(Page page) throws IOException {
        page.open(Links.toProgram("luanext", "main.luax", ""));
        page.find(".cm-content").click();
        page.press("if true then", Keys.ENTER, "print(1)", Keys.ENTER, "end");
        Page.eventually(() -> assertThat(page.lines()).containsExactly("if true then", "  print(1)", "end"));
    }

    @Test
    void filesAreAddedRenamedAndDeleted(Page page) throws IOException {
        page.open(Links.toProgram("typescript", "main.ts", "import { size } from './lib/sizes';\nsize.toFixed();"));
        page.awaitVerdict("1 error");
        page.click("New file");
        page.press("main", Keys.ENTER);
        assertThat(page.find(".tabs input").getDomProperty("validationMessage"))
                .isEqualTo("Another file has this name.");
        page.pressWithControl("a");
        page.press("./lib/sizes.ts", Keys.ENTER);
        page.write("Source", "export const size: number = '1';");
        page.awaitText("[aria-busy=false] .card header .place", "lib/sizes.ts:1:");
        page.click("main.ts");
        page.find(".card header .place").click();
        Page.eventually(() -> assertThat(page.lines()).containsExactly("export const size: number = '1';"));
        page.click("Delete");
        page.driver().switchTo().alert().accept();
        page.awaitText("[aria-busy=false] .card header .place", "main.ts:1:");
        assertThat(page.texts(".tab")).hasSize(1);
    }

    @Test
    void anOptionChangesTheAnswer(Page page) throws IOException {
        page.open(Links.toProgram("typescript", "main.ts", "const n: number = null;"));
        page.awaitVerdict("1 error");
        page.click("Options");
        page.find("[name=strictNullChecks]").sendKeys("false");
        page.awaitVerdict("No errors");
        assertThat(page.texts("#show-options")).containsExactly("Options (1)");
        page.click("Reset all");
        page.awaitVerdict("1 error");
    }

    @Test
    void twoTypesAreComparedWithAPathAndAWitness(Page page) {
        page.open("/");
        page.awaitVerdict("2 errors");
        page.click("Compare types");
        page.awaitVerdict("Not assignable");
        assertThat(page.texts(".path .at")).startsWith(".addresses").endsWith(".addresses[].zip");
        assertThat(page.texts(".witness code")).singleElement().asString().contains("zip = 0");
        page.click("Swap");
        page.awaitVerdict("Assignable");
        page.write("Target", "Missing");
        page.awaitVerdict("Not a valid pair of types");
        assertThat(page.texts("[aria-label=Target] .cm-lintRange-error")).containsExactly("Missing");
    }

    @Test
    void twoVersionsAreComparedAndEachChangeLeadsToItsPlace(Page page) throws IOException {
        String kept = "export declare function walk(root: string): void;\n";
        String both = kept + "export declare function count(): number;\n";
        page.open(Links.to(Map.of(
                "view",
                "versions",
                "language",
                "typescript",
                "before",
                List.of(Map.of("path", "a.ts", "content", both)),
                "after",
                List.of(Map.of("path", "b.ts", "content", kept)))));
        page.awaitVerdict("1 likely break: a major release");
        page.awaitText(".cause .proof", "count");
        assertThat(page.texts(".card .export")).containsExactly("count");
        assertThat(page.texts("[aria-label=Before] .cm-lintRange-error")).containsExactly("count");
        page.find(".card .place").click();
        Page.eventually(
                () -> assertThat(page.texts(".cm-focused [aria-label=Before]")).hasSize(1));
        page.write("After", both + "export declare const added: 1;");
        page.awaitVerdict("Compatible: a minor release");
    }

    @Test
    void f8GoesThroughAllFilesAndEscapeThenTabLeaves(Page page) throws IOException {
        page.open(Links.toProgram("typescript", "a.ts", "export const a: 1 = 2;", "b.ts", "export const b: 1 = 3;"));
        page.awaitVerdict("2 errors");
        for (String file : List.of("a.ts", "b.ts", "a.ts")) {
            page.press(Keys.F8);
            page.awaitText(".tab[aria-current=true]", file);
        }
        page.press(Keys.ESCAPE, Keys.TAB);
        Page.eventually(() -> assertThat(page.texts(".cm-focused")).isEmpty());
        page.awaitLines("export const a: 1 = 2;");
    }

    @Test
    void aDraftSurvivesAnEditOfALinkAndIsShared(Page page) throws IOException {
        page.open("/");
        page.write("Source", "const mine = 1");
        page.awaitVerdict("No errors");
        page.open(Links.toProgram("luanext", "main.luax", "const theirs = 1"));
        page.write("Source", "const edited = 1");
        page.awaitVerdict("No errors");
        page.open("/");
        page.awaitLines("const edited = 1");
        page.driver()
                .findElement(By.cssSelector("[label='Earlier drafts'] option"))
                .click();
        page.awaitLines("const mine = 1");
        assertThat(page.shared().at("/files/0/content").asText()).isEqualTo("const mine = 1");
    }

    @Test
    void namesAreCompletedSignaturesShownAndDefinitionsReached(Page page) throws IOException {
        String library = """
            /**
             * Cuts <b>a board</b>.
             * @param width in inches
             */
            export function cut(length: number, width: number) {}
            """;
        page.open(Links.toProgram("typescript", "main.ts", "import * as saw from './saw';\n", "saw.ts", library));
        page.awaitVerdict("No errors");
        page.find(".cm-content").click();
        page.pressWithControl(Keys.END);
        page.press("saw.");
        page.awaitText(".cm-completionLabel", "cut");
        page.awaitText(".cm-completionInfo", "Cuts <b>a board</b>.");
        page.find(".cm-completionLabel").click();
        page.press("(1,");
        page.awaitText(".signature mark", "width: number");
        page.awaitText(".signature .documentation", "in inches");
        page.press("2)");
        Page.eventually(() -> assertThat(page.texts(".signature")).isEmpty());
        assertThat(page.lines()).endsWith("saw.cut(1,2)");
        page.press(Keys.HOME, Keys.RIGHT, Keys.RIGHT, Keys.RIGHT, Keys.RIGHT, Keys.F12);
        page.awaitText(".tab[aria-current=true]", "saw.ts");
    }

    @Test
    void theRulesOfAComparisonAreSentAndShared(Page page) throws IOException {
        page.open(Links.to(Map.of(
                "view",
                "versions",
                "language",
                "typescript",
                "before",
                List.of(Map.of("path", "a.ts", "content", "export const a = 1;\n/** @beta */ export const b = 1;")),
                "after",
                List.of(Map.of("path", "a.ts", "content", "export {};")))));
        page.awaitText("[aria-busy=false] #verdict.bad", "2 ");
        page.find("[name=ignore]").sendKeys("a", Keys.ENTER);
        page.awaitText("[aria-busy=false] #verdict.bad", "1 ");
        page.find("[name=skipTags]").sendKeys("@beta, internal", Keys.ENTER);
        page.awaitText("[aria-busy=false] #verdict.good", "patch");
        assertThat(page.shared().get("skipTags")).hasToString("[\"beta\",\"internal\"]");
    }
}
