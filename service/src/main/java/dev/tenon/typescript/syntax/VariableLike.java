package dev.tenon.typescript.syntax;

import org.jspecify.annotations.Nullable;

/** A variable, parameter, property or binding element. */
public interface VariableLike extends Named {
    @Override
    Node name();

    /** The annotation. */
    default @Nullable TypeNode type() {
        return null;
    }

    @Nullable
    Expression initializer();
}
