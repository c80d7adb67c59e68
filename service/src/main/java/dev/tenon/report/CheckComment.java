package dev.tenon.report;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Severity;
import dev.tenon.engine.CheckAnswer;
import dev.tenon.patch.Causes;
import dev.tenon.source.Span;
import java.util.List;
import java.util.function.Predicate;

/** A pull request comment on a check, in Markdown. A client's text appears only inside code spans. */
final class CheckComment {
    /** GitHub refuses a comment of more than 65,536 characters. */
    private static final int LONGEST = 56_000;

    /** More would bury the conversation. */
    private static final int MOST_PER_SECTION = 50;

    private static final int MOST_REASONS = 6;

    private final StringBuilder out = new StringBuilder();
    private final List<Diagnostic> diagnostics;

    private CheckComment(List<Diagnostic> diagnostics) {
        this.diagnostics = diagnostics;
    }

    static String of(CheckAnswer answer) {
        CheckComment comment = new CheckComment(answer.diagnostics());
        boolean isChange = answer.before() != null;
        long errors = answer.findings().errors()
                - answer.diagnostics().stream()
                        .filter(each -> each.isError() && each.isIncomplete())
                        .count();
        String noun = isChange ? "new type error" : "type error";
        String verdict = errors > 0
                ? Report.count(errors, noun)
                : answer.findings().complete() ? "No " + noun + "s" : "The types could not be fully checked";
        comment.out
                .append("## ")
                .append(verdict)
                .append("\n\n")
                .append(Report.of(answer).totals())
                .append('\n');
        comment.section("Not checked", Diagnostic::isIncomplete);
        comment.section(isChange ? "New errors" : "Errors", each -> !each.isIncomplete() && each.isError());
        comment.section(
                isChange ? "New warnings" : "Warnings",
                each -> !each.isIncomplete() && each.severity() == Severity.WARNING);
        return comment.out.toString();
    }

    private void section(String title, Predicate<Diagnostic> belongs) {
        List<Diagnostic> items = diagnostics.stream().filter(belongs).toList();
        if (items.isEmpty()) return;
        out.append("\n### ").append(title).append("\n\n");
        int written = 0;
        while (written < Math.min(items.size(), MOST_PER_SECTION) && out.length() < LONGEST) item(items.get(written++));
        if (written < items.size())
            out.append("- and ").append(items.size() - written).append(" more\n");
    }

    private void item(Diagnostic diagnostic) {
        out.append("- **")
                .append(AdviceMarkdown.code(TextReport.place(diagnostic.span())))
                .append("** ");
        out.append(AdviceMarkdown.code(diagnostic.message()))
                .append(" (")
                .append(diagnostic.code().id())
                .append(")\n");
        List<String> reasons = Report.explanation(diagnostic.message(), diagnostic.reasons(), diagnostic.witness());
        for (String reason : reasons.subList(Math.max(0, reasons.size() - MOST_REASONS), reasons.size()))
            out.append("  - ").append(AdviceMarkdown.code(reason)).append('\n');
        Span cause = Causes.of(diagnostic);
        if (cause != null)
            out.append("  - likely caused by ")
                    .append(AdviceMarkdown.code(TextReport.place(cause)))
                    .append(": ")
                    .append(AdviceMarkdown.code(cause.text()))
                    .append('\n');
    }
}
