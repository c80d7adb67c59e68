package dev.tenon.types.inference;

import dev.tenon.types.model.Type;
import org.jspecify.annotations.Nullable;

/** One argument of a call, as the language checks it. */
public interface Argument {
    /** Functions whose parameters need the expected type are left unchecked, as {@code Types.uncheckedFunction}. */
    int SKIP_CONTEXT_SENSITIVE = 1;
    /** Generic functions are left unchecked too, until the other arguments have had their say. */
    int SKIP_GENERIC_FUNCTIONS = 1 << 1;

    /**
     * Its type, given the parameter's. It is asked once for each pass over each overload that is tried.
     *
     * @param context while type arguments are inferred; the expected type then still mentions the type parameters
     */
    Type check(Type expected, @Nullable InferenceContext context, int skips);

    /** Whether it holds a function whose parameters take their types from the call. */
    default boolean isContextSensitive() {
        return false;
    }

    /** For an argument that stands for any number of values, the array of them. {@link #check} gives the type of each. */
    default @Nullable Type spread() {
        return null;
    }

    /** An argument whose type is known. */
    static Argument of(Type type) {
        return (expected, context, skips) -> type;
    }
}
