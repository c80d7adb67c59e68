package dev.tenon.rask;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.language.Caches;
import dev.tenon.language.Job;
import dev.tenon.language.PairResult;
import dev.tenon.source.Bundle;
import dev.tenon.source.SourceFile;
import dev.tenon.testing.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Generated code gets its answer at a cost, in steps, that is linear in its size. Endless nesting gets a limit. */
class ExtremeInputTest {
    /** A family of programs by size, each with a known number of errors. */
    record Family(String name, int size, IntFunction<List<String>> files, IntFunction<Integer> errors) {
        static Family of(String name, int size, int errors, IntFunction<String> source) {
            return new Family(name, size, n -> List.of(source.apply(n)), n -> errors);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private record Outcome(List<Diagnostic> diagnostics, long steps) {}

    /** Fills in {@code #} with each number below a count, and {@code $} with the next one. */
    private static String each(int count, String template) {
        return IntStream.range(0, count)
                .mapToObj(i -> template.replace("#", "" + i).replace("$", "" + (i + 1)))
                .collect(Collectors.joining());
    }

    private static String main(String body) {
        return "func main() {\n" + body + "\n}\n";
    }

    private static String collidingName(int number) {
        return Integer.toBinaryString(number | 1 << 15).replace("0", "Aa").replace("1", "BB");
    }

    static Stream<Family> families() {
        return Stream.of(
                Family.of("a sum", 20_000, 1, n -> main("let x: string = 0" + each(n, " + #"))),
                Family.of("a condition", 20_000, 0, n -> main("if true" + each(n, " && # > 1") + " {}")),
                Family.of(
                        "else-ifs",
                        5_000,
                        0,
                        n -> "func f(n: i32) -> i32 {\n" + each(n, "if n == # { return # } else ") + "{ return 0 } }"),
                Family.of(
                        "rows",
                        100_000,
                        0,
                        n -> "struct Row { id: i32, w: f64 }\n"
                                + main("let t = [" + each(n, "Row { id: #, w: 1.5 },\n") + "]")),
                Family.of(
                        "names with one hash code",
                        30_000,
                        0,
                        n -> IntStream.range(0, n)
                                .mapToObj(i -> "func " + collidingName(i) + "() { " + collidingName(i / 2) + "() }\n")
                                .collect(Collectors.joining())),
                Family.of(
                        "variants",
                        20_000,
                        1,
                        n -> "enum Big { Last, " + each(n, "V#, ") + "}\nfunc f(b: Big) { match b {"
                                + each(n, "V# => {}\n") + "} }"),
                Family.of(
                        "a union of errors",
                        20_000,
                        0,
                        n -> each(n, "@message enum E# { V# }\n") + "func f(r: i32 or (IoError" + each(n, " | E#")
                                + ")) { match r { i32 => {}, IoError => {}\n" + each(n, "V# => {}\n") + "} }"),
                Family.of(
                        "constraints that wait on each other",
                        20_000,
                        1,
                        n -> "struct Node { next: Vec<Node> }\n"
                                + main("mut v = Vec.new()\nlet a0 = v[0]\n" + each(n, "let a$ = a#.next[0]\n")
                                        + "v.push(Node { next: [] })\nlet s: string = a" + n)),
                Family.of(
                        "inferred functions",
                        3_000,
                        1,
                        n -> each(n, "func f#(x) { return f$(x) }\n") + "func f" + n + "(x) { return x }\n"
                                + main("let b: bool = f0(\"a\")")),
                Family.of("arrays in arrays", 20_000, 0, n -> main("let a0 = 1\n" + each(n, "let a$ = [a#]\n"))),
                Family.of("open braces in strings", 50_000, 0, n -> main("let s = [" + "\"{\", ".repeat(n) + "]")),
                new Family(
                        "structs in structs",
                        20_000,
                        n -> List.of(
                                each(n, "struct S# { a: S$, m: Map<S$, i32> }\n") + "struct S" + n + " { f: f64 }"),
                        n -> n),
                new Family("errors", 100_000, n -> List.of(main(each(n, "let a#: string = #\n"))), n -> n),
                new Family(
                        "borrows",
                        20_000,
                        n -> List.of(main("mut v = [1, 2]\n" + each(n, "let a# = v[..1]\nv[0] = 1\n"))),
                        n -> n),
                new Family(
                        "imports",
                        3_000,
                        n -> IntStream.rangeClosed(0, n)
                                .mapToObj(i -> i == n
                                        ? "public struct Last {}"
                                        : "export p" + (i + 1) + ".Last\nfunc f(last: Last) {}")
                                .toList(),
                        n -> 0));
    }

    /** Checks on a thread of its own, to have a worker's stack and a budget whose steps can be read. */
    private static Outcome check(List<String> sources) throws InterruptedException {
        List<SourceFile> files = IntStream.range(0, sources.size())
                .mapToObj(i -> new SourceFile("p" + i + "/a.rk", sources.get(i)))
                .toList();
        Job job = new Job(new Bundle(files), Map.of(), Budget.unlimited(), new Diagnostics(10));
        Thread worker = new Thread(
                null,
                () -> new Rask().openSession(Caches.none()).check(job, files, List.of(), false),
                "check",
                Budget.STACK_BYTES);
        List<Throwable> faults = new ArrayList<>();
        worker.setUncaughtExceptionHandler((thread, fault) -> faults.add(fault));
        worker.start();
        worker.join();
        assertThat(faults).isEmpty();
        return new Outcome(job.diagnostics().sorted(), job.budget().stepsSpent());
    }

    @ParameterizedTest
    @MethodSource("families")
    void tenTimesTheInputCostsAboutTenTimesTheSteps(Family family) throws InterruptedException {
        Outcome small = check(family.files().apply(family.size() / 10));
        Outcome large = check(family.files().apply(family.size()));
        assertThat(large.diagnostics().stream().filter(Diagnostic::isIncomplete))
                .isEmpty();
        assertThat(large.diagnostics().size()).isEqualTo(family.errors().apply(family.size()));
        assertThat(large.steps()).isLessThan(small.steps() * 12);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            '', (
            '', [
            '', {
            '', -
            '', ..
            '', f(
            '', '|x| '
            '', 'if true: '
            '', 'loop: '
            a, ' catch _ => a'
            a, ' ?? return a'
            'x is ', (
            'x as ', Vec<
            """)
    void endlessNestingGetsALimit(String start, String opener) throws InterruptedException {
        String nested = start + opener.repeat(100_000);
        assertThat(check(List.of(main(nested))).diagnostics())
                .singleElement()
                .extracting(Diagnostic::category)
                .isEqualTo(Category.LIMIT);
    }

    @Test
    void aLimitInOneFunctionSparesTheOthers() {
        String source = "func a(s: string) { s" + ".trim()".repeat(50_000) + " }\nfunc b() { let n: i32 = true }";
        assertThat(Checks.places(Checks.check("a.rk", source).findings().diagnostics()))
                .containsExactly("a.rk:1 limit", "a.rk:2 type-mismatch");
    }

    @Test
    void aliasesThatDoubleStaySmallInVerdictsAndReasons() {
        String aliases = "type alias A0<T> = T\n" + each(60, "type alias A$<T> = (A#<T>, A#<T>)\n");
        assertThat(Checks.relate("rask", aliases, "A60<i32>", "(A59<i32>, A59<_>)")
                        .verdict())
                .isEqualTo(PairResult.Verdict.ASSIGNABLE);
        PairResult refused = Checks.relate("rask", aliases, "A60<i32>", "A60<bool>");
        assertThat(refused.verdict()).isEqualTo(PairResult.Verdict.NOT_ASSIGNABLE);
        assertThat(refused.reasons().toString())
                .hasSizeLessThan(20_000)
                .contains("'i32' and 'bool' are different types");
    }
}
