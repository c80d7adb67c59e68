package dev.tenon.types.explain;

import dev.tenon.diagnostic.Reason;
import dev.tenon.types.model.Alias;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.print.Printer;
import dev.tenon.types.relation.Mismatch;
import dev.tenon.types.relation.Mismatch.Step;
import dev.tenon.types.relation.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Words a chain of mismatches. Each step that leads inwards gives one reason, which shows the inner pair. */
final class Reasons {
    /** A longer chain keeps its first steps and its last. The paths still lead all the way. */
    static final int MOST_STEPS = 8;

    private static final int FIRST_STEPS = 3;

    private final Operators ops;
    private final Printer printer;
    private final Clashes clashes;
    private final Causes causes;

    Reasons(Operators ops, Relation relation, Printer printer) {
        this.ops = ops;
        this.printer = printer;
        this.clashes = new Clashes(ops, printer);
        this.causes = new Causes(ops, relation, printer, clashes);
    }

    List<Reason> of(Mismatch outermost) {
        List<Mismatch> steps = new ArrayList<>();
        Mismatch last = outermost;
        for (Mismatch inner = last.cause(); inner != null && !causes.isPlainClash(last); inner = last.cause()) {
            if (!isNoise(last, inner)) steps.add(last);
            last = inner;
        }
        boolean lastStepSaysIt = !steps.isEmpty() && causes.isPlainClash(last);
        List<Reason> reasons = new ArrayList<>();
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < steps.size(); i++) {
            Mismatch step = steps.get(i);
            path.append(pathOf(step));
            if (i >= FIRST_STEPS && i < steps.size() - (MOST_STEPS - FIRST_STEPS)) continue;
            reasons.add(inward(step, Paths.shorten(path), lastStepSaysIt && i == steps.size() - 1));
        }
        if (!lastStepSaysIt) reasons.add(cause(last, path));
        return reasons;
    }

    /** A step that only takes {@code undefined} off both sides, or that changes neither. */
    private boolean isNoise(Mismatch step, Mismatch inner) {
        if (step.step() == Step.SOURCE_MEMBER) {
            Type[] members = step.source().alternatives();
            return members.length == 2
                    && members[0].is(Kinds.UNDEFINED)
                    && inner.source() == members[1]
                    && step.target().includes(Kinds.UNDEFINED)
                    && !causes.isPlainClash(inner);
        }
        if (step.step() == Step.TARGET_MEMBER)
            return ops.unions.without(step.target(), Kinds.NULLISH) == inner.target();
        return pathOf(step).isEmpty() && step.source() == inner.source() && step.target() == inner.target();
    }

    private Reason cause(Mismatch last, StringBuilder path) {
        boolean plain = causes.isPlainClash(last);
        if (last.property() != null && !plain) path.append(Paths.member(last.property(), printer.notation));
        String source = printer.brief(last.source());
        String target = printer.brief(plain ? last.target() : presentTarget(ops, last));
        String rule = plain && last.step() != Step.TARGET_MEMBER ? ruleOf(Step.TYPES) : ruleOf(last.step());
        String message = causes.describe(last, "'" + source + "'", "'" + target + "'");
        if (source.equals(target) && !plain) message += "; these are two different types of one name";
        return new Reason(rule, Paths.shorten(path), source, target, message);
    }

    private static String ruleOf(Step step) {
        return step.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private Reason inward(Mismatch step, String path, boolean isLast) {
        Mismatch inner = Objects.requireNonNull(step.cause());
        String source = printer.brief(inner.source());
        String target = printer.brief(inner.target());
        String message = describe(step, inner, "'" + source + "'", "'" + target + "'");
        String insight =
                isLast && step.step() != Step.CONSTRAINT ? clashes.insight(inner.source(), inner.target()) : null;
        return new Reason(
                ruleOf(step.step()), path, source, target, insight == null ? message : message + "; " + insight);
    }

    private String describe(Mismatch step, Mismatch inner, String given, String wanted) {
        String misfit = " is " + given + ", but must be " + wanted;
        Property property = step.property();
        return switch (step.step()) {
            case SOURCE_MEMBER -> "it may be " + given + ", which does not fit " + wanted;
            case TARGET_MEMBER ->
                "it fits no member of " + printer.quoted(step.target()) + "; the closest is " + wanted;
            case TARGET_PART -> "it must also fit " + wanted;
            case CONSTRAINT ->
                inner.source().is(Kinds.UNKNOWN) || inner.source() == ops.types.emptyObject
                        ? printer.quoted(step.source()) + " has no constraint, so it may be anything"
                        : "all that is known of " + printer.quoted(step.source()) + " is " + given
                                + ", which does not fit " + wanted;
            case BRANCH -> "one branch" + misfit;
            case TYPE_ARGUMENT -> typeArgument(step, inner, given, wanted);
            case ARRAY_ELEMENT -> "its elements are " + given + ", but must be " + wanted;
            case TUPLE_ELEMENT -> "element " + (step.position() + ops.tuples.firstIndex()) + misfit;
            case INDEX_VALUE ->
                property == null
                        ? "its values are " + given + ", but must be " + wanted
                        : Words.quote(property.displayName()) + " is " + given + ", but the index signature takes only "
                                + wanted;
            case PARAMETER ->
                overloadNote(step) + "parameter " + Words.quote(parameterName(step)) + " takes only " + wanted
                        + ", but would be passed " + given;
            case RECEIVER ->
                overloadNote(step) + "it must be called on " + wanted + ", but would be called on " + given;
            case RESULT ->
                overloadNote(step)
                        + (step.position() >= 0
                                ? "result " + (step.position() + 1) + misfit
                                : inner.source().is(Kinds.VOID)
                                        ? "it returns nothing, but must return " + wanted
                                        : "it returns " + given + ", but must return " + wanted);
            case PREDICATE -> "it tests for " + given + ", but must test for " + wanted;
            default -> (property == null ? "a part" : Words.quote(property.displayName())) + misfit;
        };
    }

    private String overloadNote(Mismatch step) {
        return signaturesOf(ops, step.source()).size() > 1 ? "no overload fits; for one, " : "";
    }

    private String typeArgument(Mismatch step, Mismatch inner, String given, String wanted) {
        Generic generic = genericOf(step);
        String name = generic == null
                ? "a type argument"
                : "type argument " + Words.quote(generic.parameter().name()) + " of " + Words.quote(generic.name());
        boolean flipped = generic != null && generic.given() != inner.source() && generic.given() == inner.target();
        return flipped
                ? name + " is taken as input, so " + given + " would be passed where only " + wanted + " fits"
                : name + " is " + given + ", but must be " + wanted;
    }

    /** The type parameter that a step is about, and what the source gives for it. */
    private record Generic(String name, TypeParameter parameter, Type given) {}

    private @Nullable Generic genericOf(Mismatch step) {
        Type source = step.source();
        int at = step.position();
        Alias alias = source.alias;
        Alias other = presentTarget(ops, step).alias;
        if (alias != null
                && other != null
                && alias.declared() == other.declared()
                && at >= 0
                && at < alias.arguments().length) {
            return new Generic(alias.name(), alias.declared().parameters[at], alias.arguments()[at]);
        }
        if (!(source instanceof ReferenceType reference) || at < 0 || at >= reference.arguments().length) return null;
        return new Generic(
                reference.blueprint.site.name,
                reference.blueprint.parameters[at],
                reference.arguments()[at]);
    }

    /** The target as the relation saw it, once it had found the source to be no {@code null} or {@code undefined}. */
    static Type presentTarget(Operators ops, Mismatch step) {
        return ops.unions.without(step.target(), Kinds.NULLISH);
    }

    static String indexKey(Operators ops, Printer printer, Mismatch step, String quote) {
        List<IndexSignature> indexes = ops.structure.indexes(presentTarget(ops, step));
        return quote
                + (step.position() < indexes.size()
                        ? printer.brief(indexes.get(step.position()).key())
                        : "string")
                + quote;
    }

    static List<Signature> signaturesOf(Operators ops, Type type) {
        Type present = ops.unions.without(type, Kinds.NULLISH);
        List<Signature> calls = ops.structure.signatures(present, false);
        return calls.isEmpty() ? ops.structure.signatures(present, true) : calls;
    }

    private String parameterName(Mismatch step) {
        List<Signature> all = signaturesOf(ops, step.source());
        String name = all.isEmpty() ? "" : ops.signatures.nameAt(all.get(0), step.position());
        return printer.notation.isPlainName(name) ? name : "#" + (step.position() + 1);
    }

    private String pathOf(Mismatch step) {
        if (step.property() != null) return Paths.member(step.property(), printer.notation);
        return switch (step.step()) {
            case ARRAY_ELEMENT -> Paths.ELEMENT;
            case TUPLE_ELEMENT -> "[" + (step.position() + ops.tuples.firstIndex()) + "]";
            case INDEX_VALUE -> "[" + indexKey(ops, printer, step, "") + "]";
            case TYPE_ARGUMENT -> {
                Generic generic = genericOf(step);
                yield Paths.typeArgument(
                        generic == null
                                ? "#" + (step.position() + 1)
                                : generic.parameter().name());
            }
            case PARAMETER -> Paths.parameter(parameterName(step));
            case RECEIVER -> Paths.parameter("this");
            case RESULT -> step.position() < 0 ? Paths.RESULT : Paths.RESULT + "#" + (step.position() + 1);
            case PREDICATE -> Paths.RESULT;
            default -> "";
        };
    }
}
