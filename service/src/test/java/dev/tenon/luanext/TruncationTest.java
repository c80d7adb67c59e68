package dev.tenon.luanext;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.engine.CheckAnswer;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.testing.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** An editor sends a program at every keystroke, so each half-written state of one must get a sound answer. */
class TruncationTest {
    private final List<InputFile> shop = Shop.files();

    private CheckAnswer checkEdited(int pick, UnaryOperator<String> edit) {
        List<InputFile> files = new ArrayList<>(shop);
        InputFile file = files.get(pick % files.size());
        files.set(pick % files.size(), InputFile.of(file.path(), edit.apply(file.content())));
        // A query makes the checker walk even a file that has a syntax error.
        CheckAnswer answer = Checks.tenon()
                .check(CheckRequest.of(files)
                        .withOptions(Map.of("emitDeclarations", true))
                        .withQueries(List.of(new CheckRequest.Place(file.path(), 1, 1))));
        assertThat(answer.findings().complete()).isTrue();
        for (Diagnostic diagnostic : answer.diagnostics()) {
            assertThat(diagnostic.span().start()).isBetween(0, diagnostic.span().end());
            assertThat(diagnostic.span().end())
                    .isLessThanOrEqualTo(diagnostic.span().file().text().length());
        }
        return answer;
    }

    @Example
    void theExampleIsClean() {
        assertThat(checkEdited(0, text -> text).diagnostics()).isEmpty();
    }

    @Property(seed = "7", tries = 400)
    void aFileMayBeCutAnywhere(@ForAll @IntRange(max = 1000) int pick, @ForAll @IntRange(max = 1_000_000) int at) {
        String whole = shop.get(pick % shop.size()).content();
        String cut = whole.substring(0, at % whole.length());
        CheckAnswer answer = checkEdited(pick, text -> cut);
        if (cut.lastIndexOf('(') > cut.lastIndexOf(')'))
            assertThat(answer.diagnostics()).anyMatch(diagnostic -> diagnostic.category() == Category.SYNTAX);
    }

    @Property(seed = "7", tries = 400)
    void aStretchMayBeMissingAnywhere(
            @ForAll @IntRange(max = 1000) int pick,
            @ForAll @IntRange(max = 1_000_000) int at,
            @ForAll @IntRange(min = 1, max = 30) int length) {
        checkEdited(
                pick,
                text -> text.substring(0, at % text.length())
                        + text.substring(Math.min(text.length(), at % text.length() + length)));
    }
}
