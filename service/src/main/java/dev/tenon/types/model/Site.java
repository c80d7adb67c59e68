package dev.tenon.types.model;

import dev.tenon.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The place where a type is written. A front end makes one for each declaration or piece of syntax, and all
 * instantiations share it: that is how the relation tells a type that expands without end from a long one.
 */
public final class Site {
    /** The declared name, or empty. */
    public final String name;

    public final @Nullable Span span;
    /** The front end's symbol or node. */
    public final @Nullable Object declaration;

    private final int hash;

    public Site(String name, @Nullable Span span, @Nullable Object declaration) {
        this.name = name;
        this.span = span;
        this.declaration = declaration;
        this.hash = name.hashCode() + (span == null ? 0 : span.file().hashCode() * 31 + span.start() * 0x9E3779B1);
    }

    /** For what the engine makes up. */
    public static Site synthetic(String name) {
        return new Site(name, null, null);
    }

    int compareTo(Site other) {
        if (span != null && other.span != null) return span.compareTo(other.span);
        return span == other.span ? name.compareTo(other.name) : span == null ? -1 : 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
