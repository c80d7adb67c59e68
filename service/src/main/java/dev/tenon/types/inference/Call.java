package dev.tenon.types.inference;

import dev.tenon.types.model.Type;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A call to resolve.
 *
 * @param typeArguments as written; empty where they are to be inferred
 * @param receiver the type of {@code this}, or null where it is not to be checked
 * @param expected gives what the result is expected to be. It is asked only for a generic signature.
 * @param uninferred the type argument for which nothing speaks, where that is not the top type
 */
public record Call(
        List<? extends Argument> arguments,
        Type[] typeArguments,
        @Nullable Supplier<Type> receiver,
        Supplier<Optional<Expected>> expected,
        @Nullable Type uninferred) {
    public Call(
            List<? extends Argument> arguments,
            Type[] typeArguments,
            @Nullable Supplier<Type> receiver,
            Supplier<Optional<Expected>> expected) {
        this(arguments, typeArguments, receiver, expected, null);
    }

    /**
     * @param around the generic call that this one is an argument of, whose type parameters the type may mention
     * @param onlyHint whether it comes from a destructuring pattern, and may shape arguments but not be a type argument
     */
    public record Expected(Type type, @Nullable InferenceContext around, boolean onlyHint) {}
}
