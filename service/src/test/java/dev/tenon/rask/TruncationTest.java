package dev.tenon.rask;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.Span;
import dev.tenon.testing.Checks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** A playground sends a program at every keystroke, so each half-written state of one must get a sound answer. */
class TruncationTest {
    private static final Path EXAMPLE = Path.of("../examples/rask");

    private final String main;
    private final String stock;

    TruncationTest() throws IOException {
        main = Files.readString(EXAMPLE.resolve("main.rk"));
        stock = Files.readString(EXAMPLE.resolve("stock/shelf.rk"));
    }

    private List<Diagnostic> check(String mainText, String stockText) {
        List<Diagnostic> found = Checks.check("main.rk", mainText, "stock/shelf.rk", stockText)
                .findings()
                .diagnostics();
        for (Diagnostic diagnostic : found) {
            Span span = diagnostic.span();
            assertThat(span.start()).isBetween(0, span.end());
            assertThat(span.end()).isLessThanOrEqualTo(span.file().text().length());
            assertThat(diagnostic.category()).isNotEqualTo(Category.LIMIT);
        }
        return found;
    }

    @Example
    void theExampleIsClean() {
        assertThat(check(main, stock)).isEmpty();
    }

    @Property(seed = "5", tries = 500)
    void aFileCutInsideABlockHasOnlySyntaxErrors(@ForAll @IntRange(max = 1_000_000) int at) {
        String cut = main.substring(0, at % main.length());
        List<Diagnostic> found = check(cut, stock);
        boolean insideBlock = cut.lastIndexOf("{\n") > cut.lastIndexOf("\n}");
        if (insideBlock)
            assertThat(found).isNotEmpty().allMatch(diagnostic -> diagnostic.category() == Category.SYNTAX);
    }

    @Property(seed = "5", tries = 500)
    void aStretchMayBeMissingAnywhere(
            @ForAll @IntRange(max = 1_000_000) int at, @ForAll @IntRange(min = 1, max = 30) int length) {
        check(without(main, at, length), stock);
        check(main, without(stock, at, length));
    }

    private static String without(String text, int at, int length) {
        int start = at % text.length();
        return text.substring(0, start) + text.substring(Math.min(text.length(), start + length));
    }
}
