package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.ABSTRACT;
import static dev.tenon.types.model.Kinds.ABSTRACT_VALUE;
import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.SUBSTITUTION;
import static dev.tenon.types.model.Kinds.TOP;

import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Memo;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.SubstitutionType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import org.jspecify.annotations.Nullable;

/** Tells which types are still too abstract for an operator to work on. */
public final class Generics {
    private static final int AS_OBJECT = 1;
    private static final int AS_INDEX = 2;

    private final Operators ops;
    private final Types types;

    Generics(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
    }

    /** What a type parameter stands for when nothing is known of it. */
    public Type top() {
        return types.dialect.typing().isGradual() ? types.any : types.unknown;
    }

    public boolean isGeneric(Type type) {
        return genericity(type) != 0;
    }

    /** Whether its members are not known yet. */
    public boolean isGenericObject(Type type) {
        return (genericity(type) & AS_OBJECT) != 0;
    }

    /** Whether the keys that it stands for are not known yet. */
    public boolean isGenericIndex(Type type) {
        return (genericity(type) & AS_INDEX) != 0;
    }

    private int genericity(Type type) {
        if (!type.has(Traits.VARIABLE)) return 0;
        if (type instanceof SubstitutionType both) return genericity(both.base) | genericity(both.known);
        if (type instanceof CompositeType composite) {
            Integer known = type.recall(Memo.GENERICITY);
            if (known != null) return known;
            int all = 0;
            for (Type member : composite.members) all |= genericity(member);
            return types.remember(type, Memo.GENERICITY, all);
        }
        if (type.is(ABSTRACT_VALUE)) return AS_OBJECT | AS_INDEX;
        if (type.is(ABSTRACT)) return Templates.isPattern(type) ? 0 : AS_INDEX;
        return isGenericMapped(type) || Tuples.isGenericTuple(type) ? AS_OBJECT : 0;
    }

    /** Whether it is a mapped type whose keys are not known yet. */
    public boolean isGenericMapped(Type type) {
        if (!(type instanceof MappedType mapped) || !type.has(Traits.VARIABLE)) return false;
        Type keys = ops.mapped.keys(mapped);
        if (isGenericIndex(keys)) return true;
        Type name = ops.mapped.nameFor(mapped, keys);
        return name != null && isGenericIndex(name);
    }

    /** A type variable of which more is known here than its constraint. */
    public Type substitution(Type base, Type known) {
        return known.is(TOP) || known == base || base.is(ANY) ? base : types.substitution(base, known);
    }

    public Type noInfer(Type type) {
        return canHoldInferences(type) ? types.substitution(type, types.unknown) : type;
    }

    private boolean canHoldInferences(Type type) {
        if (type instanceof CompositeType composite) return composite.anyMember(this::canHoldInferences);
        if (type instanceof SubstitutionType inner) return !inner.isNoInfer() && canHoldInferences(inner.base);
        return type.is(OBJECT) ? !ops.structure.isEmptyShape(type) : type.is(ABSTRACT) && !Templates.isPattern(type);
    }

    public static boolean isNoInfer(Type type) {
        return type instanceof SubstitutionType substitution && substitution.isNoInfer();
    }

    /** All that is known of a substitution's value. */
    public Type bothOf(SubstitutionType type) {
        return type.isNoInfer() ? type.base : ops.intersection(type.known, type.base);
    }

    /** The type variable itself, without what a conditional's branch knows of it. */
    public Type plainVariable(Type type) {
        if (type instanceof SubstitutionType both && !both.isNoInfer()) return plainVariable(both.base);
        if (type instanceof IndexedType access && (access.object.is(SUBSTITUTION) || access.index.is(SUBSTITUTION))) {
            return ops.indexed.of(plainVariable(access.object), plainVariable(access.index));
        }
        return type;
    }

    /** Whether it is, or is made from, a {@code const} type parameter, so that literals given for it stay as they are. */
    public boolean isConstVariable(Type type) {
        return isConstVariable(type, 0);
    }

    private boolean isConstVariable(@Nullable Type type, int depth) {
        if (type == null || depth >= 5 || !type.has(Traits.VARIABLE)) return false;
        if (type instanceof TypeParameter parameter) return parameter.hasModifier(TypeParameter.CONST);
        if (type instanceof CompositeType composite)
            return composite.anyMember(member -> isConstVariable(member, depth));
        if (type instanceof IndexedType access) return isConstVariable(access.object, depth + 1);
        if (type instanceof ConditionalType) return isConstVariable(ops.constraints.of(type), depth + 1);
        if (type instanceof SubstitutionType both) return isConstVariable(both.base, depth);
        if (type instanceof MappedType mapped) return isConstVariable(ops.mapped.homomorphicVariable(mapped), depth);
        if (type instanceof ReferenceType tuple && tuple.isTuple()) {
            for (int i = 0; i < tuple.shape().size(); i++) {
                if (tuple.shape().at(i) == Element.VARIADIC && isConstVariable(tuple.arguments()[i], depth))
                    return true;
            }
        }
        return false;
    }
}
