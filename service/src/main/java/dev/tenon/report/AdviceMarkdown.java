package dev.tenon.report;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.engine.CompatibilityAnswer;
import dev.tenon.language.Cause;
import dev.tenon.language.Change;
import dev.tenon.source.SourceFile;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A comparison for a changelog or a pull request: the advice, each likely cause in full, and the rest folded away. A
 * client's text appears only as code, where nothing is markup, a link or a mention.
 */
final class AdviceMarkdown {
    /** GitHub refuses a comment of more than 65,536 characters. */
    private static final int LONGEST_COMMENT = 56_000;
    /** Past this, causes are told in a line, so that all of them are told. */
    private static final int ROOM_FOR_DETAIL = 36_000;

    private static final int LONGEST_TEXT = 400;
    private static final Pattern BACKQUOTES = Pattern.compile("`+");
    private static final Pattern QUOTED = Pattern.compile("(?<![A-Za-z])'(.+?)'(?![A-Za-z])");
    private static final Pattern PROSE = Pattern.compile("[A-Za-z0-9 ,;()]*+");

    private final StringBuilder out = new StringBuilder();
    private final String language;

    private AdviceMarkdown(String language) {
        this.language = switch (language) {
            case "typescript" -> "ts";
            case "luanext" -> "lua";
            default -> "";
        };
    }

    static String of(CompatibilityAnswer answer) {
        AdviceMarkdown report = new AdviceMarkdown(answer.stats().language());
        report.out.append("**").append(ComparisonReport.advice(answer)).append("**\n");
        report.section("Breaking changes", ComparisonReport.causes(answer, Cause.Likelihood.LIKELY), report::inFull);
        report.section(
                "Not compared", ComparisonReport.problems(answer, ComparisonReport::isProblem), report::diagnostic);
        report.folded(
                "Unlikely to break anyone",
                ComparisonReport.causes(answer, Cause.Likelihood.UNLIKELY),
                report::briefly);
        report.folded(
                "Changed, with no consumer known to break",
                ComparisonReport.causes(answer, Cause.Likelihood.UNPROVED),
                report::briefly);
        report.folded(
                "Compatible changes",
                answer.changes().stream().filter(change -> !change.breaking()).toList(),
                report::change);
        report.folded(
                "Exports that break someone by the strict rules",
                answer.changes().stream()
                        .filter(Change::breaking)
                        .map(change -> code(change.export())
                                + (change.subpath().equals(Change.MAIN_ENTRY) ? "" : " in " + code(change.subpath())))
                        .distinct()
                        .toList(),
                name -> report.out.append("- ").append(name).append('\n'));
        return report.out.toString();
    }

    private <T> void section(String title, List<T> items, Consumer<T> write) {
        if (items.isEmpty()) return;
        out.append("\n### ").append(title).append("\n\n");
        list(items, write);
    }

    private <T> void folded(String title, List<T> items, Consumer<T> write) {
        if (items.isEmpty()) return;
        out.append("\n<details><summary>")
                .append(title)
                .append(" (")
                .append(items.size())
                .append(")</summary>\n\n");
        list(items, write);
        out.append("\n</details>\n");
    }

    private <T> void list(List<T> items, Consumer<T> write) {
        int written = 0;
        while (written < items.size() && out.length() < LONGEST_COMMENT) write.accept(items.get(written++));
        if (written < items.size())
            out.append("- and ").append(items.size() - written).append(" more\n");
    }

    private void inFull(Cause cause) {
        out.append("- ").append(sentence(ComparisonReport.messageOf(cause))).append('.');
        String reach = ComparisonReport.reach(cause, AdviceMarkdown::code);
        if (!reach.isEmpty()) out.append(" It affects ").append(reach).append('.');
        out.append('\n');
        if (out.length() > ROOM_FOR_DETAIL) return;
        block(
                "diff",
                Stream.concat(
                                Cause.textOf(cause.before()).lines().map(line -> "- " + line),
                                Cause.textOf(cause.after()).lines().map(line -> "+ " + line))
                        .toList());
        SourceFile proof = cause.proof();
        if (proof == null) return;
        out.append("  This no longer compiles")
                .append(proof.path().endsWith(".cts") ? " as CommonJS" : "")
                .append(":\n");
        block(language, proof.text().lines().filter(line -> !line.isBlank()).toList());
    }

    private void block(String kind, List<String> lines) {
        if (lines.isEmpty()) return;
        String fence = "`".repeat(Math.max(3, longestRun(String.join(" ", lines)) + 1));
        out.append("\n  ").append(fence).append(kind).append('\n');
        for (String line : lines)
            out.append("  ").append(TextReport.harmless(line)).append('\n');
        out.append("  ").append(fence).append("\n\n");
    }

    private void briefly(Cause cause) {
        out.append("- ")
                .append(sentence(ComparisonReport.messageOf(cause)))
                .append(". ")
                .append(sentence(cause.remark()))
                .append(".\n");
    }

    private void diagnostic(Diagnostic diagnostic) {
        out.append("- ")
                .append(code(TextReport.place(diagnostic.span())))
                .append(": ")
                .append(code(diagnostic.message()))
                .append('\n');
    }

    private void change(Change change) {
        out.append("- ").append(sentence(ComparisonReport.messageOf(change)));

        out.append(".\n");
    }

    /** A message with what it quotes as code. If anything but plain words is left between, all of it is code. */
    private static String sentence(String message) {
        String text = Report.shortened(message, LONGEST_TEXT);
        if (!PROSE.matcher(QUOTED.matcher(text).replaceAll(" ").replace(": ", " "))
                        .matches()
                || text.contains("''")) return code(text);
        String marked = QUOTED.matcher(text).replaceAll(quoted -> Matcher.quoteReplacement(code(quoted.group(1))));
        return marked.isEmpty() ? marked : Character.toUpperCase(marked.charAt(0)) + marked.substring(1);
    }

    /** Its fence is longer than any run of backquotes in it. */
    static String code(String text) {
        String content = TextReport.harmless(Report.shortened(text, LONGEST_TEXT));
        int longest = longestRun(content);
        String fence = "`".repeat(longest + 1);
        String padding = longest > 0 || content.isEmpty() ? " " : "";
        return fence + padding + content + padding + fence;
    }

    private static int longestRun(String text) {
        return BACKQUOTES
                .matcher(text)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
    }
}
