package dev.tenon.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.engine.QueryAnswer;
import dev.tenon.engine.QueryRequest;
import dev.tenon.source.Position;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.testing.Checks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Asks every question all over the playground's examples: whole, cut off at the cursor, and with the line's rest missing. */
class EveryPositionTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("sources", "src/main/resources/public/examples"));

    /** With {@code -Dstride=1} no position is left out. */
    private static final int STRIDE = Integer.getInteger("stride", 61);

    @TestFactory
    Stream<DynamicTest> noAnswerFailsOrPointsOutsideTheText() throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(EXAMPLES)) {
            files = all.filter(path -> path.toString().matches(".*\\.(luax?|[jt]sx?|rk)"))
                    .sorted()
                    .toList();
        }
        assertThat(files).isNotEmpty();
        return files.stream().map(file -> DynamicTest.dynamicTest(file.toString(), () -> askAllOver(file)));
    }

    private static void askAllOver(Path file) throws IOException {
        String text = Files.readString(file);
        for (int offset = 0; offset <= text.length(); offset += STRIDE) {
            String before = text.substring(0, offset);
            String laterLines = text.substring(offset).replaceFirst(".*", "");
            for (String variant : List.of(text, before, before + laterLines))
                ask(new SourceFile(file.getFileName().toString(), variant), offset);
        }
    }

    private static void ask(SourceFile file, int offset) {
        Position at = file.position(offset);
        QueryRequest.Asked[] questions = Arrays.stream(Question.Kind.values())
                .map(kind -> new QueryRequest.Asked(kind, file.path(), at.line(), at.column()))
                .toArray(QueryRequest.Asked[]::new);
        QueryAnswer answer = Checks.tenon().query(QueryRequest.of(Checks.files(file.path(), file.text()), questions));
        assertThat(answer.findings().diagnostics()).as("%s at %s", file, at).isEmpty();
        for (Result result : answer.results()) {
            assertThat(String.valueOf(result)).as("%s at %s", file, at).doesNotContain(Mender.PLACEHOLDER);
            Span span = result instanceof Result.Hover hover
                    ? hover.span()
                    : result instanceof Result.Completions list ? list.span() : null;
            if (span == null) continue;
            assertThat(span.file()).isEqualTo(file);
            assertThat(offset).as("%s at %s: %s", file, at, result).isBetween(span.start(), span.end());
        }
    }
}
