package dev.tenon.luanext.syntax;

import org.jspecify.annotations.Nullable;

/**
 * It has no target if it is a bare {@code ...}, or only a type.
 *
 * @param onlyType whether it is written as a type with no colon before it, as a function type allows
 */
public record ParameterNode(
        int start,
        int end,
        @Nullable Pattern target,
        boolean optional,
        boolean rest,
        @Nullable TypeNode type,
        @Nullable Expr fallback,
        boolean onlyType)
        implements Node {
    ParameterNode(
            int start,
            int end,
            @Nullable Pattern target,
            boolean optional,
            boolean rest,
            @Nullable TypeNode type,
            @Nullable Expr fallback) {
        this(start, end, target, optional, rest, type, fallback, false);
    }

    public Expr.@Nullable Name name() {
        return target instanceof Pattern.Bind bind ? bind.name() : null;
    }
}
