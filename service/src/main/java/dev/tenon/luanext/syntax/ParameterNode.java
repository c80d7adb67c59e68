package dev.tenon.luanext.syntax;

import org.jspecify.annotations.Nullable;

/** It has no target if it is a bare {@code ...}, or only a type. */
public record ParameterNode(
        int start,
        int end,
        @Nullable Pattern target,
        boolean optional,
        boolean rest,
        @Nullable TypeNode type,
        @Nullable Expr fallback)
        implements Node {
    public Expr.@Nullable Name name() {
        return target instanceof Pattern.Bind bind ? bind.name() : null;
    }
}
