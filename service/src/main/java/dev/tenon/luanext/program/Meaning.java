package dev.tenon.luanext.program;

import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * What a name leads to, past all imports: a declaration, a namespace, or with neither, something untyped or already reported.
 *
 * @param typeOnly whether an {@code import type} or {@code export type} lay on the way
 * @param fromLua what is asked of a Lua module, which only its annotations give a type
 */
public record Meaning(
        @Nullable Symbol symbol,
        @Nullable Namespace namespace,
        boolean typeOnly,
        @Nullable LuaName fromLua) {
    /** A field of what a Lua file returns, or a type that an annotation declares. */
    public record LuaName(BoundFile module, String name) {}

    public Meaning(@Nullable Symbol symbol, @Nullable Namespace namespace, boolean typeOnly) {
        this(symbol, namespace, typeOnly, null);
    }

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
