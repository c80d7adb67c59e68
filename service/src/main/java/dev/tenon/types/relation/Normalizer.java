package dev.tenon.types.relation;

import static dev.tenon.types.model.Kinds.CONDITIONAL;
import static dev.tenon.types.model.Kinds.INDEXED;
import static dev.tenon.types.model.Kinds.NON_PRIMITIVE;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.PRIMITIVE;
import static dev.tenon.types.model.Kinds.SUBSTITUTION;
import static dev.tenon.types.model.Kinds.UNION;
import static dev.tenon.types.model.Kinds.VOID;

import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.SubstitutionType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Tuples;
import java.util.Arrays;
import java.util.List;

/** Brings a type into the form in which the rules expect it. */
final class Normalizer {
    private final Operators ops;

    Normalizer(Operators ops) {
        this.ops = ops;
    }

    Type normalize(Type written, boolean asTarget) {
        Type type = written;
        for (Type next = once(type, asTarget); next != type; next = once(type, asTarget)) {
            ops.types.budget().spend();
            type = next;
        }
        return type;
    }

    private Type once(Type type, boolean asTarget) {
        if (type instanceof ReferenceType reference) {
            // One that mentions no type parameter cannot expand without end, so it keeps its own identity.
            if (reference.deferred != null && reference.deferred.scope().length > 0)
                return ops.types.reference(reference.blueprint, reference.arguments());
            if (!Tuples.isGenericTuple(type)) return type;
            Type[] elements = Arrays.stream(reference.arguments())
                    .map(element -> ops.simplifier.simplify(element, asTarget))
                    .toArray(Type[]::new);
            return Arrays.equals(elements, reference.arguments())
                    ? type
                    : ops.tuples.tuple(reference.shape(), elements);
        }
        if (type instanceof CompositeType composite) {
            Type reduced = ops.structure.reduced(type);
            if (reduced != type || type.is(UNION) || !type.includes(INDEXED | CONDITIONAL | SUBSTITUTION))
                return reduced;
            if (!composite.anyMember(part -> part.is(NULLISH) || ops.structure.isEmptyShape(part))) return type;
            List<Type> parts = Arrays.stream(composite.members)
                    .map(part -> normalize(part, asTarget))
                    .toList();
            return parts.equals(Arrays.asList(composite.members)) ? type : ops.intersections.of(parts);
        }
        if (type instanceof SubstitutionType both) return asTarget ? both.base : ops.generics.bothOf(both);
        return type.is(INDEXED | CONDITIONAL) ? ops.simplifier.simplify(type, asTarget) : type.regular();
    }

    /** {@code T} in place of {@code T | null | undefined}, for a source that is certainly neither. */
    Type withoutNullishFor(Type source, Type target) {
        if (!(target instanceof UnionType union) || union.members.length > 3) return target;
        if (!source.is((PRIMITIVE & ~(NULLISH | VOID)) | OBJECT | NON_PRIMITIVE)) return target;
        Type last = union.members[union.members.length - 1];
        return union.members[union.members.length - 2].is(NULLISH) && !last.is(NULLISH)
                ? normalize(last, true)
                : target;
    }
}
