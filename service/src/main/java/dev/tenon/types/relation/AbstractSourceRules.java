package dev.tenon.types.relation;

import static dev.tenon.types.model.Kinds.CONDITIONAL;
import static dev.tenon.types.model.Kinds.INDEXED;
import static dev.tenon.types.model.Kinds.STRING_MAPPING;
import static dev.tenon.types.model.Kinds.TEMPLATE;
import static dev.tenon.types.model.Kinds.TYPE_VARIABLE;

import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.KeyofType;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.StringMappingType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Recursion;
import dev.tenon.types.relation.Mismatch.Step;

/** What an abstract source fits, mostly through its constraint. */
final class AbstractSourceRules {
    private final Relation relation;
    private final Operators ops;

    AbstractSourceRules(Relation relation, Operators ops) {
        this.relation = relation;
        this.ops = ops;
    }

    Outcome relate(Walk walk, Type source, Type target, int within) {
        if (source.is(TYPE_VARIABLE))
            return source.is(INDEXED) && target.is(INDEXED) ? Outcome.NO : variable(walk, source, target, within);
        if (source instanceof KeyofType keys) return keys(walk, keys, target);
        if (source instanceof ConditionalType conditional) return conditional(walk, conditional, target);
        if (source instanceof StringMappingType given && target instanceof StringMappingType wanted) {
            return given.mapping == wanted.mapping ? walk.relate(given.operand, wanted.operand) : Outcome.NO;
        }
        Type constraint = source.is(TEMPLATE) && target.is(TEMPLATE) ? null : ops.constraints.base(source);
        if (constraint == source && source.is(STRING_MAPPING)) constraint = ops.types.string;
        return constraint == null || constraint == source ? Outcome.NO : walk.relateSource(constraint, target, 0);
    }

    /** The constraint of a read from a recursive conditional type is another such read, without end. */
    private static boolean readsWithoutEnd(Walk walk, IndexedType source) {
        if (walk.sources.size() < AbstractTargetRules.CONDITIONAL_EXPANSIONS
                || !(Recursion.identity(source) instanceof ConditionalType read)) return false;
        int times = 0;
        for (Type outer : walk.sources) {
            if (outer.is(INDEXED)
                    && Recursion.identity(outer) instanceof ConditionalType earlier
                    && earlier.declared == read.declared) times++;
        }
        return times >= AbstractTargetRules.CONDITIONAL_EXPANSIONS;
    }

    private Outcome variable(Walk walk, Type source, Type target, int within) {
        if (source instanceof IndexedType read && readsWithoutEnd(walk, read)) return walk.cutOff();
        Type constraint = ops.constraints.of(source);
        if (constraint == null) return walk.relateSource(ops.types.unknown, target, within);
        Outcome outcome = walk.step(Step.CONSTRAINT, constraint, target, within);
        if (outcome.holds()) return outcome;
        Type asItself = ops.structure.withThis(constraint, source);
        if (asItself != constraint) outcome = walk.relateSource(asItself, target, within);
        if (outcome.holds() || !(source instanceof IndexedType access) || !ops.mapped.isGenericAccess(access))
            return outcome;
        Type index = ops.constraints.of(access.index);
        return index == null ? Outcome.NO : walk.relateSource(ops.indexed.of(access.object, index), target, 0);
    }

    private Outcome keys(Walk walk, KeyofType source, Type target) {
        Outcome outcome = walk.step(Step.CONSTRAINT, ops.keys.anyKey(), target, 0);
        if (outcome.holds() || !(source.operand instanceof MappedType mapped) || !ops.keys.isDeferred(mapped))
            return outcome;
        Type keys = mapped.declared.keyofOperand() != null ? ops.mapped.apparentKeys(mapped) : ops.mapped.name(mapped);
        return keys == null ? Outcome.NO : walk.relateSource(keys, target, 0);
    }

    private Outcome conditional(Walk walk, ConditionalType source, Type target) {
        if (Recursion.isExpanding(ops, source, walk.sources, AbstractTargetRules.CONDITIONAL_EXPANSIONS))
            return walk.cutOff();
        Outcome outcome = target instanceof ConditionalType twin ? conditionalPair(walk, source, twin) : Outcome.NO;
        if (!outcome.holds()) outcome = walk.step(Step.CONSTRAINT, ops.conditionals.eitherBranch(source), target, 0);
        if (outcome.holds() || target.is(CONDITIONAL) || ops.constraints.isCircular(source)) return outcome;
        Type distributed = ops.conditionals.overConstraint(source);
        return distributed == null ? Outcome.NO : walk.relateSource(distributed, target, 0);
    }

    /** Two conditionals that ask the same question are related branch by branch. */
    private Outcome conditionalPair(Walk walk, ConditionalType source, ConditionalType target) {
        TypeParameter[] inferred = source.declared.inferred();
        Mapper mapper = inferred.length == 0 ? null : ops.judge.inferMatch(inferred, target.bound, source.bound, null);
        if (!relation.isIdentical(ops.instantiate(source.bound, mapper), target.bound)) return Outcome.NO;
        if (!walk.relate(source.check, target.check).holds()
                && !walk.relate(target.check, source.check).holds()) return Outcome.NO;
        Outcome all = walk.step(
                Step.BRANCH,
                ops.instantiate(ops.conditionals.whenTrue(source), mapper),
                ops.conditionals.whenTrue(target),
                0);
        return all.holds()
                ? all.and(walk.step(
                        Step.BRANCH, ops.conditionals.whenFalse(source), ops.conditionals.whenFalse(target), 0))
                : all;
    }
}
