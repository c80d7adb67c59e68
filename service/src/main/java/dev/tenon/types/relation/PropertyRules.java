package dev.tenon.types.relation;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.TOP;
import static dev.tenon.types.model.Kinds.UNDEFINED;

import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Parameter;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Tuples;
import dev.tenon.types.relation.Mismatch.Step;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The source has each property that the target requires, and shared properties fit. */
final class PropertyRules {
    private final Relation relation;
    private final Operators ops;
    private final Types types;

    PropertyRules(Relation relation, Operators ops) {
        this.relation = relation;
        this.ops = ops;
        this.types = ops.types;
    }

    /** @param settled names that were compared already */
    Outcome relate(Walk walk, Type source, Type target, Set<String> settled, boolean onlyOptional, int within) {
        if (target instanceof ReferenceType tuple && tuple.isTuple()) {
            if (ops.tuples.isArrayOrTuple(source))
                return relation.tuples.relate(walk, (ReferenceType) source, tuple, settled, within);
            if (tuple.shape().isOpen()) return Outcome.NO;
        }
        List<Property> wantedAll = ops.structure.properties(target);
        types.budget().spend(wantedAll.size() / 4);
        boolean needsOptional = walk.strength.isSubtyping()
                && !source.has(Traits.OBJECT_LITERAL)
                && !Tuples.isTuple(source)
                && ops.tuples.elementOfArray(source) != types.implicitNever;
        for (Property wanted : wantedAll)
            if (isMissing(source, wanted, needsOptional)) return walk.refuse(Step.MISSING_PROPERTY, wanted, -1);
        if (target.has(Traits.OBJECT_LITERAL) && !types.dialect.members().areTableEntries()) {
            for (Property given : ops.structure.properties(source)) {
                if (!settled.contains(given.name)
                        && ops.structure.property(target, given.name, false) == null
                        && !given.type().is(UNDEFINED)) {
                    return walk.refuse(Step.EXCESS_PROPERTY, given, -1);
                }
            }
        }
        Outcome all = Outcome.YES;
        for (int i = 0; i < wantedAll.size() && all.holds(); i++) {
            Property wanted = wantedAll.get(i);
            if (wanted.has(Property.PROTOTYPE)
                    || (onlyOptional && !wanted.isOptional())
                    || settled.contains(wanted.name)) continue;
            Property given = ops.structure.property(source, wanted.name);
            if (given == null) all = all.and(throughIndex(walk, source, wanted));
            else if (given != wanted)
                all = all.and(relateOne(walk, given, null, wanted, walk.strength == Strength.COMPARABLE, within));
        }
        return all;
    }

    boolean isMissing(Type source, Property wanted, boolean evenIfOptional) {
        if (wanted.has(Property.HAS_DEFAULT)
                || (wanted.isOptional() && !evenIfOptional)
                || (wanted.has(Property.STATIC) && wanted.hasPrivateName())) return false;
        return !(source.has(Traits.OPEN) && types.dialect.members().readAsNilWhenAbsent())
                && ops.structure.property(source, wanted.name) == null;
    }

    /** A Lua table with an index signature may hold any key, so its values must fit an optional property. */
    private Outcome throughIndex(Walk walk, Type source, Property wanted) {
        IndexSignature index =
                types.dialect.members().areTableEntries() ? ops.structure.indexForName(source, wanted.name) : null;
        return index == null ? Outcome.YES : walk.step(Step.PROPERTY, wanted, -1, index.value(), wanted.type(), 0);
    }

    /** @param value what the source's property holds, if that is narrower than its type */
    Outcome relateOne(
            Walk walk, Property given, @Nullable Type value, Property wanted, boolean ignoreOptional, int within) {
        if ((given.has(Property.HIDDEN) || wanted.has(Property.HIDDEN)) && !isVisibleAs(given, wanted))
            return walk.refuse(Step.VISIBILITY, wanted, -1);
        if (walk.strength == Strength.STRICT_SUBTYPE && given.has(Property.READONLY) && !wanted.has(Property.READONLY))
            return Outcome.NO;
        boolean mayBeAbsent = !ignoreOptional && given.isOptional() && !wanted.isOptional();
        Type wantedType = ops.unions.presentType(wanted);
        Outcome outcome = Outcome.YES;
        if (!wantedType.is(walk.strength == Strength.STRICT_SUBTYPE ? ANY : TOP)) {
            Type givenType = value != null ? value : ops.unions.presentType(given);
            if (types.dialect.functions().takeSelf() && given.has(Property.METHOD) != wanted.has(Property.METHOD)) {
                if (given.has(Property.METHOD)) wantedType = withoutSelf(wantedType);
                else givenType = withoutSelf(givenType);
            }
            outcome = walk.step(Step.PROPERTY, wanted, -1, givenType, wantedType, within);
            if (mayBeAbsent
                    && !outcome.holds()
                    && walk.isExplaining()
                    && walk.relate(ops.unions.withoutMissing(givenType), wantedType)
                            .holds()) {
                return walk.refuse(Step.OPTIONAL_PROPERTY, wanted, -1);
            }
        }
        return outcome.holds() && mayBeAbsent && !types.dialect.members().readAsNilWhenAbsent()
                ? walk.refuse(Step.OPTIONAL_PROPERTY, wanted, -1)
                : outcome;
    }

    /** A private member is only itself. A protected one may be redeclared by a subclass. */
    private boolean isVisibleAs(Property given, Property wanted) {
        if (given.has(Property.PRIVATE) || wanted.has(Property.PRIVATE)) return given.site == wanted.site;
        return wanted.has(Property.PROTECTED)
                && given.owner != null
                && (given.owner.isClass || !types.dialect.members().areApparent())
                && wanted.owner != null
                && given.owner.derivesFrom(wanted.owner);
    }

    private Type withoutSelf(Type functions) {
        return ops.unions.map(functions, member -> {
            Signature only = ops.structure.onlySignature(member, false);
            if (only == null
                    || only.fixedCount() == 0
                    || !only.parameters.get(0).name().equals("self")) return member;
            List<Parameter> rest = only.parameters.subList(1, only.parameters.size());
            return types.functionOf(types.signature()
                    .copying(only)
                    .parameters(rest, Math.max(0, only.required - 1), only.hasRest)
                    .build());
        });
    }
}
