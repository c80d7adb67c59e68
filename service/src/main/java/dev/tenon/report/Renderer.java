package dev.tenon.report;

import dev.tenon.catalogue.Catalogue;
import dev.tenon.engine.AssignabilityAnswer;
import dev.tenon.engine.AssignabilityRequest;
import dev.tenon.engine.CheckAnswer;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.CompatibilityAnswer;
import dev.tenon.engine.CompatibilityRequest;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;

/**
 * Puts answers in one format, which must be among those that their kind allows.
 *
 * @param colored whether text has a terminal's colour codes
 * @param catalogue asked only by the formats that describe codes
 */
public record Renderer(Format format, boolean colored, Supplier<Catalogue> catalogue) {
    public Rendered render(CheckRequest request, CheckAnswer answer) {
        byte[] body = format == Format.JSON ? JsonAnswers.of(answer) : render(Report.of(answer, request.files()));
        return new Rendered(
                body,
                format,
                answer.ok(),
                answer.findings().complete(),
                answer.stats().language());
    }

    public Rendered render(AssignabilityRequest request, AssignabilityAnswer answer) {
        byte[] body = format == Format.JSON ? JsonAnswers.of(answer) : utf8(TextReport.of(request, answer, colored));
        return new Rendered(
                body, format, answer.ok(), answer.complete(), answer.stats().language());
    }

    public Rendered render(CompatibilityRequest request, CompatibilityAnswer answer) {
        byte[] body = switch (format) {
            case JSON -> JsonAnswers.of(answer);
            case MARKDOWN -> utf8(MarkdownReport.of(answer));
            case TEXT, SARIF, RDJSON, GITHUB, GITLAB ->
                render(Report.of(answer, request.after().files()));
        };
        return new Rendered(
                body,
                format,
                answer.compatible(),
                answer.complete(),
                answer.stats().language());
    }

    byte[] render(Report report) {
        return switch (format) {
            case TEXT -> utf8(TextReport.of(report, colored));
            case SARIF -> SarifReport.of(report, catalogue.get());
            case RDJSON -> RdjsonReport.of(report);
            case GITHUB -> utf8(GithubReport.of(report));
            case GITLAB -> GitlabReport.of(report);
            case JSON, MARKDOWN -> throw new IllegalStateException(format + " is not a list of diagnostics");
        };
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
