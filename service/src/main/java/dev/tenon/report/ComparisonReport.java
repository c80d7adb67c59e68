package dev.tenon.report;

import dev.tenon.catalogue.ChangeCode;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Severity;
import dev.tenon.engine.CompatibilityAnswer;
import dev.tenon.engine.CompatibilityRequest.FailOn;
import dev.tenon.language.Cause;
import dev.tenon.language.Cause.Likelihood;
import dev.tenon.language.Change;
import dev.tenon.language.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The words that all reports of a comparison share, and a comparison as a list of diagnostics. */
public final class ComparisonReport {
    private static final int MOST_NAMES = 5;

    private ComparisonReport() {}

    /** Lists the strict changes, or the causes where the request goes by those. */
    public static Report of(CompatibilityAnswer answer, FailOn failOn) {
        List<Diagnostic> diagnostics = problems(answer, found -> true);
        if (failOn == FailOn.LIKELY) answer.causes().forEach(cause -> diagnostics.add(asDiagnostic(cause)));
        else answer.changes().forEach(change -> diagnostics.add(asDiagnostic(change)));
        return new Report(diagnostics, failOn == FailOn.LIKELY ? advice(answer) : totals(answer));
    }

    static List<Diagnostic> problems(CompatibilityAnswer answer, Predicate<Diagnostic> wanted) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        answer.before().diagnostics().stream()
                .filter(wanted)
                .map(ComparisonReport::inEarlierVersion)
                .forEach(diagnostics::add);
        answer.after().diagnostics().stream().filter(wanted).forEach(diagnostics::add);
        return diagnostics;
    }

    static boolean isProblem(Diagnostic found) {
        return found.isError() || found.isIncomplete() || found.code() == CommonCode.MODULE_NOT_FOUND;
    }

    static List<Cause> causes(CompatibilityAnswer answer, Likelihood likelihood) {
        return answer.causes().stream()
                .filter(cause -> cause.likelihood() == likelihood)
                .toList();
    }

    static String advice(CompatibilityAnswer answer) {
        int likely = causes(answer, Likelihood.LIKELY).size();
        return switch (answer.advice()) {
            case MAJOR ->
                "Release a major version: " + Report.count(likely, "change") + (likely == 1 ? " breaks" : " break")
                        + " ordinary use"
                        + (answer.complete() ? "." : ", and there may be more, as not all could be compared.");
            case MINOR -> "Release a minor version: no change was found to break ordinary use.";
            case PATCH -> "Release a patch: the API is as it was.";
            case UNKNOWN -> "No advice: not all could be compared, though nothing was found to break ordinary use.";
        };
    }

    static String totals(CompatibilityAnswer answer) {
        long breaking = answer.changes().stream().filter(Change::breaking).count();
        String counts = Report.count(breaking, "breaking change") + " and "
                + Report.count(answer.changes().size() - breaking, "compatible change");
        int omitted = answer.before().omitted() + answer.after().omitted();
        String left = omitted == 0 ? "" : " (" + omitted + " more findings are not shown)";
        if (!answer.complete())
            return counts + " found" + left
                    + ", but a version has errors or was not fully checked, so there may be more.";
        return (answer.changes().isEmpty() ? "No changes" : counts) + left + ": a " + Json.id(answer.bump())
                + " release.";
    }

    /** Fixes are dropped, since they would be applied to the later version's text. */
    private static Diagnostic inEarlierVersion(Diagnostic found) {
        return new Diagnostic(
                found.code(),
                found.severity(),
                "in the earlier version: " + found.message(),
                found.span(),
                found.reasons(),
                found.related(),
                List.of(),
                found.witness(),
                found.tsc(),
                found.luals());
    }

    private static Diagnostic asDiagnostic(Change change) {
        String message = messageOf(change) + (change.side() == Side.BEFORE ? ", shown in the earlier version" : "");
        Diagnostic diagnostic = change.breaking()
                ? Diagnostic.error(
                        ChangeCode.BREAKING_CHANGE, change.span(), message + " (breaks " + audiences(change) + ")")
                : Diagnostic.error(ChangeCode.COMPATIBLE_CHANGE, change.span(), message)
                        .withSeverity(Severity.INFO);
        return diagnostic.withReasons(change.reasons()).withWitness(change.witness());
    }

    private static Diagnostic asDiagnostic(Cause cause) {
        String message = messageOf(cause) + (cause.side() == Side.BEFORE ? ", shown in the earlier version" : "");
        Diagnostic diagnostic = cause.likelihood() == Likelihood.LIKELY
                ? Diagnostic.error(ChangeCode.BREAKING_CHANGE, cause.span(), message)
                : Diagnostic.error(
                                ChangeCode.BREAKING_CHANGE,
                                cause.span(),
                                message + " (" + Json.id(cause.likelihood()) + ": " + cause.remark() + ")")
                        .withSeverity(Severity.INFO);
        return cause.proof() == null
                ? diagnostic
                : diagnostic.withWitness(cause.proof().text().strip().replaceAll("\\s*\\n\\s*", " "));
    }

    static String messageOf(Change change) {
        String message = change.message().contains(change.export())
                ? change.message()
                : change.export() + change.member() + ": " + change.message();
        return message + inSubpath(change.subpath());
    }

    static String messageOf(Cause cause) {
        boolean isEntry = cause.before() == null && cause.after() == null;
        return cause.message()
                + (isEntry || cause.subpaths().contains(Change.MAIN_ENTRY) ? "" : inSubpath(cause.subpath()));
    }

    private static String inSubpath(String subpath) {
        return subpath.equals(Change.MAIN_ENTRY) ? "" : " (in '" + subpath + "')";
    }

    private static String audiences(Change change) {
        return change.breaks().stream().map(Json::id).collect(Collectors.joining(", "));
    }

    /** The first few exports that reach a cause; empty if that is only the declaration itself. */
    static String reach(Cause cause, UnaryOperator<String> shown) {
        List<String> exports = cause.exports();
        if (exports.isEmpty() || (exports.size() == 1 && cause.declaration().startsWith(exports.get(0)))) return "";
        String first = exports.stream().limit(MOST_NAMES).map(shown).collect(Collectors.joining(", "));
        return exports.size() > MOST_NAMES ? first + " and more" : first;
    }
}
