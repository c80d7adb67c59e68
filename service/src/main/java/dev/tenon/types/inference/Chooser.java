package dev.tenon.types.inference;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.KEYOF;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.PRIMITIVE;
import static dev.tenon.types.model.Kinds.TOP;

import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Unions;
import dev.tenon.types.relation.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Chooses a type argument from its candidates. */
final class Chooser {
    private static final int BRANCHES_FOLLOWED = 3;

    private final Operators ops;
    private final Types types;
    private final Relation relation;

    Chooser(Operators ops, Relation relation) {
        this.ops = ops;
        this.types = ops.types;
        this.relation = relation;
    }

    Type choose(InferenceContext context, int position) {
        Candidates slot = context.slots[position];
        if (slot.choice != null) return slot.choice;
        TypeParameter parameter = (TypeParameter) slot.variable;
        Type first;
        Type second = null;
        if (context.signature == null) {
            first = joined(slot);
        } else if (slot.isEmpty()) {
            first = context.leavesGaps ? types.silentNever : defaultOf(context, position);
        } else {
            Type produced = slot.covariant.isEmpty() ? null : covariant(context, slot, context.signature);
            Type consumed = slot.contravariant.isEmpty() ? null : contravariant(slot);
            boolean prefersProduced = produced != null && (consumed == null || suitsAll(context, slot, produced));
            first = prefersProduced ? produced : consumed;
            second = prefersProduced ? consumed : produced;
        }
        // The constraint may mention this parameter, and then sees the choice so far.
        Type choice = first != null ? first : context.uninferred != null ? context.uninferred : ops.generics.top();
        slot.choice = choice;
        Type declared = ops.constraints.of(parameter);
        if (declared != null) {
            choice = withinConstraint(context, slot, first, second, ops.instantiate(declared, inConstraints(context)));
            slot.choice = choice;
        }
        return choice;
    }

    private static Mapper inConstraints(InferenceContext context) {
        Mapper own = context.tentative();
        Mapper outer = context.outer;
        return outer == null
                ? own
                : parameter -> context.positionOf(parameter) >= 0 ? own.map(parameter) : outer.map(parameter);
    }

    private Type withinConstraint(
            InferenceContext context, Candidates slot, @Nullable Type first, @Nullable Type second, Type constraint) {
        Predicate<Type> allowed = type -> context.fits.test(type, ops.structure.withThis(constraint, type));
        if (first != null && allowed.test(first)) return first;
        Type part = first != null && slot.priority == Priority.EXPECTED_RESULT
                ? ops.unions.filter(first, allowed)
                : types.never;
        if (!part.is(NEVER)) return part;
        return second != null && allowed.test(second) ? second : constraint;
    }

    /** The union of what was produced, or else the intersection of what was consumed. Null if there is nothing. */
    @Nullable
    Type joined(Candidates slot) {
        if (!slot.covariant.isEmpty()) return ops.unions.of(slot.covariant, Unions.Reduction.SUBTYPES);
        return slot.contravariant.isEmpty() ? null : ops.intersections.of(slot.contravariant);
    }

    /** A default sees the earlier type arguments, and {@code unknown} for the others. */
    private @Nullable Type defaultOf(InferenceContext context, int position) {
        Type fallback = ((TypeParameter) context.slots[position].variable).defaultType();
        return fallback == null
                ? null
                : ops.instantiate(
                        fallback,
                        parameter -> context.positionOf(parameter) >= position
                                ? types.unknown
                                : context.tentative().map(parameter));
    }

    private boolean suitsAll(InferenceContext context, Candidates slot, Type produced) {
        if (produced.is(NEVER | ANY)
                || slot.contravariant.stream().noneMatch(consumer -> relation.isAssignable(produced, consumer)))
            return false;
        for (Candidates other : context.slots) {
            boolean bound = other == slot || ops.constraints.of(other.variable) == slot.variable;
            if (bound && !other.covariant.stream().allMatch(candidate -> relation.isAssignable(candidate, produced)))
                return false;
        }
        return true;
    }

    private Type contravariant(Candidates slot) {
        if ((slot.priority & Priority.JOINED) != 0) return ops.intersections.of(slot.contravariant);
        return slot.contravariant.stream()
                .reduce((best, next) -> relation.isSubtype(next, best) ? next : best)
                .orElseThrow();
    }

    private Type covariant(InferenceContext context, Candidates slot, Signature signature) {
        List<Type> candidates = new ArrayList<>(slot.covariant);
        if (candidates.size() > 1 && !types.dialect.typing().widensArguments()) {
            List<Type> literals = candidates.stream()
                    .filter(candidate -> candidate.has(Traits.OBJECT_LITERAL | Traits.ARRAY_LITERAL))
                    .toList();
            if (candidates.removeAll(literals)) candidates.add(ops.unions.of(literals, Unions.Reduction.SUBTYPES));
        }
        candidates.replaceAll(literalPolicy(context, slot, signature));
        return ops.widening.of(
                (slot.priority & Priority.JOINED) != 0
                        ? ops.unions.of(candidates, Unions.Reduction.SUBTYPES)
                        : commonSupertype(candidates));
    }

    private UnaryOperator<Type> literalPolicy(InferenceContext context, Candidates slot, Signature signature) {
        TypeParameter parameter = (TypeParameter) slot.variable;
        Type constraint = ops.constraints.of(parameter);
        if (constraint instanceof ConditionalType conditional) constraint = ops.conditionals.eitherBranch(conditional);
        if (types.dialect.typing().widensArguments()) {
            Type expected = context.expectedMapper == null ? parameter : context.expectedMapper.map(parameter);
            Type hints = ops.union(
                    constraint == null || constraint.is(TOP) ? types.never : constraint,
                    expected == parameter || expected.is(TOP) ? types.never : expected);
            return candidate -> ops.widening.literalsUnlessExpected(candidate, hints);
        }
        if (parameter.hasModifier(TypeParameter.CONST)
                || (constraint != null && constraint.includes(PRIMITIVE | KEYOF))) return ops.widening::regularLiterals;
        return slot.topLevel && (slot.fixed || !isWholeResult(signature, parameter))
                ? ops.widening::literals
                : UnaryOperator.identity();
    }

    private boolean isWholeResult(Signature signature, TypeParameter parameter) {
        TypePredicate predicate = signature.typePredicate();
        Type result = predicate == null ? signature.resultType() : predicate.type();
        return result != null && isAtTopLevel(result, parameter, 0);
    }

    boolean isAtTopLevel(Type type, Type parameter, int depth) {
        if (type instanceof CompositeType composite)
            return composite.anyMember(member -> isAtTopLevel(member, parameter, depth));
        return type == parameter
                || (depth < BRANCHES_FOLLOWED
                        && type instanceof ConditionalType conditional
                        && (isAtTopLevel(ops.conditionals.whenTrue(conditional), parameter, depth + 1)
                                || isAtTopLevel(ops.conditionals.whenFalse(conditional), parameter, depth + 1)));
    }

    /** The first candidate that the others fit, with null and undefined if any had them. Literals of one primitive are joined. */
    private Type commonSupertype(List<Type> candidates) {
        if (candidates.size() == 1) return candidates.get(0);
        List<Type> present = candidates.stream()
                .map(candidate -> ops.unions.without(candidate, NULLISH))
                .toList();
        Type best = areLiteralsOfOneKind(present) ? ops.unions.of(present) : leftmostSupertype(present);
        for (Type candidate : candidates) {
            if (candidate.includes(NULLISH))
                best = ops.union(best, ops.unions.filter(candidate, member -> member.is(NULLISH)));
        }
        return best;
    }

    private boolean areLiteralsOfOneKind(List<Type> candidates) {
        Type shared = null;
        for (Type candidate : candidates) {
            if (candidate.is(NEVER)) continue;
            Type primitive = ops.widening.primitiveOf(candidate);
            if (primitive == candidate || (shared != null && shared != primitive)) return false;
            shared = primitive;
        }
        return true;
    }

    private Type leftmostSupertype(List<Type> candidates) {
        if (types.dialect.typing().widensArguments()) {
            return candidates.stream()
                    .filter(best -> candidates.stream().allMatch(other -> relation.isAssignable(other, best)))
                    .findFirst()
                    .orElse(candidates.get(0));
        }
        Type strict = candidates.stream()
                .reduce((best, next) -> ops.judge.isStrictSubtype(best, next) ? next : best)
                .orElseThrow();
        if (candidates.stream().allMatch(other -> ops.judge.isStrictSubtype(other, strict))) return strict;
        return candidates.stream()
                .reduce((best, next) -> relation.isSubtype(best, next) ? next : best)
                .orElseThrow();
    }
}
