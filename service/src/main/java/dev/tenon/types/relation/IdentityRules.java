package dev.tenon.types.relation;

import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.KeyofType;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.StringMappingType;
import dev.tenon.types.model.TemplateType;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Conditionals;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Unions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whether two types of one kind are the same in every part. */
final class IdentityRules {
    private final Relation relation;
    private final Operators ops;

    IdentityRules(Relation relation, Operators ops) {
        this.relation = relation;
        this.ops = ops;
    }

    Outcome relate(Walk walk, Type a, Type b) {
        if (a instanceof CompositeType left && b instanceof CompositeType right) {
            if ((Unions.enumerationOf(a) == null) != (Unions.enumerationOf(b) == null)
                    && ops.types.dialect.numbers().fitEnums()) return Outcome.NO;
            Outcome all = eachHasTwin(walk, left, right);
            return all.holds() ? all.and(eachHasTwin(walk, right, left)) : all;
        }
        if (a instanceof KeyofType left && b instanceof KeyofType right)
            return walk.relate(left.operand, right.operand);
        if (a instanceof IndexedType left && b instanceof IndexedType right)
            return pairs(walk, left.object, right.object, left.index, right.index);
        if (a instanceof ConditionalType left && b instanceof ConditionalType right) {
            Outcome all = left.declared.distributes() == right.declared.distributes()
                    ? pairs(walk, left.check, right.check, left.bound, right.bound)
                    : Outcome.NO;
            Conditionals parts = ops.conditionals;
            return all.holds()
                    ? all.and(pairs(
                            walk,
                            parts.whenTrue(left),
                            parts.whenTrue(right),
                            parts.whenFalse(left),
                            parts.whenFalse(right)))
                    : all;
        }
        if (a instanceof TemplateType left && b instanceof TemplateType right) {
            Outcome all = Outcome.of(left.texts.equals(right.texts));
            for (int i = 0; all.holds() && i < left.holes.length; i++)
                all = all.and(walk.relate(left.holes[i], right.holes[i]));
            return all;
        }
        if (a instanceof StringMappingType left && b instanceof StringMappingType right) {
            return left.mapping == right.mapping ? walk.relate(left.operand, right.operand) : Outcome.NO;
        }
        return a instanceof ObjectType left && b instanceof ObjectType right ? objects(walk, left, right) : Outcome.NO;
    }

    private static Outcome pairs(Walk walk, Type a, Type b, Type c, Type d) {
        Outcome first = walk.relate(a, b);
        return first.holds() ? first.and(walk.relate(c, d)) : first;
    }

    private static Outcome eachHasTwin(Walk walk, CompositeType these, CompositeType those) {
        Outcome all = Outcome.YES;
        for (int i = 0; i < these.members.length && all.holds(); i++) {
            Outcome found = Outcome.of(Unions.contains(those, these.members[i]));
            for (int j = 0; j < those.members.length && !found.holds(); j++)
                found = walk.relate(these.members[i], those.members[j]);
            all = all.and(found);
        }
        return all;
    }

    private Outcome objects(Walk walk, ObjectType a, ObjectType b) {
        Outcome settled = relation.variances.relateAliases(walk, a, b, 0);
        if (settled != null) return settled;
        if (b instanceof MappedType partial
                && partial.declared.optional() == MappedType.Change.ADD
                && ops.structure.isEmptyObject(a)) return Outcome.YES;
        if (ops.generics.isGenericMapped(a) || ops.generics.isGenericMapped(b)) {
            return ops.generics.isGenericMapped(a) && ops.generics.isGenericMapped(b)
                    ? relation.abstractTargets.mappedPair(walk, (MappedType) a, (MappedType) b)
                    : Outcome.NO;
        }
        if (a instanceof ReferenceType left && b instanceof ReferenceType right) {
            if (ops.tuples.isArrayOrTuple(a) && ops.tuples.isArrayOrTuple(b)) return sequences(walk, left, right);
            if (left.blueprint == right.blueprint) settled = relation.variances.relateReferences(walk, left, right, 0);
        }
        return settled != null ? settled : members(walk, ops.structure.members(a), ops.structure.members(b));
    }

    /** After its fixed elements, a TypeScript sequence shows only the union of all its values. */
    private Outcome sequences(Walk walk, ReferenceType a, ReferenceType b) {
        TupleShape left = ops.tuples.shapeOf(a);
        TupleShape right = ops.tuples.shapeOf(b);
        boolean byValues = left.isOpen()
                && right.isOpen()
                && (b.isTuple() || !a.isTuple())
                && ops.types.dialect.sequences().areObjects();
        int compared = byValues ? left.fixedLength : left.size();
        Outcome all = Outcome.of(
                left.readonly == right.readonly && compared == (byValues ? right.fixedLength : right.size()));
        for (int i = 0; all.holds() && i < compared; i++) {
            boolean optional = left.at(i) == Element.OPTIONAL;
            all = left.at(i) != right.at(i)
                    ? Outcome.NO
                    : all.and(walk.relate(
                            ops.unions.presentType(a.arguments()[i], optional),
                            ops.unions.presentType(b.arguments()[i], optional)));
        }
        return byValues && all.holds() ? all.and(walk.relate(valuesOf(a), valuesOf(b))) : all;
    }

    private Type valuesOf(ReferenceType sequence) {
        return Objects.requireNonNullElse(ops.structure.indexValue(sequence, ops.types.number), ops.types.never);
    }

    private Outcome members(Walk walk, Members a, Members b) {
        Outcome all = Outcome.of(a.properties.size() == b.properties.size()
                && a.calls.size() == b.calls.size()
                && a.constructors.size() == b.constructors.size()
                && a.indexes.size() == b.indexes.size());
        for (int i = 0; all.holds() && i < a.properties.size(); i++)
            all = all.and(properties(walk, a.properties.get(i), b.property(a.properties.get(i).name)));
        for (int i = 0; all.holds() && i < a.calls.size(); i++)
            all = all.and(signatures(walk, a.calls.get(i), b.calls.get(i)));
        for (int i = 0; all.holds() && i < a.constructors.size(); i++)
            all = all.and(signatures(walk, a.constructors.get(i), b.constructors.get(i)));
        for (int i = 0; all.holds() && i < a.indexes.size(); i++) {
            IndexSignature own = a.indexes.get(i);
            IndexSignature twin = b.indexes.stream()
                    .filter(other -> other.key() == own.key())
                    .findFirst()
                    .orElse(null);
            all = twin == null || twin.readonly() != own.readonly()
                    ? Outcome.NO
                    : all.and(walk.relate(own.value(), twin.value()));
        }
        return all;
    }

    private Outcome properties(Walk walk, Property a, @Nullable Property b) {
        int compared = Property.HIDDEN | Property.OPTIONAL | Property.READONLY;
        if (b == null || (a.flags & compared) != (b.flags & compared) || (a.has(Property.HIDDEN) && a.site != b.site))
            return Outcome.NO;
        return walk.relate(ops.unions.presentType(a), ops.unions.presentType(b));
    }

    private Outcome signatures(Walk walk, Signature a, Signature b) {
        Outcome[] all = {Outcome.YES};
        boolean same = ops.signatures.match(a, b, false, true, true, (left, right) -> {
            all[0] = all[0].and(walk.relate(left, right));
            return all[0].holds();
        });
        return same ? all[0] : Outcome.NO;
    }
}
