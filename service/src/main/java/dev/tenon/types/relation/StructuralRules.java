package dev.tenon.types.relation;

import static dev.tenon.types.model.Kinds.ABSTRACT;
import static dev.tenon.types.model.Kinds.COMPOSITE;
import static dev.tenon.types.model.Kinds.INTERSECTION;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.PRIMITIVE;
import static dev.tenon.types.model.Kinds.STRUCTURED;
import static dev.tenon.types.model.Kinds.SUBSTITUTION;
import static dev.tenon.types.model.Kinds.TEMPLATE;
import static dev.tenon.types.model.Kinds.TYPE_PARAMETER;
import static dev.tenon.types.model.Kinds.UNION;

import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Tuples;
import dev.tenon.types.operator.Unions;
import dev.tenon.types.relation.Mismatch.Step;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the family of rules for a pair that the simple rules did not settle, and compares two object types. */
final class StructuralRules {
    private final Relation relation;
    private final Operators ops;
    private final Types types;

    StructuralRules(Relation relation, Operators ops) {
        this.relation = relation;
        this.ops = ops;
        this.types = ops.types;
    }

    Outcome relate(Walk walk, Type source, Type target, int within) {
        Outcome outcome = byKind(walk, source, target, within);
        if (!outcome.holds() && (source.is(INTERSECTION) || (source.is(TYPE_PARAMETER) && target.is(UNION)))) {
            Type[] parts = source instanceof IntersectionType all ? all.members : new Type[] {source};
            Type constraint = relation.composites.combinedConstraint(parts, target.is(UNION));
            if (constraint != null && !Unions.contains(constraint, source))
                outcome = walk.relateSource(constraint, target, within);
        }
        if (!outcome.holds()) return Outcome.of(onlyExtendsAny(target));
        // The parts of an intersection were compared one by one. What concerns them together comes now.
        if (target.is(INTERSECTION)
                && (within & Walk.IN_TARGET) == 0
                && source.is(OBJECT | INTERSECTION)
                && !ops.generics.isGenericObject(target)) {
            outcome = outcome.and(relation.properties.relate(walk, source, target, Set.of(), false, 0));
            return outcome.holds() && source.has(Traits.FRESH)
                    ? outcome.and(relation.indexes.relate(walk, source, target, false, 0))
                    : outcome;
        }
        if (source instanceof IntersectionType parts
                && target.is(OBJECT)
                && !ops.generics.isGenericMapped(target)
                && !ops.tuples.isArrayOrTuple(target)
                && ops.constraints.apparent(source).is(STRUCTURED)
                && !parts.anyMember(part -> part == target || part.has(Traits.NON_INFERRABLE))) {
            return outcome.and(relation.properties.relate(walk, source, target, Set.of(), true, within));
        }
        return outcome;
    }

    /** An interface that adds nothing to {@code any} is another name for it. */
    private boolean onlyExtendsAny(Type type) {
        if (!(type instanceof ReferenceType reference)
                || reference.isTuple()
                || types.dialect.typing().isGradual()) return false;
        Blueprint blueprint = reference.blueprint;
        return !blueprint.isUnfinished()
                && !blueprint.isResolvingBases()
                && blueprint.ownMembers().isEmpty()
                && blueprint.bases().equals(List.of(types.any));
    }

    private Outcome byKind(Walk walk, Type source, Type target, int within) {
        if (source.is(COMPOSITE) || target.is(COMPOSITE)) {
            Outcome outcome = relation.composites.relate(walk, source, target, within);
            boolean mayStillFit = source.is(ABSTRACT)
                    || (source.is(OBJECT)
                            && target instanceof UnionType union
                            && (!union.isPrimitive() || (source.alias != null && target.alias != null)))
                    || (source.is(INTERSECTION) && target.is(OBJECT | UNION | ABSTRACT));
            if (outcome.holds() || !mayStillFit) return outcome;
        }
        Outcome outcome = relation.variances.relateAliases(walk, source, target, within);
        if (outcome != null) return outcome;
        outcome = loneVariadic(walk, source, target);
        if (outcome.holds()) return outcome;
        outcome = target.is(ABSTRACT) || target instanceof MappedType
                ? relation.abstractTargets.relate(walk, source, target, within)
                : null;
        if (outcome != null) return outcome;
        boolean asString = source.is(TEMPLATE) && target.is(OBJECT);
        return source.is(ABSTRACT) && !asString
                ? relation.abstractSources.relate(walk, source, target, within)
                : objects(walk, source, target, within);
    }

    /** {@code [...T]} stands for {@code T}. */
    private Outcome loneVariadic(Walk walk, Type source, Type target) {
        Outcome outcome = Outcome.NO;
        if (Tuples.isLoneVariadic(source) && !ops.tuples.isReadonly(source))
            outcome = walk.relateSource(((ReferenceType) source).arguments()[0], target, 0);
        if (outcome.holds() || !Tuples.isLoneVariadic(target)) return outcome;
        boolean allowed =
                ops.tuples.isReadonly(target) || ops.tuples.isMutableArrayOrTuple(ops.constraints.baseOrSelf(source));
        return allowed ? walk.relateTarget(source, ((ReferenceType) target).arguments()[0], 0) : Outcome.NO;
    }

    private Outcome objects(Walk walk, Type written, Type target, int within) {
        if (target instanceof MappedType mapped) {
            if (!walk.strength.isSubtyping()
                    && mapped.declared.optional() == MappedType.Change.ADD
                    && ops.structure.isEmptyObject(written)
                    && (!types.dialect.members().areTableEntries() || ops.generics.isGenericMapped(target)))
                return Outcome.YES;
            if (ops.generics.isGenericMapped(target)) {
                return ops.generics.isGenericMapped(written)
                        ? relation.abstractTargets.mappedPair(walk, (MappedType) written, mapped)
                        : Outcome.NO;
            }
        }
        Type source = ops.constraints.apparent(written);
        if (source == target || source == types.error) return Outcome.YES;
        Outcome settled = source instanceof ReferenceType given && target instanceof ReferenceType wanted
                ? references(walk, given, wanted, within)
                : null;
        if (settled != null) return settled;
        if (source.is(UNION) && ops.tuples.isArray(target) && source.every(ops.tuples::isArrayOrTuple))
            return walk.relateSource(source, target, 0);
        if (walk.strength.isSubtyping()
                && target.has(Traits.FRESH)
                && ops.structure.isEmptyObject(target)
                && !ops.structure.isEmptyObject(source)) return Outcome.NO;
        if (!source.is(OBJECT | INTERSECTION)) return Outcome.NO;
        if (target.is(OBJECT)) {
            settled = types.dialect.members().areTableEntries() ? tables(source, target) : null;
            if (settled != null) return settled;
            Outcome all = relation.properties.relate(walk, source, target, Set.of(), false, within);
            if (all.holds()) all = all.and(relation.signatures.relate(walk, source, target, within));
            return all.holds()
                    ? all.and(relation.indexes.relate(walk, source, target, written.is(PRIMITIVE), within))
                    : all;
        }
        boolean splits = target instanceof UnionType union
                && types.dialect.members().splitDiscriminants()
                && relation.unionIndex.candidates(source, union).length > 1;
        return splits
                        && ops.unions.filter(target, member -> member.is(OBJECT | INTERSECTION | SUBSTITUTION))
                                instanceof UnionType objects
                ? walk.quietly(() -> relation.composites.byDiscriminants(walk, source, objects))
                : Outcome.NO;
    }

    /** Null where the members have to decide. */
    private @Nullable Outcome references(Walk walk, ReferenceType source, ReferenceType target, int within) {
        if (source.blueprint == target.blueprint && !source.isTuple())
            return relation.variances.relateReferences(walk, source, target, within);
        if (ops.tuples.isArray(target) && ops.tuples.isArrayOrTuple(source)) {
            if (ops.tuples.isReadonly(source)
                    && !ops.tuples.isReadonly(target)
                    && types.dialect.sequences().stayReadonly()) return walk.refuse(Step.READONLY_SEQUENCE);
            Type element = source.isTuple() ? ops.tuples.valuesIn(source, 0, 0, false) : source.arguments()[0];
            return element == null ? Outcome.YES : walk.step(Step.ARRAY_ELEMENT, element, target.arguments()[0], 0);
        }
        if (!target.isTuple() || !ops.tuples.isArrayOrTuple(source)) return null;
        if (Tuples.isGenericTuple(source) && !Tuples.isGenericTuple(target)) {
            Type constraint = ops.constraints.baseOrSelf(source);
            if (constraint != source) return walk.step(Step.CONSTRAINT, constraint, target, 0);
        }
        return relation.tuples.relate(walk, source, target, Set.of(), within);
    }

    /** In Lua, functions, sequences and other tables are apart whatever their members. Null where the members decide. */
    private @Nullable Outcome tables(Type source, Type target) {
        if (target == ops.globals.function())
            return Outcome.of(source == types.uncheckedFunction
                    || !ops.structure.signatures(source, false).isEmpty());
        if (source == types.uncheckedFunction || ops.structure.isFunction(source))
            return ops.structure.isFunction(target) ? null : Outcome.NO;
        if (!ops.tuples.isArrayOrTuple(target)) return null;
        return source.has(Traits.OPEN) && !source.is(INTERSECTION)
                ? Outcome.of(ops.structure.properties(source).isEmpty() || ops.tuples.isArray(target))
                : Outcome.NO;
    }
}
