package dev.tenon.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Edit;
import dev.tenon.diagnostic.Related;
import dev.tenon.engine.Capacity;
import dev.tenon.engine.CheckAnswer;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.engine.Languages;
import dev.tenon.engine.Limits;
import dev.tenon.engine.Tenon;
import dev.tenon.source.Span;
import dev.tenon.testing.Corpus;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Each parser and the checker behind it, on any bytes. scripts/fuzz runs these, starting from the Markdown tests' programs. */
class CheckerFuzzTest {
    /** Few enough steps that a slow input means a loop which spends none. */
    private static final Limits LIMITS = new Limits(10, 10, 200, 2_000_000, Duration.ofMinutes(5), 100);

    private static final Tenon TENON = Tenon.start(
            Languages.installed(),
            LIMITS,
            Capacity.ofThisMachine().withWorkers(1).withoutCaches());
    private static final String DURATION = "10m";
    private static final InputFile JSCONFIG = InputFile.of(
            "jsconfig.json", "{\"compilerOptions\": {\"checkJs\": true, \"jsx\": \"preserve\", \"lib\": [\"es5\"]}}");

    static Stream<byte[]> luanextSeeds() throws IOException {
        return seeds(".luax");
    }

    static Stream<byte[]> typescriptSeeds() throws IOException {
        return seeds(".ts");
    }

    static Stream<byte[]> luaSeeds() throws IOException {
        return seeds(".lua");
    }

    static Stream<byte[]> javascriptSeeds() throws IOException {
        return Stream.concat(seeds(".js"), seeds(".tsx"));
    }

    static Stream<byte[]> raskSeeds() throws IOException {
        return seeds(".rk");
    }

    @MethodSource("luanextSeeds")
    @FuzzTest(maxDuration = DURATION)
    void luanext(byte[] source) {
        check("main.luax", source);
        check("main.lua", source);
    }

    @MethodSource("typescriptSeeds")
    @FuzzTest(maxDuration = DURATION)
    void typescript(byte[] source) {
        check("main.ts", source);
    }

    @MethodSource("luaSeeds")
    @FuzzTest(maxDuration = DURATION)
    void lua(byte[] source) {
        check("main.lua", source);
    }

    /** Doc comments and JSX. */
    @MethodSource("javascriptSeeds")
    @FuzzTest(maxDuration = DURATION)
    void javascript(byte[] source) {
        check("main.jsx", source, JSCONFIG);
        check("main.tsx", source, JSCONFIG);
    }

    @MethodSource("raskSeeds")
    @FuzzTest(maxDuration = DURATION)
    void rask(byte[] source) {
        check("main.rk", source);
    }

    private static Stream<byte[]> seeds(String extension) throws IOException {
        return Corpus.bundles().stream()
                .flatMap(List::stream)
                .filter(file -> file.path().endsWith(extension))
                .map(InputFile::bytes);
    }

    /** Nothing may throw, and every place in the answer must lie in its file. */
    static void check(String path, byte[] source, InputFile... beside) {
        Stream<InputFile> files = Stream.concat(Stream.of(InputFile.decode(path, source)), Stream.of(beside));
        CheckRequest request = CheckRequest.of(files.toList())
                .withQueries(List.of(new CheckRequest.Place(path, 1 + source.length % 5, 1 + source.length % 17)));
        CheckAnswer answer = TENON.submit(Integer.MAX_VALUE, checker -> checker.check(request))
                .join();
        for (Diagnostic found : answer.diagnostics()) {
            Stream<Span> others = Stream.concat(
                    found.related().stream().map(Related::span),
                    found.fixes().stream().flatMap(fix -> fix.edits().stream()).map(Edit::span));
            assertThat(Stream.concat(Stream.of(found.span()), others))
                    .as(found.message())
                    .allMatch(span -> 0 <= span.start()
                            && span.start() <= span.end()
                            && span.end() <= span.file().text().length());
        }
    }
}
