package dev.tenon.typescript.parser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.ExpressionStatement;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.NumberLiteral;
import dev.tenon.typescript.syntax.Reference;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SyntaxTree;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeReferenceNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    private static final String PROGRAM = """
        /// <reference lib="es2020" />
        import first, { type A as B, "x y" as c } from "./m" with { type: "json" };
        export * as all from "./n";
        @sealed export abstract class Shape<in out T extends object = {}> extends Base<T> implements Sized {
          static #count = 0x1_F + 1e3;
          declare readonly [key: string]: unknown;
          constructor(private name?: string, ...rest: [a: number, b?: bigint]) { super(); }
          get area(): number { return this.#w ** 2 >>> 1; }
          async *[Symbol.asyncIterator]<const U>(this: Shape<T>) { yield* await f<U>`a${1}\\n`; }
          static { label: for (const [a, { b = 1, ...c }] of d?.e!.f ?? []) continue label; }
        }
        type Keys<T> = { -readonly [K in keyof T as `get${K & string}`]+?: T[K] extends (infer U extends string)[] ? U : never };
        declare function isText(value: unknown): asserts value is string;
        namespace A.B { export const enum E { X = 1 << 2, "y" } }
        const pick = async <T,>(a: T): Promise<T> => (a < b ? (c) : d => /[/]\\//gu.test("\\u{1F600}")) as never;
        try { switch (x) { case 1: default: throw new Error; } } catch { do ; while (0) } finally { using r = open(); }
        """;

    private static SyntaxTree parse(String text) {
        return Parser.parse(new SourceFile("main.ts", text), Budget.unlimited());
    }

    /** The source with brackets around each node that has children, which shows how it was grouped. */
    private static String grouped(Node node) {
        String text = node.tree().file().text();
        StringBuilder shown = new StringBuilder();
        int[] at = {node.start()};
        node.forEachChild(child -> {
            shown.append(text, at[0], child.start()).append(grouped(child));
            at[0] = child.end();
        });
        boolean isGroup = at[0] > node.start()
                && (node instanceof Expression || node instanceof TypeNode)
                && !(node instanceof TypeReferenceNode);
        shown.append(text, at[0], node.end());
        return isGroup ? "«" + shown + "»" : shown.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", textBlock = """
        a - b - c * d ** e ** f   ~ ««a - b» - «c * «d ** «e ** f»»»»
        f<T>(x)                   ~ «f<T>(x)»
        a < b > c                 ~ ««a < b» > c»
        a < b >> c                ~ «a < «b >> c»»
        a ? (b) : c => d          ~ «a ? «(b)» : «c => d»»
        a ? (b): c => d : e       ~ «a ? «(b): c => d» : e»
        new A.B().c               ~ ««new «A.B»()».c»
        a / b / c                 ~ ««a / b» / c»
        a as B[] | C              ~ «a as ««B[]» | C»»
        a as keyof B[] & C        ~ «a as ««keyof «B[]»» & C»»
        a as () => B | C          ~ «a as «() => «B | C»»»
        """)
    void groupsAsTheGrammarSays(String source, String expected) {
        SyntaxTree tree = parse(source);
        assertThat(tree.errors()).isEmpty();
        assertThat(grouped(tree.root())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0x1F, 31", "1_000, 1000", ".50, 0.5", "1e21, 1e+21", "1e-7, 1e-7", "0b11, 3"})
    void aNumberHasTheTextThatJavaScriptPrints(String source, String text) {
        ExpressionStatement statement =
                (ExpressionStatement) parse(source).root().statements().get(0);
        assertThat(((NumberLiteral) statement.expression()).text()).isEqualTo(text);
    }

    @Test
    void collectsWhatAFileRefersTo() {
        SyntaxTree tree = parse(PROGRAM);
        assertThat(tree.errors()).isEmpty();
        assertThat(tree.isModule()).isTrue();
        assertThat(tree.moduleSpecifiers()).extracting(StringLiteral::value).containsExactly("./m", "./n");
        assertThat(tree.references()).extracting(Reference::value).containsExactly("es2020");
    }

    @Test
    void recoversAtTheNextStatement() {
        SyntaxTree tree = parse("const a = f(1, ;\nconst b = 2;\ninterface I { x: }\nconst c = 3;\n");
        assertThat(tree.errors())
                .extracting(error -> error.span().startPosition().line())
                .containsExactly(1, 3);
        assertThat(tree.root().statements()).hasSize(4);
    }

    @Test
    void nestingPastTheLimitIsNamed() throws InterruptedException {
        assertThat(parseOnLargeStack("x = " + "[".repeat(100_000)).errors())
                .extracting(Diagnostic::category)
                .containsExactly(Category.LIMIT);
    }

    @Test
    void longChainsAreNotNesting() throws InterruptedException {
        assertThat(parseOnLargeStack("x = 1" + " + 1".repeat(20_000) + ";" + "if (a) {} else ".repeat(5000) + "{}")
                        .errors())
                .isEmpty();
    }

    @Test
    void nestedSpeculationsDoNotMultiply() {
        Budget budget = Budget.unlimited();
        assertThat(Parser.parse(new SourceFile("main.ts", "(a = ".repeat(40) + "1" + ")".repeat(40)), budget)
                        .errors())
                .isEmpty();
        assertThat(budget.stepsSpent()).isLessThan(50_000);
    }

    @net.jqwik.api.Property(seed = "1", tries = 2000)
    void anyCutGivesAWellFormedTree(@ForAll @IntRange(max = 1100) int from, @ForAll @IntRange(max = 1100) int length) {
        int start = from % PROGRAM.length();
        String head = PROGRAM.substring(0, start);
        for (String text : List.of(head, head + PROGRAM.substring(Math.min(start + length, PROGRAM.length())))) {
            SyntaxTree tree = parse(text);
            assertWellFormed(tree.root(), new BitSet());
            assertThat(tree.errors())
                    .allSatisfy(error -> assertThat(error.span().end())
                            .isBetween(error.span().start(), text.length()));
        }
    }

    private static void assertWellFormed(Node node, BitSet ids) {
        assertThat(node.end()).isBetween(node.start(), node.tree().file().text().length());
        assertThat(node.id()).isLessThan(node.tree().nodeCount());
        assertThat(ids.get(node.id())).isFalse();
        ids.set(node.id());
        node.forEachChild(child -> {
            assertThat(child.parent()).isSameAs(node);
            assertWellFormed(child, ids);
        });
    }

    private static SyntaxTree parseOnLargeStack(String text) throws InterruptedException {
        List<SyntaxTree> parsed = new ArrayList<>();
        Thread thread = new Thread(null, () -> parsed.add(parse(text)), "parser", Budget.STACK_BYTES);
        thread.start();
        thread.join();
        return parsed.get(0);
    }
}
