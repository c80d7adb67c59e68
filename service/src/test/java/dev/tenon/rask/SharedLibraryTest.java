package dev.tenon.rask;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.testing.Checks;
import org.junit.jupiter.api.Test;

/** The library and parsed files are shared between requests, and nothing of one request may show in another. */
class SharedLibraryTest {
    private static final String USE = "func f(v: Vec<i32>) -> any Shown { v.second(); return v }";

    @Test
    void extendingALibraryTypeLastsForOneRequest() {
        String extension = "trait Shown {}\nextend Vec<T> with Shown { func second(self) -> T { return self[1] } }";
        assertThat(Checks.check("use.rk", USE, "more.rk", extension).findings().diagnostics())
                .isEmpty();
        assertThat(Checks.check("use.rk", USE, "more.rk", "trait Shown {}")
                        .findings()
                        .diagnostics())
                .extracting(diagnostic -> diagnostic.code().id())
                .containsExactly("no-such-method", "type-mismatch");
    }

    @Test
    void whatOneCallerInfersIsNotRemembered() {
        String same = "func same(x) { return x }";
        assertThat(Checks.check("same.rk", same, "use.rk", "const A1: bool = same(true)")
                        .findings()
                        .diagnostics())
                .isEmpty();
        assertThat(Checks.check("same.rk", same, "use.rk", "const A1: char = same('a')")
                        .findings()
                        .diagnostics())
                .isEmpty();
    }
}
