package dev.tenon.typescript.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function, method, accessor, constructor, signature or function type. */
public interface FunctionLike extends Named, Generic {
    @Override
    default @Nullable Node name() {
        return null;
    }

    /** A this parameter is among them. */
    List<Parameter> parameters();

    @Nullable
    TypeNode returnType();

    /** A Block, or an arrow function's Expression. */
    default @Nullable Node body() {
        return null;
    }

    default boolean isAsync() {
        return node().has(Modifiers.ASYNC);
    }

    default boolean isGenerator() {
        return node().has(Modifiers.GENERATOR);
    }
}
