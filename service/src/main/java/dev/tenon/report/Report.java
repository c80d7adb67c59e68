package dev.tenon.report;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Reason;
import dev.tenon.diagnostic.Related;
import dev.tenon.diagnostic.Severity;
import dev.tenon.engine.CheckAnswer;
import dev.tenon.engine.Findings;
import dev.tenon.patch.Causes;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An answer as the formats see it: a list of diagnostics and a line of totals. */
public record Report(List<Diagnostic> diagnostics, String totals) {
    public static Report of(CheckAnswer answer) {
        Findings findings = answer.findings();
        long warnings = findings.diagnostics().stream()
                .filter(each -> each.severity() == Severity.WARNING)
                .count();
        CheckAnswer.Before before = answer.before();
        String age = before == null ? "" : "new ";
        String totals = (findings.errors() == 0 ? "No " + age + "errors" : count(findings.errors(), age + "error"))
                + (warnings == 0 ? "" : " and " + count(warnings, age + "warning"))
                + " in " + count(answer.stats().files(), "file")
                + (answer.skipped().isEmpty()
                        ? ""
                        : ", with " + count(answer.skipped().size(), "other file") + " skipped")
                + (findings.omitted() == 0 ? "" : " (" + findings.omitted() + " not shown)")
                + (before == null ? "" : "; " + before.mended() + " mended, " + before.unchanged() + " unchanged")
                + (findings.complete() ? "." : ". The check is not complete.");
        return new Report(findings.diagnostics(), totals);
    }

    /** For hosts that show only what is on changed lines: a diagnostic that lies elsewhere stands at its likely cause. */
    Report atCauses() {
        return new Report(diagnostics.stream().map(Report::atCause).toList(), totals);
    }

    /** Its fixes are dropped, since they are for the other place. */
    static Diagnostic atCause(Diagnostic found) {
        Span cause = Causes.of(found);
        if (cause == null) return found;
        List<Related> related = new ArrayList<>(List.of(new Related(found.span(), "this is what it breaks")));
        found.related().stream().filter(each -> !each.span().equals(cause)).forEach(related::add);
        return new Diagnostic(
                found.code(),
                found.severity(),
                "this change likely breaks " + TextReport.place(found.span()) + ": " + found.message(),
                cause,
                found.reasons(),
                related,
                List.of(),
                found.witness(),
                found.tsc());
    }

    /** The message with its reasons and witness, a line each. */
    static String explained(Diagnostic diagnostic) {
        StringJoiner lines = new StringJoiner("\n").add(diagnostic.message());
        explanation(diagnostic.message(), diagnostic.reasons(), diagnostic.witness())
                .forEach(lines::add);
        return lines.toString();
    }

    /** The lines that say why, leaving out one that only repeats the headline. */
    static List<String> explanation(String headline, List<Reason> reasons, @Nullable String witness) {
        List<String> lines = new ArrayList<>();
        for (Reason reason : reasons) {
            if (!reason.message().equals(headline))
                lines.add((reason.at().isEmpty() ? "" : "at " + reason.at() + ": ") + reason.message());
        }
        if (witness != null) lines.add("for example: " + witness);
        return lines;
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The text cut to a length, without splitting a character. */
    static String shortened(String text, int length) {
        if (text.length() <= length) return text;
        return text.substring(0, Character.isHighSurrogate(text.charAt(length - 2)) ? length - 2 : length - 1) + "…";
    }
}
