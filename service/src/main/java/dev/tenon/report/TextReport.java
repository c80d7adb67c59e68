package dev.tenon.report;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.diagnostic.Related;
import dev.tenon.engine.AssignabilityAnswer;
import dev.tenon.engine.AssignabilityRequest;
import dev.tenon.language.PairResult;
import dev.tenon.source.Position;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.Locale;

/**
 * Diagnostics with source excerpts, for a terminal or a log. No line starts with a client's text, and that text can hold
 * neither a terminal's escape codes nor a CI runner's commands.
 */
public final class TextReport {
    private static final int EXCERPT_BEFORE = 60;
    private static final int EXCERPT_LENGTH = 160;
    static final String BOLD = "1";
    static final String RED = "1;31";
    static final String GREEN = "1;32";
    private static final String YELLOW = "1;33";
    static final String BLUE = "1;34";

    private final StringBuilder out = new StringBuilder();
    private final boolean colored;

    TextReport(boolean colored) {
        this.colored = colored;
    }

    public static String of(Report report, boolean colored) {
        TextReport text = new TextReport(colored);
        report.diagnostics().forEach(text::diagnostic);
        text.line(text.paint(BOLD, report.totals()));
        return text.out.toString();
    }

    public static String of(AssignabilityRequest request, AssignabilityAnswer answer, boolean colored) {
        TextReport text = new TextReport(colored);
        answer.findings().diagnostics().forEach(text::diagnostic);
        for (int i = 0; i < answer.results().size(); i++)
            text.result(request.pairs().get(i), answer.results().get(i));
        return text.out.toString();
    }

    private void result(AssignabilityRequest.TypePair pair, PairResult result) {
        String color = switch (result.verdict()) {
            case ASSIGNABLE -> GREEN;
            case UNDECIDED -> YELLOW;
            case NOT_ASSIGNABLE, INVALID -> RED;
        };
        String types = Report.shortened(pair.source(), EXCERPT_LENGTH) + "  to  "
                + Report.shortened(pair.target(), EXCERPT_LENGTH);
        line(paint(color, Json.id(result.verdict())) + ": " + paint(BOLD, harmless(types)));
        for (String reason : Report.explanation("", result.reasons(), result.witness())) note(" ", reason);
        result.diagnostics().forEach(this::diagnostic);
    }

    void diagnostic(Diagnostic diagnostic) {
        String color = switch (diagnostic.severity()) {
            case ERROR -> RED;
            case WARNING -> YELLOW;
            case INFO -> BLUE;
        };
        String gutter = " "
                .repeat(String.valueOf(diagnostic.span().startPosition().line()).length() + 1);
        line(paint(
                        color,
                        Json.id(diagnostic.severity()) + "[" + diagnostic.code().id() + "]") + ": "
                + paint(BOLD, harmless(diagnostic.message())));
        line(gutter + paint(BLUE, "--> ") + harmless(place(diagnostic.span())));
        excerpt(diagnostic.span(), gutter, color);
        for (String reason : Report.explanation(diagnostic.message(), diagnostic.reasons(), diagnostic.witness()))
            note(gutter, reason);
        for (Related related : diagnostic.related())
            note(gutter, "note: " + related.message() + " (" + place(related.span()) + ")");
        for (Fix fix : diagnostic.fixes()) note(gutter, "fix: " + fix.title());
        line("");
    }

    /** Shows the span's first line, or the part of it around the span's start where it is long. */
    private void excerpt(Span span, String gutter, String color) {
        SourceFile file = span.file();
        String text = file.text();
        int number = span.startPosition().line();
        int lineStart = file.lineStart(number);
        int lineEnd = file.lineEnd(number);
        int start = Math.min(span.start(), lineEnd);
        int from = lineEnd - lineStart <= EXCERPT_LENGTH
                ? lineStart
                : wholeCharacter(text, Math.max(lineStart, start - EXCERPT_BEFORE));
        int to = wholeCharacter(text, Math.min(lineEnd, from + EXCERPT_LENGTH));
        String lead = from > lineStart ? "…" : "";
        int indent = width(lead + harmless(text.substring(from, start)));
        int marked = width(harmless(text.substring(start, Math.max(start, Math.min(span.end(), to)))));
        line((paint(BLUE, " " + number + " |") + " " + lead + harmless(text.substring(from, to))
                        + (to < lineEnd ? "…" : ""))
                .stripTrailing());
        line(gutter + paint(BLUE, " |") + " ".repeat(indent + 1) + paint(color, "^".repeat(Math.max(marked, 1))));
    }

    void note(String gutter, String text) {
        line(gutter + paint(BLUE, " = ") + harmless(text));
    }

    void line(String text) {
        out.append(text).append('\n');
    }

    String paint(String color, String text) {
        return colored ? "\033[" + color + "m" + text + "\033[0m" : text;
    }

    String written() {
        return out.toString();
    }

    static String place(Span span) {
        Position start = span.startPosition();
        return span.file().path() + ":" + start.line() + ":" + start.column();
    }

    private static int wholeCharacter(String text, int offset) {
        return offset > 0
                        && offset < text.length()
                        && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset))
                ? offset - 1
                : offset;
    }

    /** The text on one line, with control characters and those that reorder a line spelt out. */
    public static String harmless(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\t') shown.append("    ");
            else if (c == '\n') shown.append("\\n");
            else if (c == '['
                    && (text.startsWith("##", i - 2)
                            || text.regionMatches(true, i - 5, "##vso", 0, 5)
                            || text.startsWith("##teamcity", i - 10))) shown.append(" [");
            else if (Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069))
                shown.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            else shown.append(c);
        }
        return shown.toString();
    }

    /** The columns that a terminal gives the text: two for an ideograph or an emoji, none for a combining mark. */
    private static int width(String text) {
        return text.codePoints()
                .map(c -> Character.getType(c) == Character.NON_SPACING_MARK ? 0 : isWide(c) ? 2 : 1)
                .sum();
    }

    private static boolean isWide(int c) {
        return (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF00 && c <= 0xFF60) || (c >= 0x1F300 && c <= 0x3FFFD);
    }
}
