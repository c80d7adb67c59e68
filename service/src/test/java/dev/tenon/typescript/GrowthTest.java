package dev.tenon.typescript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.language.Caches;
import dev.tenon.language.Job;
import dev.tenon.language.Session;
import dev.tenon.source.Bundle;
import dev.tenon.source.SourceFile;
import dev.tenon.testing.Checks;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Ten times the input takes at most 25 times the steps, and the one mistake on its last line is still found. */
class GrowthTest {
    private static final Session SESSION = new TypeScript().openSession(Caches.none());

    private static String all(int count, String form, String joint) {
        return IntStream.range(0, count)
                .mapToObj(i -> form.replace("#", "" + i).replace("@", "" + (i + 1)))
                .collect(Collectors.joining(joint));
    }

    private static String tagged(String name, int count) {
        return "type " + name + " = " + all(count, "{ k: 'k#', v#: 1 }", "|") + ";";
    }

    private static Named<IntFunction<String>> program(String name, IntFunction<String> ofSize) {
        return Named.of(name, ofSize);
    }

    static Stream<Named<IntFunction<String>>> programs() {
        return Stream.of(
                program(
                        "literals excluded",
                        n -> "type R = Exclude<" + all(n, "'k#'", "|") + "," + all(n / 2, "'k#'", "|") + ">;"
                                + "const kept: R = 'k" + (n - 1) + "';\nconst gone: R = 'k1';"),
                program(
                        "numbers extracted",
                        n -> "type R = Extract<" + all(n, "#", "|") + "," + all(n / 2, "#", "|") + ">;"
                                + "const kept: R = 1;\nconst gone: R = " + (n - 1)),
                program(
                        "objects excluded",
                        n -> tagged("U", n) + tagged("V", n / 2) + "type R = Exclude<U, V>['k'];" + "const kept: R = 'k"
                                + (n - 1) + "';\nconst gone: R = 'k1';"),
                program(
                        "a chain of classes",
                        n -> "class C0 { m() { return 1 } }"
                                + all(n, "class C@ extends C# { p# = 1; static s# = 1; m() { return this.p# } }", " ")
                                + "\nconst s: string = new C" + n + "().p0;"),
                program(
                        "a chain of generic interfaces",
                        n -> "interface I0<T> { first: T }" + all(n, "interface I@<T> extends I#<T> { p#: T }", " ")
                                + "declare const i: I" + n
                                + "<string>; const s: string = i.p0;\nconst t: 1 = i.first;"),
                program(
                        "tests of a tag",
                        n -> tagged("U", n / 4) + "function f(u: U) {"
                                + all(n / 4 - 1, "if (u.k === 'k#') return u.v#;", " ") + "\nreturn u.v0; }"));
    }

    @ParameterizedTest
    @MethodSource("programs")
    void stepsGrowWithTheInput(IntFunction<String> program) {
        assertThat(steps(program.apply(2000))).isLessThan(25 * steps(program.apply(200)));
    }

    private static long steps(String text) {
        List<SourceFile> files = List.of(new SourceFile("a.ts", text));
        Job job = new Job(new Bundle(files), Map.of(), Budget.unlimited(), new Diagnostics(10));
        Thread deep = new Thread(null, () -> SESSION.check(job, files, List.of(), false), "", Budget.STACK_BYTES);
        deep.start();
        try {
            deep.join();
        } catch (InterruptedException stopped) {
            throw new AssertionError(stopped);
        }
        assertThat(Checks.places(job.diagnostics().sorted()))
                .singleElement()
                .asString()
                .startsWith("a.ts:2 ");
        return job.budget().stepsSpent();
    }
}
