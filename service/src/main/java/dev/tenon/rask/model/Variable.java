package dev.tenon.rask.model;

import dev.tenon.diagnostic.Edit;
import dev.tenon.source.Span;
import org.jspecify.annotations.Nullable;

/** A local, a parameter, or a module constant as one body sees it. Two are the same only if they are one object. */
public final class Variable {
    /** What may be changed through it. */
    public enum Access {
        MUTABLE,
        READ_ONLY,
        /** Only assigning to the variable itself is refused, as for a {@code const} of the older edition. */
        FIXED,
        /** The plain {@code self} of a public method: assignments, and mutating calls on itself, are refused. */
        PUBLIC_SELF
    }

    /** What declared it, which tells how to make it mutable. */
    public enum Origin {
        LOCAL,
        PARAMETER,
        LOOP,
        BINDING,
        CONSTANT
    }

    public final String name;
    public final Type type;
    public final Access access;
    public final Origin origin;
    public final Span span;

    /** The edit that would let it be changed, where there is one. */
    public @Nullable Edit toMutable;

    /** Where it was discarded, on the path that is being checked. */
    public @Nullable Span discarded;

    public Variable(String name, Type type, Access access, Origin origin, Span span) {
        this.name = name;
        this.type = type;
        this.access = access;
        this.origin = origin;
        this.span = span;
    }
}
