package dev.tenon.report;

import dev.tenon.catalogue.Catalogue;
import dev.tenon.engine.AssignabilityAnswer;
import dev.tenon.engine.AssignabilityRequest;
import dev.tenon.engine.CheckAnswer;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.CompatibilityAnswer;
import dev.tenon.engine.CompatibilityRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.engine.QueryAnswer;
import dev.tenon.source.BundlePaths;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Puts answers in one format, which must be among those that their kind allows.
 *
 * @param colored whether text has a terminal's colour codes
 * @param root the folder to put before each path of a bundle; empty for none
 * @param catalogue asked only by the formats that describe codes
 */
public record Renderer(Format format, boolean colored, String root, Catalogue catalogue) {
    public Rendered render(CheckRequest request, CheckAnswer found) {
        CheckAnswer answer = root.isEmpty() ? found : new Relocation(root, request.files()).of(found);
        byte[] body = switch (format) {
            case JSON -> JsonAnswers.of(answer);
            case MARKDOWN -> utf8(CheckComment.of(answer));
            case SARIF, RDJSON -> render(Report.of(answer).atCauses(), request.files());
            case TEXT, GITHUB, GITLAB -> render(Report.of(answer), request.files());
        };
        return new Rendered(
                body,
                format,
                answer.ok(),
                answer.findings().complete(),
                answer.stats().language());
    }

    /** An editor's answers have only one format. */
    public Rendered render(QueryAnswer answer) {
        boolean complete = answer.findings().complete();
        return new Rendered(
                JsonResults.of(answer),
                Format.JSON,
                complete,
                complete,
                answer.stats().language());
    }

    public Rendered render(AssignabilityRequest request, AssignabilityAnswer answer) {
        byte[] body = format == Format.JSON ? JsonAnswers.of(answer) : utf8(TextReport.of(request, answer, colored));
        return new Rendered(
                body, format, answer.ok(), answer.complete(), answer.stats().language());
    }

    public Rendered render(CompatibilityRequest request, CompatibilityAnswer found) {
        CompatibilityAnswer answer =
                Relocation.of(found, relocationOf(request.before()), relocationOf(request.after()));
        Renderer ofLater = new Renderer(
                format, colored, Objects.requireNonNullElse(request.after().root(), root), catalogue);
        byte[] body = switch (format) {
            case JSON -> JsonAnswers.of(answer);
            case TEXT -> utf8(AdviceText.of(answer, colored));
            case MARKDOWN -> utf8(AdviceMarkdown.of(answer));
            case SARIF, RDJSON, GITHUB, GITLAB ->
                ofLater.render(
                        ComparisonReport.of(answer, request.failOn()),
                        request.after().files());
        };
        return new Rendered(
                body,
                format,
                request.failOn().passes(answer),
                answer.complete(),
                answer.stats().language());
    }

    private Relocation relocationOf(CompatibilityRequest.Version version) {
        return new Relocation(Objects.requireNonNullElse(version.root(), root), version.files());
    }

    private byte[] render(Report report, List<InputFile> files) {
        return switch (format) {
            case TEXT -> utf8(TextReport.of(report, colored));
            case SARIF -> SarifReport.of(report, catalogue);
            case RDJSON -> RdjsonReport.of(report, encodings(files));
            case GITHUB -> utf8(GithubReport.of(report));
            case GITLAB -> GitlabReport.of(report);
            case JSON, MARKDOWN -> throw new IllegalStateException(format + " is not a list of diagnostics");
        };
    }

    private Map<String, InputFile.Encoding> encodings(List<InputFile> files) {
        Map<String, InputFile.Encoding> encodings = new HashMap<>();
        for (InputFile file : files) encodings.put(BundlePaths.resolve(root, file.path()), file.encoding());
        return encodings;
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
