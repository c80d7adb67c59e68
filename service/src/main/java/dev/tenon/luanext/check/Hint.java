package dev.tenon.luanext.check;

import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.types.inference.InferenceContext;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.operator.Operators;
import org.jspecify.annotations.Nullable;

/**
 * The type that an expression is expected to have.
 *
 * @param context while a call's type arguments are inferred; the type may then mention its type parameters
 * @param skips what {@link dev.tenon.types.inference.Argument} says to leave unchecked for now
 */
record Hint(Type type, @Nullable InferenceContext context, int skips) {
    static @Nullable Hint of(@Nullable Type type) {
        return type == null || type.is(Kinds.ANY) ? null : new Hint(type, null, 0);
    }

    /** For a part of the same expression. */
    Hint with(Type other) {
        return new Hint(other, context, skips);
    }

    /** The type, with what is known so far in place of each type parameter that is being inferred. */
    Type settled(LuaTypes luaTypes, Operators ops) {
        if (context == null || context.expectedMapper == null) return luaTypes.concrete(type);
        Mapper expected = context.expectedMapper;
        return luaTypes.concrete(ops.unions.map(
                type, member -> member instanceof TypeParameter parameter ? expected.map(parameter) : member));
    }
}
