package dev.tenon.typescript.syntax;

import dev.tenon.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A triple-slash reference. The span is that of its value.
 *
 * @param mode its {@code resolution-mode}
 */
public record Reference(
        Target target, String value, @Nullable String mode, Span span) {
    /** The attribute that holds the value. */
    public enum Target {
        PATH,
        TYPES,
        LIB
    }
}
