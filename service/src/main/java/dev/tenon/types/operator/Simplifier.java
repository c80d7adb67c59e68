package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.ABSTRACT;
import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.CONDITIONAL;
import static dev.tenon.types.model.Kinds.INDEXED;
import static dev.tenon.types.model.Kinds.INTERSECTION;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NUMBER;
import static dev.tenon.types.model.Kinds.NUMBER_LIKE;

import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Memo;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.SubstitutionType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.model.UnionType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rewrites deferred indexed access and conditional types into equal forms that the relation has rules for. */
public final class Simplifier {
    private final Operators ops;
    private final Types types;

    Simplifier(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
    }

    /** @param writing whether the type is a target, where a union of keys means the intersection of their types */
    public Type simplify(Type type, boolean writing) {
        if (!type.is(INDEXED | CONDITIONAL)) return type;
        Memo<Type> memo = writing ? Memo.WRITE_FORM : Memo.READ_FORM;
        Type known = type.recall(memo);
        if (known != null) return known;
        // A type that needs its own simplified form stays as it is.
        types.remember(type, memo, type);
        types.budget().enter();
        Type result = type instanceof IndexedType access
                ? indexed(access, writing)
                : conditional((ConditionalType) type, writing);
        types.budget().leave();
        return types.remember(type, memo, result);
    }

    private Type indexed(IndexedType type, boolean writing) {
        Type object = simplify(type.object, writing);
        Type index = simplify(type.index, writing);
        if (index instanceof UnionType keys) {
            List<Type> each = new ArrayList<>();
            for (Type key : keys.members) each.add(simplify(ops.indexed.of(object, key), writing));
            return writing ? ops.intersections.of(each) : ops.unions.of(each);
        }
        Type distributed = index.is(ABSTRACT) ? null : distributeOverObject(object, index, writing);
        if (distributed != null) return distributed;
        if (Tuples.isGenericTuple(object) && index.is(NUMBER_LIKE)) {
            ReferenceType tuple = (ReferenceType) object;
            Type values = ops.tuples.valuesIn(tuple, index.is(NUMBER) ? 0 : tuple.shape().fixedLength, 0, writing);
            if (values != null) return values;
        }
        if (object instanceof MappedType mapped
                && ops.generics.isGenericMapped(mapped)
                && !ops.mapped.renames(mapped)) {
            return ops.unions.map(ops.mapped.valueAt(mapped, type.index), member -> simplify(member, writing));
        }
        return type;
    }

    /** {@code (A | B)[K]} as {@code A[K] | B[K]}, and likewise for an intersection; or null. */
    public @Nullable Type distributeOverObject(Type object, Type index, boolean writing) {
        if (!(object instanceof CompositeType parts) || (object.is(INTERSECTION) && ops.keys.isDeferred(object)))
            return null;
        List<Type> each = new ArrayList<>();
        for (Type part : parts.members) each.add(simplify(ops.indexed.of(part, index), writing));
        return writing || object.is(INTERSECTION) ? ops.intersections.of(each) : ops.unions.of(each);
    }

    /** {@code T extends U ? T : never} and its opposite are {@code T} or {@code never} when the test is certain. */
    private Type conditional(ConditionalType type, boolean writing) {
        Type whenTrue = ops.conditionals.whenTrue(type);
        Type whenFalse = ops.conditionals.whenFalse(type);
        Type check = ops.generics.plainVariable(type.check);
        boolean extracts = whenFalse.is(NEVER) && isJust(whenTrue, check);
        boolean excludes = whenTrue.is(NEVER) && isJust(whenFalse, check);
        if (!extracts && !excludes) return type;
        boolean dynamic = type.check.is(ANY);
        if (!dynamic
                && ops.judge.isAssignable(
                        ops.instantiator.restrictive(type.check), ops.instantiator.restrictive(type.bound))) {
            return extracts ? simplify(whenTrue, writing) : types.never;
        }
        if (dynamic) return simplify(extracts ? whenTrue : whenFalse, writing);
        if (!ops.intersection(type.check, type.bound).is(NEVER)) return type;
        return extracts ? types.never : simplify(whenFalse, writing);
    }

    private boolean isJust(Type branch, Type check) {
        return ops.generics.plainVariable(branch instanceof SubstitutionType inner ? inner.base : branch) == check;
    }
}
