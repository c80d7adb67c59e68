package dev.tenon.types.relation;

import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.STRING_MAPPING;
import static dev.tenon.types.model.Kinds.TEMPLATE;
import static dev.tenon.types.model.Kinds.TYPE_PARAMETER;

import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.KeyofType;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.MappedType.Change;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.TemplateType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.operator.IndexedAccess;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Recursion;
import dev.tenon.types.operator.TemplateMatcher;
import dev.tenon.types.relation.Mismatch.Step;
import org.jspecify.annotations.Nullable;

/** What fits a target that is still abstract, whatever its type parameters turn out to be. */
final class AbstractTargetRules {
    /** How often one conditional type may be unfolded inside itself. */
    static final int CONDITIONAL_EXPANSIONS = 10;

    private final Relation relation;
    private final Operators ops;

    AbstractTargetRules(Relation relation, Operators ops) {
        this.relation = relation;
        this.ops = ops;
    }

    /** Null where the rules for the source have to decide. */
    @Nullable
    Outcome relate(Walk walk, Type source, Type target, int within) {
        Outcome outcome;
        if (target instanceof TypeParameter) {
            outcome = mappedToParameter(walk, source, target);
            if (!outcome.holds() && walk.strength == Strength.COMPARABLE && source instanceof TypeParameter) {
                Type constraint = ops.constraints.of(source);
                return constraint != null && constraint.some(member -> member.is(TYPE_PARAMETER))
                        ? walk.relateSource(constraint, target, 0)
                        : Outcome.NO;
            }
        } else if (target instanceof KeyofType keys) {
            outcome = toKeys(walk, source, keys.operand);
        } else if (target instanceof IndexedType access) {
            outcome = toIndexed(walk, source, access, within);
        } else if (target instanceof ConditionalType conditional) {
            outcome = toConditional(walk, source, conditional, within);
        } else if (target instanceof MappedType mapped) {
            outcome = ops.generics.isGenericMapped(mapped) ? toMapped(walk, source, mapped) : Outcome.NO;
        } else if (source instanceof TemplateType given && target instanceof TemplateType wanted) {
            if (walk.strength == Strength.COMPARABLE) return Outcome.of(!TemplateMatcher.areApart(given, wanted));
            relation.variances.markInexact(source, Variances.UNRELIABLE);
            outcome = Outcome.of(ops.matcher.fits(source, target));
        } else {
            outcome =
                    Outcome.of((target.is(TEMPLATE) || !source.is(STRING_MAPPING)) && ops.matcher.fits(source, target));
        }
        return outcome.holds() ? outcome : null;
    }

    /** {@code { [P in K]: X }} fits {@code T} if it has all of its keys, and {@code X} fits {@code T[P]}. */
    private Outcome mappedToParameter(Walk walk, Type source, Type target) {
        if (!(source instanceof MappedType mapped)
                || mapped.declared.name() != null
                || mapped.declared.optional() == Change.ADD) return Outcome.NO;
        if (!walk.relate(ops.keys.of(target), ops.mapped.keys(mapped)).holds()) return Outcome.NO;
        return walk.relate(ops.mapped.template(mapped), ops.indexed.of(target, mapped.parameter));
    }

    private Outcome toKeys(Walk walk, Type source, Type operand) {
        Outcome reversed = source instanceof KeyofType keys ? walk.relate(operand, keys.operand) : Outcome.NO;
        if (reversed.holds()) return reversed;
        if (operand instanceof ReferenceType tuple && tuple.isTuple())
            return walk.relateTarget(source, ops.keys.knownInTuple(tuple), 0);
        Type constraint = ops.constraints.simplifiedOrConstraint(operand);
        Type keys = constraint != null ? ops.keys.ofPresentMembers(constraint) : null;
        if (keys == null && operand instanceof MappedType mapped && ops.generics.isGenericMapped(mapped)) {
            Type name = ops.mapped.name(mapped);
            keys = name == null
                    ? ops.mapped.keys(mapped)
                    : mapped.declared.keyofOperand() == null ? name : ops.union(ops.mapped.apparentKeys(mapped), name);
        }
        // A result that is only assumed would let a circular constraint have every key.
        return Outcome.of(keys != null && walk.relateTarget(source, keys, 0) == Outcome.YES);
    }

    private Outcome toIndexed(Walk walk, Type source, IndexedType target, int within) {
        if (source instanceof IndexedType given) {
            Outcome parts = walk.relate(given.object, target.object);
            if (parts.holds()) parts = parts.and(walk.relate(given.index, target.index));
            if (parts.holds()) return parts;
        }
        if (!walk.strength.isLenient() || ops.types.dialect.typing().isGradual()) return Outcome.NO;
        Type object = ops.constraints.baseOrSelf(target.object);
        Type index = ops.constraints.baseOrSelf(target.index);
        if (ops.generics.isGenericObject(object) || ops.generics.isGenericIndex(index)) return Outcome.NO;
        Type bound = ops.indexed.find(
                object,
                index,
                IndexedAccess.WRITING | (object != target.object ? IndexedAccess.NO_INDEX_SIGNATURES : 0),
                null);
        return bound == null ? Outcome.NO : walk.step(Step.TARGET_PART, source, bound, within);
    }

    private Outcome toMapped(Walk walk, Type source, MappedType target) {
        if (target.declared.optional() == Change.REMOVE) return Outcome.NO;
        Type name = ops.mapped.name(target);
        Type template = ops.mapped.template(target);
        if (name == null
                && template instanceof IndexedType access
                && access.object == source
                && access.index == target.parameter) return Outcome.YES;
        if (ops.generics.isGenericMapped(source)) return Outcome.NO;
        Type wantedKeys = name != null ? name : ops.mapped.keys(target);
        Type givenKeys = ops.keys.named(source);
        Type shared = target.declared.optional() == Change.ADD ? ops.intersection(wantedKeys, givenKeys) : null;
        if (shared != null
                ? shared.is(NEVER)
                : !walk.relate(wantedKeys, givenKeys).holds()) return Outcome.NO;
        if (name == null
                && ops.unions.without(template, NULLISH) instanceof IndexedType access
                && access.index == target.parameter) {
            return walk.relateTarget(source, access.object, 0);
        }
        Type key = name != null
                ? (shared != null ? shared : name)
                : shared != null ? ops.intersection(shared, target.parameter) : target.parameter;
        return walk.relate(ops.indexed.of(source, key), template);
    }

    /** Two mapped types with abstract keys: the source has the target's keys, and its template fits. */
    Outcome mappedPair(Walk walk, MappedType source, MappedType target) {
        int given = ops.mapped.optionality(source);
        boolean modifiersFit = walk.strength == Strength.IDENTICAL
                ? source.declared.optional() == target.declared.optional()
                        && source.declared.readonly() == target.declared.readonly()
                : walk.strength == Strength.COMPARABLE || given <= ops.mapped.optionality(target);
        if (!modifiersFit) return Outcome.NO;
        relation.variances.markInexact(
                ops.mapped.keys(source), given < 0 ? Variances.UNMEASURABLE : Variances.UNRELIABLE);
        Outcome keys = walk.relate(ops.mapped.keys(target), ops.mapped.keys(source));
        if (!keys.holds() || ops.mapped.nameFor(source, target.parameter) != ops.mapped.name(target)) return Outcome.NO;
        return keys.and(walk.relate(ops.mapped.templateFor(source, target.parameter), ops.mapped.template(target)));
    }

    /** A source fits a conditional if it fits each branch that can be taken, and the branches do not follow the check. */
    private Outcome toConditional(Walk walk, Type source, ConditionalType target, int within) {
        if (Recursion.isExpanding(ops, target, walk.targets, CONDITIONAL_EXPANSIONS)) return walk.cutOff();
        ConditionalType.Declared declared = target.declared;
        if (declared.inferred().length > 0
                || (declared.distributes() && declared.branchesUseCheck().get())
                || (source instanceof ConditionalType twin && twin.declared == declared)
                || ops.types.dialect.typing().isGradual()) return Outcome.NO;
        boolean neverTrue = !ops.judge.isAssignable(
                ops.instantiator.permissive(target.check), ops.instantiator.permissive(target.bound));
        boolean alwaysTrue = !neverTrue
                && ops.judge.isAssignable(
                        ops.instantiator.restrictive(target.check), ops.instantiator.restrictive(target.bound));
        Outcome all = neverTrue ? Outcome.YES : walk.relateTarget(source, ops.conditionals.whenTrue(target), within);
        return !all.holds() || alwaysTrue
                ? all
                : all.and(walk.relateTarget(source, ops.conditionals.whenFalse(target), within));
    }
}
