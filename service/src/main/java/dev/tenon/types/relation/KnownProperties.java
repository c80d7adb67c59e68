package dev.tenon.types.relation;

import static dev.tenon.types.model.Kinds.COMPOSITE;
import static dev.tenon.types.model.Kinds.INTERSECTION;
import static dev.tenon.types.model.Kinds.NON_PRIMITIVE;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.PRIMITIVE;
import static dev.tenon.types.model.Kinds.UNION;
import static dev.tenon.types.model.Kinds.UNIT;

import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.SubstitutionType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Unions;
import dev.tenon.types.relation.Mismatch.Step;
import java.util.ArrayList;
import java.util.List;

/** The two checks that catch misspelt optional properties: excess properties in a literal, and weak types. */
final class KnownProperties {
    private final Operators ops;
    private final Discriminants discriminants;

    KnownProperties(Operators ops, Discriminants discriminants) {
        this.ops = ops;
        this.discriminants = discriminants;
    }

    boolean admits(Walk walk, Type source, Type target) {
        if (source.has(Traits.FRESH) && hasExcess(walk, source, target)) return false;
        if (!target.is(OBJECT | INTERSECTION) || !ops.types.dialect.members().mustOverlap()) return true;
        boolean applies = (walk.strength != Strength.COMPARABLE || source.is(UNIT))
                && source.is(PRIMITIVE | OBJECT | INTERSECTION)
                && source != ops.globals.object()
                && isWeak(target);
        if (!applies) return true;
        List<Property> given = ops.structure.properties(source);
        if (given.isEmpty() && !ops.structure.hasSignatures(source)) return true;
        for (Property property : given) if (isKnown(target, property.name) || isFree(source, property)) return true;
        return walk.refuse(Step.NOTHING_IN_COMMON).holds();
    }

    /** Whether it is an attribute such as {@code data-id}, which needs no declaration. */
    static boolean isFree(Type source, Property property) {
        return source.has(Traits.ATTRIBUTES) && property.name.contains("-");
    }

    private boolean isWeak(Type type) {
        if (type instanceof IntersectionType parts) return parts.allMembers(this::isWeak);
        if (type instanceof SubstitutionType both) return isWeak(both.base);
        if (!(type instanceof ObjectType object) || ops.tuples.isArrayOrTuple(type)) return false;
        // Asking the declaration spares instantiating the members of every generic interface that is compared.
        if (type instanceof ReferenceType reference && !allOptional(reference.blueprint.ownMembers())) return false;
        Members members = ops.structure.members(object);
        return !members.properties.isEmpty() && allOptional(members);
    }

    private static boolean allOptional(Members members) {
        if (members.hasSignatures() || !members.indexes.isEmpty()) return false;
        return members.areAllOptional();
    }

    private boolean hasExcess(Walk walk, Type source, Type target) {
        if (!listsProperties(target)) return false;
        if (walk.strength.isLenient()
                && (Unions.contains(target, ops.globals.object())
                        || (!source.has(Traits.ATTRIBUTES) && ops.structure.isEmptyObject(target)))) return false;
        Type meant = target;
        if (target instanceof UnionType union) {
            Type match = discriminants.matching(
                    source, union, (given, wanted) -> walk.relate(given, wanted).holds());
            meant = match != null
                    ? match
                    : union.includes(NON_PRIMITIVE) ? ops.unions.without(union, PRIMITIVE) : union;
        }
        for (Property property : ops.structure.properties(source)) {
            if (property.has(Property.FROM_SPREAD) || isFree(source, property)) continue;
            if (!isKnown(meant, property.name))
                return !walk.refuse(Step.EXCESS_PROPERTY, property, -1).holds();
            if (target.is(UNION)
                    && !walk.step(Step.PROPERTY, property, -1, property.type(), typeInAny(meant, property.name), 0)
                            .holds()) return true;
        }
        return false;
    }

    private Type typeInAny(Type union, String name) {
        List<Type> each = new ArrayList<>();
        ops.types.budget().spend(union.alternatives().length);
        for (Type member : union.alternatives()) {
            Property property = ops.structure.property(member, name, member.is(COMPOSITE));
            IndexSignature index = property == null ? ops.structure.indexForName(member, name) : null;
            each.add(property != null ? property.type() : index != null ? index.value() : ops.types.undefined);
        }
        return ops.unions.of(each);
    }

    private static boolean listsProperties(Type type) {
        if (type instanceof SubstitutionType both) return listsProperties(both.base);
        if (type instanceof UnionType union) return union.anyMember(KnownProperties::listsProperties);
        if (type instanceof IntersectionType parts) return parts.allMembers(KnownProperties::listsProperties);
        return (type.is(OBJECT) && !type.has(Traits.OPEN)) || type.is(NON_PRIMITIVE);
    }

    boolean isKnown(Type target, String name) {
        if (target instanceof SubstitutionType both) return isKnown(both.base, name);
        if (target instanceof CompositeType composite)
            return listsProperties(target) && composite.anyMember(member -> isKnown(member, name));
        if (!(target instanceof ObjectType object)) return false;
        return ops.structure.members(object).property(name) != null
                || ops.structure.indexForName(target, name) != null
                || (name.startsWith(String.valueOf(Property.SPECIAL))
                        && ops.structure.index(target, ops.types.string) != null);
    }
}
