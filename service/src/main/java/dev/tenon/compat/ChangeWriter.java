package dev.tenon.compat;

import dev.tenon.compat.proof.Way;
import dev.tenon.diagnostic.Reason;
import dev.tenon.language.Change;
import dev.tenon.language.Change.Audience;
import dev.tenon.language.Side;
import dev.tenon.source.Span;
import dev.tenon.types.explain.Explainer;
import dev.tenon.types.explain.Paths;
import dev.tenon.types.explain.Words;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.print.Detail;
import dev.tenon.types.print.Printer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Words findings as changes. A harmless change is found as a break of going back, so its two sides are the other way round. */
final class ChangeWriter {
    /** Said of a type function that was rewritten. It may well give what it gave, but that cannot be shown. */
    static final String COMPUTED = "is now computed differently";

    private static final int MOST_REASONS = 6;

    private final Explainer explainer;
    private final Printer printer;
    private final Scope scope;

    ChangeWriter(Explainer explainer, Scope scope) {
        this.explainer = explainer;
        this.printer = explainer.printer;
        this.scope = scope;
    }

    static String pathOf(List<Break.Step> steps) {
        StringBuilder path = new StringBuilder();
        for (Break.Step step : steps) path.append(step.path());
        return Paths.shorten(path);
    }

    /** A whole export that came or went. */
    static Change whole(Entry entry, String name, Export export, Change.Kind kind) {
        boolean added = kind == Change.Kind.ADDED;
        String what = added
                ? "was added"
                : entry.after().state() == Entry.State.IMPORT_ONLY
                        ? "can no longer be loaded with 'require'"
                        : "is no longer exported";
        return new Change(
                name,
                "",
                kind,
                added ? List.of() : List.of(Audience.IMPORTERS),
                Words.quote(name) + " " + what,
                added
                        ? List.of()
                        : List.of(new Reason("removed", "", name, "", "code that imports it no longer checks")),
                null,
                export.span(),
                added ? Side.AFTER : Side.BEFORE,
                entry.subpath());
    }

    Change breaking(Finding finding, Collection<Audience> audiences, @Nullable String witness) {
        String message = sentence(finding.export(), finding.steps(), finding.end(), false);
        return change(finding, List.copyOf(audiences), message, reasons(finding, message), witness);
    }

    Change harmless(Finding finding) {
        return change(
                finding, List.of(), sentence(finding.export(), finding.steps(), finding.end(), true), List.of(), null);
    }

    private Change change(
            Finding finding, List<Audience> breaks, String message, List<Reason> reasons, @Nullable String witness) {
        Entry entry = finding.subject().entry();
        Span place = Objects.requireNonNull(entry.after().byName().get(finding.export()))
                .span();
        // The export's own member or parameter that the path starts with. What lies deeper may belong to another
        // export.
        for (Break.Step step : finding.steps()) {
            Place inner = breaks.isEmpty() ? step.oldPlace() : step.newPlace();
            if (inner != null && !scope.isStandard(inner.declaration()) && step.way() != Way.RESULT)
                place = inner.span();
            if (step.way() != Way.NAMESPACE_MEMBER) break;
        }
        return new Change(
                finding.export(),
                pathOf(finding.steps()),
                Change.Kind.CHANGED,
                breaks,
                message,
                reasons,
                witness,
                place,
                Side.AFTER,
                entry.subpath());
    }

    String sentence(String name, List<Break.Step> steps, Break.End end, boolean reversed) {
        if (end.fault() == Fault.COMPUTATION_CHANGED
                && steps.isEmpty()
                && Words.quote(name).equals(end.detail())) return Words.quote(name) + " " + COMPUTED;
        return subject(name, steps) + " " + predicate(end, reversed);
    }

    private static String subject(String export, List<Break.Step> steps) {
        int named = steps.size();
        StringBuilder text = new StringBuilder();
        if (named > 1 && steps.get(named - 1).way() == Way.LISTED_RESULT) {
            text.append("result ")
                    .append(steps.get(named - 1).path().substring(1))
                    .append(" of ");
            named -= 2;
        } else if (named > 0
                && (steps.get(named - 1).way() == Way.PARAMETER
                        || steps.get(named - 1).way() == Way.RESULT))
            text.append(describe(steps.get(--named))).append(" of ");
        if (named > 0 && steps.get(named - 1).way() == Way.CONSTRUCTOR)
            text.append(describe(steps.get(--named))).append(" of ");
        return text + "'" + Words.clip(export) + pathOf(steps.subList(0, named)) + "'";
    }

    private static String describe(Break.Step step) {
        return switch (step.way()) {
            case PARAMETER ->
                "parameter '" + step.path().substring(1, step.path().length() - 1) + "'";
            case RESULT -> "the result";
            case CONSTRUCTOR -> "the constructor";
            default -> "'" + step.path().substring(step.path().startsWith(".") ? 1 : 0) + "'";
        };
    }

    String predicate(Break.End end, boolean reversed) {
        String words = reversed ? end.fault().harmless : end.fault().breaking;
        String earlier = "";
        String later = "";
        if (words.contains("%1$s")) {
            Type before = reversed ? end.now() : end.old();
            Type after = reversed ? end.old() : end.now();
            earlier = printer.brief(before);
            later = printer.brief(after);
            if (earlier.equals(later)) {
                earlier = printer.definition(before, Detail.BRIEF);
                later = printer.definition(after, Detail.BRIEF);
            }
            boolean unreadable =
                    earlier.contains("...") || later.contains("...") || earlier.equals(later) || before.alias != null;
            if (unreadable && isComputed(before) && isComputed(after)) return COMPUTED;
            if (earlier.equals(later)) return "changed in a type that " + printer.quoted(after) + " depends on";
        }
        Object detail = end.detail();
        String named = detail instanceof Type type
                ? printer.quoted(type)
                : detail instanceof Signature signature
                        ? "'" + printer.signature(signature, Detail.BRIEF) + "'"
                        : String.valueOf(detail);
        return String.format(words, "'" + earlier + "'", "'" + later + "'", named);
    }

    static boolean isComputed(Type type) {
        return type.has(Traits.VARIABLE)
                && (type instanceof MappedType
                        || type.includes(Kinds.CONDITIONAL | Kinds.INDEXED)
                        || (type instanceof IntersectionType parts && parts.anyMember(ChangeWriter::isComputed)));
    }

    /** Says at each step what the consumer does, which is why the change at the end matters.  */
    private List<Reason> reasons(Finding finding, String message) {
        Break.End end = finding.end();
        List<Break.Step> steps = finding.steps();
        boolean typed = end.old() != end.now();
        String source = typed ? printer.brief(end.use().given(end.old(), end.now())) : "";
        String target = typed ? printer.brief(end.use().wanted(end.old(), end.now())) : "";
        List<Reason> reasons = new ArrayList<>();
        Use use = finding.use();
        for (int i = 0; i < steps.size(); i++) {
            Break.Step step = steps.get(i);
            String doing = activity(step, use);
            if (step.way() == Way.PARAMETER || step.way() == Way.WRITE || step.way() == Way.IMPLEMENTATION)
                use = use.flipped();
            if (doing != null && reasons.size() < MOST_REASONS)
                reasons.add(new Reason(ruleOf(step.way()), pathOf(steps.subList(0, i + 1)), source, target, doing));
        }
        reasons.add(new Reason(
                ruleOf(end.fault()), pathOf(steps), source, target, consequence(end, source, target, message)));
        return reasons;
    }

    private static @Nullable String activity(Break.Step step, Use use) {
        return switch (step.way()) {
            case PARAMETER ->
                (use == Use.RECEIVE ? "consumers pass " : "consumers' own functions are given ") + describe(step);
            case RESULT -> use == Use.RECEIVE ? "consumers use the result" : "consumers' own functions give the result";
            case WRITE -> "consumers may write to " + describe(step) + ", which is not readonly";
            case IMPLEMENTATION -> "subclasses implement " + describe(step);
            default -> null;
        };
    }

    private String consequence(Break.End end, String source, String target, String message) {
        boolean received = end.use() == Use.RECEIVE;
        String named = "'" + source + "'";
        return switch (end.fault()) {
            case TYPE_CHANGED, CASE_ADDED, CASE_REMOVED, CONSTRAINT_TIGHTENED ->
                source.equals(target)
                        ? (received
                                ? "code written for the old " + named + " may not handle the new one"
                                : "what was written as the old " + named + " may not fit the new one")
                        : received && end.old().is(Kinds.ANY)
                                ? "'" + target + "' allowed every use, and '" + source + "' does not"
                                : received
                                        ? "code written for '" + target + "' may not handle '" + source + "'"
                                        : "what was written as '" + source + "' may not fit '" + target + "'";
            case REMOVED -> received ? "code that uses it no longer checks" : "code that gives it is now refused";
            case REQUIRED_ADDED, MADE_REQUIRED, ABSTRACT_ADDED ->
                "code that leaves it out, or gives " + printer.notation.absent + ", no longer checks";
            case PARAMETER_INSERTED -> "the arguments from there on no longer match";
            case MADE_OPTIONAL -> "code that counts on it no longer checks";
            case MADE_READONLY -> "code that writes to it no longer checks";
            case COMPUTATION_CHANGED -> "it cannot be shown to give the same type for every type argument";
            default -> message;
        };
    }

    private static String ruleOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A value that shows the fault, of the part that the path leads to. */
    @Nullable
    String witness(Break.End end, Uses uses) {
        Type given = end.detail() instanceof Type one ? one : end.use().given(end.old(), end.now());
        Type wanted = end.use().wanted(end.old(), end.now());
        boolean ofValues = switch (end.fault()) {
            case TYPE_CHANGED, CASE_ADDED, CASE_REMOVED, CONSTRAINT_TIGHTENED -> true;
            case REQUIRED_ADDED, MADE_REQUIRED, MADE_OPTIONAL -> given.is(Kinds.OBJECT | Kinds.INTERSECTION);
            default -> false;
        };
        boolean apart =
                ofValues && !uses.size.isLarge(given, true) && !uses.system.relation.isAssignable(given, wanted);
        return apart ? explainer.witness(explainer.mismatch(given, wanted)) : null;
    }
}
