package dev.tenon.luanext.program;

import dev.tenon.luanext.binding.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * What a name leads to, past all imports: a declaration, a namespace, or with neither, something untyped or already reported.
 *
 * @param typeOnly whether an {@code import type} or {@code export type} lay on the way
 */
public record Meaning(@Nullable Symbol symbol, @Nullable Namespace namespace, boolean typeOnly) {
    public static final Meaning UNTYPED = new Meaning(null, null, false);

    static Meaning of(Namespace namespace) {
        return new Meaning(null, namespace, false);
    }

    public boolean isUntyped() {
        return symbol == null && namespace == null;
    }

    Meaning restricted(boolean toTypes) {
        return toTypes && !isUntyped() ? new Meaning(symbol, namespace, true) : this;
    }
}
