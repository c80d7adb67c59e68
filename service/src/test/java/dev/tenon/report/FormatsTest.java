package dev.tenon.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.fge.jsonschema.core.exceptions.ProcessingException;
import com.github.fge.jsonschema.core.report.ProcessingReport;
import com.github.fge.jsonschema.main.JsonSchemaFactory;
import dev.tenon.catalogue.Catalogue;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.diagnostic.Reason;
import dev.tenon.engine.CheckAnswer;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.CompatibilityAnswer;
import dev.tenon.engine.CompatibilityRequest;
import dev.tenon.engine.Findings;
import dev.tenon.engine.InputFile;
import dev.tenon.engine.Stats;
import dev.tenon.language.Cause;
import dev.tenon.language.Change;
import dev.tenon.language.Side;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.testing.Api;
import dev.tenon.testing.Snapshots;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each format's columns and escaping, on text that is awkward for all of them. */
class FormatsTest {
    private static final Catalogue CATALOGUE = new Catalogue(List.of());
    private static final SourceFile FILE =
            new SourceFile("::src/a b,100%é.luax", "local n = 1\r\"😀\" nmae\r\n::error::\t##[group] \033[2J x\nend");
    private static final Span NAME = FILE.span(17, 21);
    private static final List<Diagnostic> DIAGNOSTICS = List.of(
            Diagnostic.error(CommonCode.UNKNOWN_NAME, NAME, "'nmae' is not declared")
                    .suggesting("name")
                    .withRelated(FILE.span(6, 7), "'name' is [here](7)"),
            Diagnostic.error(
                            CommonCode.NOT_ASSIGNABLE,
                            FILE.span(23, 53),
                            "'{ id: \"50%\" }' is not a\n::warning::'User' ##[error]")
                    .withReasons(List.of(new Reason("property", ".id", "string", "number", "'string' is not 'number'")))
                    .withWitness("{ id = \"\" }")
                    .withFix(Fix.of("Remove the end", FILE.span(50, 53), "")),
            Diagnostic.unsupported(FILE.span(53, 53), "this is not checked"));
    private static final Stats STATS = new Stats("luanext", 1, 4, 0);

    private static String render(Format format, InputFile.Encoding encoding, List<Diagnostic> diagnostics) {
        CheckRequest request = CheckRequest.of(List.of(new InputFile(FILE.path(), FILE.text(), encoding)));
        CheckAnswer answer =
                new CheckAnswer(new Findings(diagnostics, 3, 5, false), List.of(), List.of(), List.of(), STATS);
        return new String(
                new Renderer(format, false, "", CATALOGUE)
                        .render(request, answer)
                        .body(),
                StandardCharsets.UTF_8);
    }

    private static String render(Format format) {
        return render(format, InputFile.Encoding.UTF_8, DIAGNOSTICS);
    }

    private static List<Cause> causes() {
        SourceFile proof = new SourceFile("consumer.ts", "::error::```\n<img src=x> ##[error] @everyone");
        Span whole = FILE.span(0, FILE.text().length());
        return List.of(
                new Cause(
                        "walk.depth",
                        "'``it``' takes 'a\n# b'",
                        Cause.Likelihood.LIKELY,
                        "",
                        List.of("./[a](b)"),
                        List.of("walk", "*run*"),
                        proof,
                        whole,
                        Side.AFTER,
                        whole,
                        whole),
                new Cause(
                        "x",
                        "'x' is <b>@everyone</b> #1",
                        Cause.Likelihood.UNLIKELY,
                        "few do",
                        List.of("."),
                        List.of("x"),
                        null,
                        whole,
                        Side.BEFORE,
                        whole,
                        null));
    }

    private static String renderChanges(Format format) {
        Reason reason = new Reason("property", ".depth", "string", "number", "<img src=x> @everyone");
        List<Change> changes = List.of(
                new Change(
                        "walk",
                        ".depth",
                        Change.Kind.CHANGED,
                        List.of(Change.Audience.CALLERS, Change.Audience.WRITERS),
                        "``it`` takes\n# less",
                        List.of(reason),
                        "`${x}`",
                        NAME),
                new Change(
                        "[new](x)", "", Change.Kind.ADDED, List.of(), "it is new", List.of(), null, FILE.span(0, 5)));
        Findings before = new Findings(DIAGNOSTICS.subList(0, 1), 0, 1, true);
        CompatibilityAnswer answer =
                new CompatibilityAnswer(changes, causes(), before, new Findings(List.of(), 0, 0, true), STATS);
        return new String(
                new Renderer(format, false, "", CATALOGUE)
                        .render(CompatibilityRequest.of(List.of(), List.of()), answer)
                        .body(),
                StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "RDJSON", "GITHUB", "GITLAB"})
    void checksArePinned(Format format) throws IOException {
        String text = render(format);
        Snapshots.assertFile(
                "src/test/resources/formats/check." + format.id(),
                format.contentType().contains("json") ? Api.JSON.readTree(text).toPrettyString() + "\n" : text);
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "GITHUB", "MARKDOWN"})
    void changesArePinned(Format format) {
        Snapshots.assertFile("src/test/resources/formats/changes." + format.id(), renderChanges(format));
    }

    @ParameterizedTest
    @CsvSource({"SARIF, sarif-2.1.0.json", "RDJSON, rdjson.json"})
    void formatsFollowTheirPublishedSchemas(Format format, String schema) throws IOException, ProcessingException {
        String folder = System.getenv("TENON_SCHEMAS");
        assumeTrue(folder != null, "needs the SARIF and rdjson schemas, in the folder TENON_SCHEMAS");
        JsonNode published = Api.JSON.readTree(Path.of(folder, schema).toFile());
        ((ObjectNode) published).remove("id");
        for (String text :
                List.of(render(format), renderChanges(format), render(format, InputFile.Encoding.UTF_8, List.of()))) {
            ProcessingReport report =
                    JsonSchemaFactory.byDefault().getJsonSchema(published).validate(Api.JSON.readTree(text), true);
            assertThat(report.isSuccess()).as("%s", report).isTrue();
        }
        JsonNode wrong = Api.JSON.readTree(render(format).replaceAll("\"(startLine|line)\":2", "\"$1\":\"two\""));
        assertThat(JsonSchemaFactory.byDefault()
                        .getJsonSchema(published)
                        .validate(wrong)
                        .isSuccess())
                .isFalse();
    }

    @Test
    void sarifEscapesMessagesAndPathsAndCountsUtf16() throws IOException {
        JsonNode results = Api.JSON.readTree(render(Format.SARIF)).at("/runs/0/results");
        assertThat(results.at("/0/locations/0/physicalLocation").toString())
                .isEqualTo(
                        "{\"artifactLocation\":{\"uri\":\"%3A%3Asrc/a%20b%2C100%25%C3%A9.luax\"},\"region\":{\"startLine\":2,\"startColumn\":6,\"endLine\":2,\"endColumn\":10}}");
        assertThat(results.at("/0/message/text").asText()).endsWith("\n['name' is \\[here\\](7)](1)");
        assertThat(results.at("/1/message/text").asText()).startsWith("'{{ id: \"50%\" }}'");
        assertThat(results.findValuesAsText("level")).containsExactly("error", "error", "warning");
    }

    @Test
    void sarifEscapesEveryBracketInsideALink() throws IOException {
        Diagnostic found =
                Diagnostic.error(CommonCode.NOT_ASSIGNABLE, NAME, "not a 'T[]'").withRelated(NAME, "'T[]' is here");
        JsonNode log = Api.JSON.readTree(render(Format.SARIF, InputFile.Encoding.UTF_8, List.of(found)));

        assertThat(log.at("/runs/0/results/0/message/text").asText()).isEqualTo("not a 'T[]'\n['T\\[\\]' is here](1)");
    }

    @Test
    void lineHashesAreThoseThatGithubComputes() {
        assertThat(LineHashes.of(new SourceFile("a", "local n = 1\n"), Set.of(1)))
                .containsEntry(1, "58d586b8a2112b28:1");
        assertThat(LineHashes.of(new SourceFile("a", "\tlocal n=1\r\n"), Set.of(1)))
                .containsEntry(1, "58d586b8a2112b28:1");
        assertThat(LineHashes.of(new SourceFile("a", "x\n".repeat(200)), Set.of(3))
                        .get(3))
                .endsWith(":3");
    }

    @ParameterizedTest
    @CsvSource({"UTF_8, 8, 7, 1", "UTF_8_WITH_MARK, 8, 10, 1", "WINDOWS_1252, 6, 7, 0"})
    void rdjsonCountsBytesAndSuggestsOnlyInUtf8(
            InputFile.Encoding encoding, int column, int columnOnFirstLine, int suggestions) throws IOException {
        JsonNode first =
                Api.JSON.readTree(render(Format.RDJSON, encoding, DIAGNOSTICS)).at("/diagnostics/0");
        assertThat(List.of(
                        first.at("/location/range/start/column").asInt(),
                        first.at("/related_locations/0/location/range/start/column")
                                .asInt(),
                        first.get("suggestions").size()))
                .containsExactly(column, columnOnFirstLine, suggestions);
    }

    @Test
    void gitlabFingerprintsSurviveAMoveAndTellRepeatsApart() throws IOException {
        List<List<String>> prints = new ArrayList<>();
        for (String above : List.of("", "\n\n")) {
            SourceFile file = new SourceFile("a.lua", above + "x\nx\n");
            List<Diagnostic> twice = IntStream.of(0, 2)
                    .mapToObj(at -> Diagnostic.unsupported(file.span(above.length() + at, above.length() + at), "x"))
                    .toList();
            prints.add(Api.JSON
                    .readTree(render(Format.GITLAB, InputFile.Encoding.UTF_8, twice))
                    .findValuesAsText("fingerprint"));
        }
        assertThat(prints.get(0)).hasSize(2).doesNotHaveDuplicates().isEqualTo(prints.get(1));
    }

    @Test
    void textHoldsNoCommandForARunnerOrATerminal() {
        assertThat(render(Format.TEXT)).doesNotContain("##[", "\033").doesNotContainPattern("(?m)^\\s*::");
        assertThat(TextReport.harmless("##vso[task.complete] ##VSO[a] ##teamcity[b]"))
                .isEqualTo("##vso [task.complete] ##VSO [a] ##teamcity [b]");
    }

    @Test
    void aLongLineIsShownAroundTheError() {
        SourceFile file = new SourceFile("a.lua", "x".repeat(50_000) + "HERE" + "y".repeat(50_000));
        List<String> lines = render(
                        Format.TEXT,
                        InputFile.Encoding.UTF_8,
                        List.of(Diagnostic.unsupported(file.span(50_000, 50_004), "x")))
                .lines()
                .toList();
        assertThat(lines.get(2)).hasSizeLessThan(170);
        assertThat(lines.get(3).indexOf("^^^^")).isEqualTo(lines.get(2).indexOf("HERE"));
    }
}
