package dev.tenon.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tenon.language.Change;
import dev.tenon.language.PairResult;
import dev.tenon.report.JsonAnswers;
import dev.tenon.testing.Checks;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** However a request multiplies its text, the answer stays small and says what it leaves out. */
class AnswerSizeTest {
    private static final int MOST_BYTES = 8 << 20;

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    @Test
    void aLongNameIsCutInMessages() {
        String name = "first" + "n".repeat(50_000) + "last";
        CheckAnswer answer = Checks.check("a.ts", "declare const o: {};\no." + name);
        assertThat(answer.diagnostics().get(0).message())
                .contains("firstnnn", "n…n", "nnnlast")
                .hasSizeLessThan(400);
    }

    @Test
    void anOverlongPathOrConfigurationIsRefusedAtOnce() {
        CheckRequest query = CheckRequest.of(Checks.files("a.ts", ""))
                .withQueries(List.of(new CheckRequest.Place("a/".repeat(600), 1, 1)));
        assertThatThrownBy(() -> Checks.tenon().check(query)).hasMessageContaining("longer than 1024 characters");
        assertThatThrownBy(() -> Checks.check("a.ts", "", "p/package.json", " ".repeat(5 << 20)))
                .isInstanceOf(TooLarge.class);
    }

    @Test
    void aLongPathTakesRoomFromTheDiagnostics() {
        String source = "interface A { a: 1 }\n" + lines(1000, i -> "const v" + i + ": A = { a: 2 };");
        CheckAnswer answer = Checks.check("p/".repeat(500) + "a.ts", source);
        assertThat(answer.findings().omitted()).isPositive();
        assertThat(answer.diagnostics().size() + answer.findings().omitted()).isEqualTo(1000);
    }

    @Test
    void everyPairKeepsItsVerdictWhenThereIsNoRoomForReasons() {
        String declarations =
                "type A = %1$s 1 %2$s; type B = %1$s 2 %2$s;".formatted("{ member:".repeat(8), "}".repeat(8));
        AssignabilityAnswer answer = Checks.tenon()
                .relate(AssignabilityRequest.of(
                        "ts", declarations, Collections.nCopies(10_000, new AssignabilityRequest.TypePair("A", "B"))));
        assertThat(answer.results()).extracting(PairResult::verdict).containsOnly(PairResult.Verdict.NOT_ASSIGNABLE);
        assertThat(answer.results().get(0).reasons().get(0).rule()).isEqualTo("property");
        assertThat(answer.results().get(9999).reasons().get(0).rule()).isEqualTo("omitted");
        assertThat(JsonAnswers.of(answer).length).isLessThan(MOST_BYTES);
    }

    @Test
    void everyBrokenExportIsNamedBeforeAnyIsNamedTwice() {
        IntFunction<String> api = kind -> "interface O {" + lines(20, i -> "p" + i + ": " + kind) + "}\n"
                + lines(300, i -> "export const f" + i + ": O");
        CompatibilityAnswer answer = Checks.compare("i.d.ts", api.apply(1), api.apply(2));
        assertThat(answer.changes().stream().map(Change::export).distinct().count())
                .isGreaterThanOrEqualTo(300);
        assertThat(answer.changes()).hasSizeLessThanOrEqualTo(2000);
        assertThat(answer.after().omitted()).isPositive();
    }
}
