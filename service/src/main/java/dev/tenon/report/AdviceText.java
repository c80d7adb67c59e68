package dev.tenon.report;

import dev.tenon.catalogue.ChangeCode;
import dev.tenon.engine.CompatibilityAnswer;
import dev.tenon.language.Cause;
import dev.tenon.language.Side;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A comparison for a terminal or a log: the advice, each likely cause in full, and the rest a line each. */
final class AdviceText {
    private static final int MOST_LINES = 20;
    private static final int LONGEST_LINE = 200;
    private static final String GUTTER = "    ";

    private final TextReport text;

    private AdviceText(boolean colored) {
        this.text = new TextReport(colored);
    }

    static String of(CompatibilityAnswer answer, boolean colored) {
        AdviceText report = new AdviceText(colored);
        TextReport text = report.text;
        text.line(text.paint(TextReport.BOLD, ComparisonReport.advice(answer)));
        text.line("");
        ComparisonReport.causes(answer, Cause.Likelihood.LIKELY).forEach(report::inFull);
        ComparisonReport.problems(answer, ComparisonReport::isProblem).forEach(text::diagnostic);
        report.briefly(
                "Unlikely to break anyone",
                ComparisonReport.causes(answer, Cause.Likelihood.UNLIKELY),
                AdviceText::lineOf);
        report.briefly(
                "Changed, with no consumer known to break",
                ComparisonReport.causes(answer, Cause.Likelihood.UNPROVED),
                AdviceText::lineOf);
        report.briefly(
                "Compatible",
                answer.changes().stream().filter(change -> !change.breaking()).toList(),
                change -> List.of(ComparisonReport.messageOf(change)));
        if (!answer.changes().isEmpty()) text.line("By the strict rules, " + ComparisonReport.totals(answer));
        return text.written().stripTrailing() + "\n";
    }

    private void inFull(Cause cause) {
        text.line(text.paint(TextReport.RED, "error[" + ChangeCode.BREAKING_CHANGE.id() + "]") + ": "
                + text.paint(TextReport.BOLD, TextReport.harmless(ComparisonReport.messageOf(cause))));
        if (cause.before() == null && cause.after() == null) place(cause.side(), cause.span());
        declaration(Side.BEFORE, cause.before(), TextReport.RED, "-");
        declaration(Side.AFTER, cause.after(), TextReport.GREEN, "+");
        String reach = ComparisonReport.reach(cause, name -> name);
        if (!reach.isEmpty()) text.note(" ", "reached from " + reach);
        SourceFile proof = cause.proof();
        if (proof != null) {
            text.note(" ", "this " + proof.path() + " checks before and fails after:");
            proof.text().lines().filter(line -> !line.isBlank()).forEach(line -> code(TextReport.BLUE, "|", line));
        }
        text.line("");
    }

    private void declaration(Side side, @Nullable Span span, String color, String mark) {
        if (span == null) return;
        place(side, span);
        Cause.textOf(span).lines().forEach(line -> code(color, mark, Report.shortened(line, LONGEST_LINE)));
    }

    private void place(Side side, Span span) {
        text.line(
                "  " + text.paint(TextReport.BLUE, Json.id(side) + ": ") + TextReport.harmless(TextReport.place(span)));
    }

    private void code(String color, String mark, String line) {
        text.line(GUTTER + text.paint(color, mark) + " " + TextReport.harmless(line));
    }

    private static List<String> lineOf(Cause cause) {
        return List.of(
                ComparisonReport.messageOf(cause),
                Json.id(cause.side()) + ": " + TextReport.place(cause.span()) + "; " + cause.remark());
    }

    private <T> void briefly(String title, List<T> items, Function<T, List<String>> lines) {
        if (items.isEmpty()) return;
        text.line(text.paint(TextReport.BOLD, title + " (" + items.size() + "):"));
        for (T item : items.subList(0, Math.min(items.size(), MOST_LINES))) {
            String lead = "  - ";
            for (String line : lines.apply(item)) {
                text.line(lead + TextReport.harmless(Report.shortened(line, 2 * LONGEST_LINE)));
                lead = GUTTER;
            }
        }
        if (items.size() > MOST_LINES)
            text.line("  and " + (items.size() - MOST_LINES) + " more, which the formats json and markdown list");
        text.line("");
    }
}
