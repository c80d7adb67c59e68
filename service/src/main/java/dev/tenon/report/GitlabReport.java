package dev.tenon.report;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** A GitLab Code Quality report. */
final class GitlabReport {
    private static final int LONGEST_LINE_HASHED = 1000;

    private GitlabReport() {}

    static byte[] of(Report report) {
        Map<String, Integer> repeats = new HashMap<>();
        return Json.value(list -> Json.objects(list, report.diagnostics(), (json, diagnostic) -> {
            Span span = diagnostic.span();
            json.writeStringField("description", Report.explained(diagnostic));
            json.writeStringField("check_name", diagnostic.code().id());
            json.writeStringField("fingerprint", fingerprint(diagnostic, repeats));
            json.writeStringField(
                    "severity",
                    switch (diagnostic.severity()) {
                        case ERROR -> "major";
                        case WARNING -> "minor";
                        case INFO -> "info";
                    });
            json.writeObjectFieldStart("location");
            json.writeStringField("path", span.file().path());
            Json.object(
                    json,
                    "lines",
                    lines ->
                            lines.writeNumberField("begin", span.startPosition().line()));
            json.writeEndObject();
        }));
    }

    /** Leaves out the line's number, so that a finding which only moved is not taken for a new one. */
    private static String fingerprint(Diagnostic diagnostic, Map<String, Integer> repeats) {
        SourceFile file = diagnostic.span().file();
        int line = diagnostic.span().startPosition().line();
        int start = file.lineStart(line);
        String text = file.text()
                .substring(start, Math.min(file.lineEnd(line), start + LONGEST_LINE_HASHED))
                .strip();
        String identity = file.path() + "\n" + diagnostic.code().id() + "\n" + text;
        String counted = identity + "\n" + repeats.merge(identity, 1, Integer::sum);
        return UUID.nameUUIDFromBytes(counted.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
    }
}
