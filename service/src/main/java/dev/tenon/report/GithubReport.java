package dev.tenon.report;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Severity;
import dev.tenon.patch.Causes;
import dev.tenon.source.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** GitHub Actions workflow commands, which annotate a pull request. */
final class GithubReport {
    private static final int LONGEST_MESSAGE = 4096;

    private GithubReport() {}

    static String of(Report report) {
        StringBuilder out = new StringBuilder();
        // A step shows only ten annotations of each level, and what was not checked must be among them.
        List<Diagnostic> ordered = new ArrayList<>(report.diagnostics());
        ordered.sort(Comparator.comparing(diagnostic -> !diagnostic.isIncomplete()));
        // An annotation off the changed lines is easily missed, so its cause gets a notice.
        for (Diagnostic found : report.diagnostics()) {
            if (Causes.of(found) != null) ordered.add(Report.atCause(found).withSeverity(Severity.INFO));
        }
        for (Diagnostic diagnostic : ordered) {
            Position start = diagnostic.span().startPosition();
            Position end = diagnostic.span().endPosition();
            out.append("::").append(diagnostic.severity() == Severity.INFO ? "notice" : Json.id(diagnostic.severity()));
            out.append(" file=").append(property(diagnostic.span().file().path()));
            out.append(",line=").append(start.line()).append(",endLine=").append(end.line());
            if (start.line() == end.line())
                out.append(",col=").append(start.column()).append(",endColumn=").append(end.column());
            out.append(",title=").append(diagnostic.code().id());
            out.append("::")
                    .append(data(Report.shortened(Report.explained(diagnostic), LONGEST_MESSAGE)))
                    .append('\n');
        }
        return out.append(report.totals()).append('\n').toString();
    }

    private static String data(String text) {
        return TextReport.harmless(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
