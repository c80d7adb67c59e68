package dev.tenon.report;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.engine.CompatibilityAnswer;
import dev.tenon.language.Change;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A pull request comment on the changes to an API. A client's text appears only inside code spans. */
final class MarkdownReport {
    /** GitHub refuses a comment of more than 65,536 characters. */
    private static final int LONGEST_COMMENT = 56_000;

    private static final int LONGEST_TEXT = 400;
    private static final int MOST_REASONS = 8;
    private static final Pattern BACKQUOTES = Pattern.compile("`+");

    private final StringBuilder out = new StringBuilder();

    private MarkdownReport() {}

    static String of(CompatibilityAnswer answer) {
        MarkdownReport report = new MarkdownReport();
        String verdict = !answer.complete()
                ? "could not be fully compared"
                : answer.compatible() ? "is compatible" : "has breaking changes";
        report.out
                .append("## The API ")
                .append(verdict)
                .append("\n\n")
                .append(Report.totals(answer))
                .append('\n');
        report.section(
                "Not checked in the earlier version", problems(answer.before().diagnostics()), report::diagnostic);
        report.section(
                "Not checked in the later version", problems(answer.after().diagnostics()), report::diagnostic);
        report.section(
                "Breaking changes",
                answer.changes().stream().filter(Change::breaking).toList(),
                report::change);
        report.section(
                "Compatible changes",
                answer.changes().stream().filter(change -> !change.breaking()).toList(),
                report::change);
        return report.out.toString();
    }

    private static List<Diagnostic> problems(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .filter(each -> each.isError() || each.isIncomplete())
                .toList();
    }

    private <T> void section(String title, List<T> items, Consumer<T> write) {
        if (items.isEmpty()) return;
        out.append("\n### ").append(title).append("\n\n");
        int written = 0;
        while (written < items.size() && out.length() < LONGEST_COMMENT) write.accept(items.get(written++));
        if (written < items.size())
            out.append("- and ").append(items.size() - written).append(" more\n");
    }

    private void diagnostic(Diagnostic diagnostic) {
        out.append("- ")
                .append(code(TextReport.place(diagnostic.span())))
                .append(": ")
                .append(code(diagnostic.message()))
                .append('\n');
    }

    private void change(Change change) {
        out.append("- **")
                .append(code(change.export() + change.member()))
                .append("** ")
                .append(Json.id(change.kind()));
        if (change.breaking()) out.append(", which breaks ").append(Report.audiences(change));
        out.append(" (").append(code(TextReport.place(change.span()))).append(")\n");
        if (change.kind() != Change.Kind.CHANGED) return;
        out.append("  - ").append(code(change.message())).append('\n');
        List<String> lines = Report.explanation(change.message(), change.reasons(), change.witness());
        for (String line : lines.subList(Math.max(0, lines.size() - MOST_REASONS), lines.size()))
            out.append("  - ").append(code(line)).append('\n');
    }

    /** Inside a code span nothing is markup, a link or a mention. Its fence is longer than any run of backquotes in it. */
    static String code(String text) {
        String content = TextReport.harmless(Report.shortened(text, LONGEST_TEXT));
        int longest = BACKQUOTES
                .matcher(content)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
        String fence = "`".repeat(longest + 1);
        String padding = longest > 0 || content.isEmpty() ? " " : "";
        return fence + padding + content + padding + fence;
    }
}
