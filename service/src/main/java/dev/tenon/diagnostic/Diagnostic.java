package dev.tenon.diagnostic;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One finding at one place.
 *
 * @param reasons outermost first; the last one is the cause
 * @param witness a value that the source type accepts and the target rejects
 * @param tsc the number that tsc gives the same error, or 0
 * @param luals the code that lua-language-server gives the same finding
 */
public record Diagnostic(
        Code code,
        Severity severity,
        String message,
        Span span,
        List<Reason> reasons,
        List<Related> related,
        List<Fix> fixes,
        @Nullable String witness,
        int tsc,
        @Nullable String luals) {
    public Diagnostic(
            Code code,
            Severity severity,
            String message,
            Span span,
            List<Reason> reasons,
            List<Related> related,
            List<Fix> fixes,
            @Nullable String witness,
            int tsc) {
        this(code, severity, message, span, reasons, related, fixes, witness, tsc, null);
    }

    private static final int LONGEST_WITNESS = 10_000;

    /** Long names and lists are cut. A witness would be no value any more, so an overlong one is dropped. */
    public Diagnostic {
        message = Elision.of(message);
        reasons = Elision.of(reasons);
        related = Elision.of(related);
        fixes = Elision.of(fixes);
        if (witness != null && witness.length() > LONGEST_WITNESS) witness = null;
    }

    public static Diagnostic error(Code code, Span span, String message) {
        return new Diagnostic(code, Severity.ERROR, message, span, List.of(), List.of(), List.of(), null, 0);
    }

    public static Diagnostic warning(Code code, Span span, String message) {
        return error(code, span, message).withSeverity(Severity.WARNING);
    }

    public static Diagnostic limit(Span span, LimitExceeded limit) {
        return error(CommonCode.LIMIT, span, "this was not checked: " + limit.explanation());
    }

    /** Valid source that Tenon does not check. */
    public static Diagnostic unsupported(Span span, String message) {
        return warning(CommonCode.UNSUPPORTED, span, message);
    }

    public Category category() {
        return code.category();
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** Whether this says that something was left unchecked. */
    public boolean isIncomplete() {
        return category() == Category.LIMIT || category() == Category.UNSUPPORTED;
    }

    public Diagnostic withSeverity(Severity other) {
        return new Diagnostic(code, other, message, span, reasons, related, fixes, witness, tsc, luals);
    }

    public Diagnostic withReasons(List<Reason> chain) {
        return new Diagnostic(code, severity, message, span, List.copyOf(chain), related, fixes, witness, tsc, luals);
    }

    public Diagnostic withRelated(Span place, String note) {
        return new Diagnostic(
                code,
                severity,
                message,
                span,
                reasons,
                plus(related, new Related(place, note)),
                fixes,
                witness,
                tsc,
                luals);
    }

    public Diagnostic withFix(Fix fix) {
        return new Diagnostic(code, severity, message, span, reasons, related, plus(fixes, fix), witness, tsc, luals);
    }

    public Diagnostic withWitness(@Nullable String value) {
        return new Diagnostic(code, severity, message, span, reasons, related, fixes, value, tsc, luals);
    }

    public Diagnostic withTsc(int number) {
        return new Diagnostic(code, severity, message, span, reasons, related, fixes, witness, number, luals);
    }

    public Diagnostic withLuals(String name) {
        return new Diagnostic(code, severity, message, span, reasons, related, fixes, witness, tsc, name);
    }

    /** Adds "did you mean" and its fix, which replaces this diagnostic's span. Null changes nothing. */
    public Diagnostic suggesting(@Nullable String name) {
        if (name == null) return this;
        String longer = message + "; did you mean '" + name + "'?";
        return new Diagnostic(
                code,
                severity,
                longer,
                span,
                reasons,
                related,
                plus(fixes, Fix.changeTo(span, name)),
                witness,
                tsc,
                luals);
    }

    private static <T> List<T> plus(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return List.copyOf(longer);
    }
}
