package dev.tenon.luanext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tenon.budget.Budget;
import dev.tenon.engine.CheckRequest;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.luanext.syntax.Parser;
import dev.tenon.luanext.syntax.SyntaxTree;
import dev.tenon.luanext.syntax.Target;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.testing.Checks;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Wrong options, and input of a size or shape that only a program writes. */
class RequestTest {
    private static String repeat(int times, IntFunction<String> line) {
        return IntStream.range(0, times).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static List<String> check(String text) {
        return Checks.places(Checks.check("main.luax", text).diagnostics());
    }

    @Test
    void aWrongOptionIsNamed() {
        CheckRequest request = CheckRequest.of(Checks.files("main.luax", ""));
        assertThatThrownBy(() -> Checks.tenon().check(request.withOptions(Map.of("target", "6.0"))))
                .hasMessageContaining("'target' must be one of");
        assertThatThrownBy(() -> Checks.tenon().check(request.withOptions(Map.of("globals", List.of(1)))))
                .hasMessageContaining("'globals' must be a list of strings");
    }

    @Test
    void commentsAreReachableFromTheTree() {
        SyntaxTree tree = Parser.parse(
                new SourceFile("a.lua", "-- far\nlocal a\n---@param n number\n--[[ near ]]\nlocal function f(n) end"),
                FileKind.PLAIN,
                Target.AUTO,
                Budget.unlimited());
        assertThat(tree.commentsBefore(tree.block().statements().get(1).start()))
                .map(Span::text)
                .containsExactly("---@param n number", "--[[ near ]]");
    }

    @Test
    void readingsThatFailDoNotMultiply() {
        int depth = 60;
        assertThat(check("const f = " + "() => { a: ".repeat(depth) + "1" + " }".repeat(depth)))
                .isEmpty();
        assertThat(check("local a = 1\nprint(" + "(a = ".repeat(depth) + "1" + ")".repeat(depth) + ")"))
                .isEmpty();
        assertThat(check("const t = " + "{ [ ".repeat(depth) + "1" + " ] }".repeat(depth)))
                .isEmpty();
        assertThat(check("const m = " + "match ".repeat(depth) + "1" + " { _ => 1 }".repeat(depth)))
                .isEmpty();
        assertThat(check("type T = " + "({ a: ".repeat(depth) + "1" + " })".repeat(depth)))
                .isEmpty();
    }

    @Test
    void variablesThatFeedEachOtherInALoopAreAnalysedOnce() {
        String rounds = repeat(200, i -> "local v" + (i + 1) + " = v" + i + " + v" + i);
        assertThat(check("local x = 1\nwhile x < 9 do\nlocal v0 = x\n" + rounds
                        + "x = v200\nend\nconst whole: integer = x"))
                .isEmpty();
        String mixing = repeat(64, i -> "a, b, c, d = d, (a + b + c) % 7, b ~ c, a + d");
        assertThat(check("local a, b, c, d = 1, 2, 3, 4\nfor i = 1, 9 do for j = 1, 9 do\n" + mixing
                        + "end end\nconst whole: integer = a"))
                .isEmpty();
    }

    @Test
    void loopsMayNestDeeply() {
        String loops = repeat(30, i -> "while n < " + i + " do n = n + 1; s = tostring(n)");
        assertThat(check("local n = 0\nlocal s: string? = nil\n" + loops + "print(#s)\n" + "end ".repeat(30)))
                .isEmpty();
    }

    @Test
    void aMatchMayHaveThousandsOfArms() {
        String members = repeat(2000, i -> "M" + i + ",");
        assertThat(check("enum E {" + members + "}\nfunction f(e: E): number return match e {\n"
                        + repeat(1999, i -> "E.M" + i + " => 1") + "} end"))
                .containsExactly("main.luax:2002 non-exhaustive-match");
    }

    @Test
    void aMatchMayHaveThousandsOfTags() {
        String union = "type U ="
                + repeat(5000, i -> "| { k: 'a" + i + "', n: " + i + " }").replace('\n', ' ');
        assertThat(check(union + "\nfunction f(u: U): number return match u {\n"
                        + repeat(4999, i -> "{ k: 'a" + i + "', n } => n + u.n") + "} end"))
                .containsExactly("main.luax:2 non-exhaustive-match");
    }
}
