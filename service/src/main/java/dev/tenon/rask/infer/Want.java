package dev.tenon.rask.infer;

import dev.tenon.rask.model.Type;
import dev.tenon.rask.relation.Coercions;
import dev.tenon.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * What the place of an expression asks of it.
 *
 * @param declared where the type is written, if it is
 */
record Want(Type type, Use use, @Nullable Span declared) {
    /** How the value is used. From {@code VALUE} on, it must coerce to the type. */
    enum Use {
        /** Not at all, so branches need not agree. */
        NONE,
        /** As whatever it is. */
        FREE,
        /** As whatever it is, but a literal or closure takes its form from the type. */
        HINT,
        VALUE,
        /** As a part of a tuple literal, where {@code f32} widens. */
        PART,
        ARGUMENT,
        /** As an argument that, if it is a closure, may change its parameter. */
        LENDING_ARGUMENT,
        RETURN
    }

    static final Want UNUSED = new Want(Type.UNKNOWN, Use.NONE, null);
    static final Want FREE = new Want(Type.UNKNOWN, Use.FREE, null);
    static final Want BOOL = of(Type.BOOL);
    static final Want STRING = of(Type.STRING);

    /** For the operands of something that is wrong or unknown itself. */
    static final Want ANYTHING = of(Type.UNKNOWN);

    static Want of(Type type) {
        return of(type, null);
    }

    static Want of(Type type, @Nullable Span declared) {
        return new Want(type, Use.VALUE, declared);
    }

    static Want hint(Type type) {
        return new Want(type, Use.HINT, null);
    }

    boolean demands() {
        return use.compareTo(Use.VALUE) >= 0;
    }

    Coercions.Site site() {
        if (use == Use.ARGUMENT || use == Use.LENDING_ARGUMENT) return Coercions.Site.ARGUMENT;
        return use == Use.RETURN ? Coercions.Site.RETURN : Coercions.Site.PLAIN;
    }

    /** The type without the wrappers that a coercion would add: what a literal here should become. Null if nothing is asked. */
    @Nullable
    Type core() {
        if (use.compareTo(Use.HINT) < 0) return null;
        Type core = type.resolved();
        if (use == Use.RETURN && core.is(Type.Kind.RESULT)) core = core.arg(0);
        while (core.is(Type.Kind.OPTIONAL)) core = core.arg(0);
        return core;
    }
}
