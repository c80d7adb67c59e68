package dev.tenon.types.operator;

import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import org.jspecify.annotations.Nullable;

/** What the operators must ask of the relation and of inference, which are built on top of them. */
public interface Judge {
    boolean isAssignable(Type source, Type target);

    boolean isSubtype(Type source, Type target);

    boolean isStrictSubtype(Type source, Type target);

    boolean isIdentical(Type a, Type b);

    /**
     * Finds the {@code infer} parameters of a conditional type by matching its two sides.
     *
     * @param check null while it is still abstract
     * @param outer what the type parameters in their constraints stand for
     */
    Mapper inferMatch(TypeParameter[] inferred, @Nullable Type check, Type bound, @Nullable Mapper outer);
}
