package dev.tenon.luanext.syntax;

import org.jspecify.annotations.Nullable;

/** {@code Name extends constraint = fallback}. */
public record TypeParameterNode(
        int start,
        int end,
        Expr.Name name,
        @Nullable TypeNode constraint,
        @Nullable TypeNode fallback) implements Node {}
