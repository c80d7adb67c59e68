package dev.tenon.compat;

import dev.tenon.source.Span;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import org.jspecify.annotations.Nullable;

/** Why a use of an old type fails with the new one: a path of steps that ends in a fault. */
sealed interface Break {
    /** How a step leads inwards. */
    enum Way {
        NAMESPACE_MEMBER,
        PROPERTY,
        WRITE,
        IMPLEMENTATION,
        PARAMETER,
        CONSTRUCTOR,
        RESULT,
        LISTED_RESULT,
        ELEMENT,
        TYPE_ARGUMENT
    }

    /**
     * @param path the piece that it adds to the member path
     * @param oldPlace where the part is declared in each version, if that is known
     */
    record Step(
            Way way,
            String path,
            @Nullable Span oldPlace,
            @Nullable Span newPlace,
            Break cause) implements Break {}

    /** @param detail a Type, a Signature, a Property or a word, for the faults that name one */
    record End(
            Fault fault,
            Use use,
            Type old,
            Type now,
            @Nullable Object detail) implements Break {}

    default End end() {
        Break next = this;
        while (next instanceof Step step) next = step.cause();
        return (End) next;
    }

    static Break of(Fault fault, Use use, Type old, Type now) {
        return new End(fault, use, old, now, null);
    }

    static @Nullable Break through(Way way, String path, @Nullable Break cause) {
        return cause == null ? null : new Step(way, path, null, null, cause);
    }

    static @Nullable Span placeOf(@Nullable Site site) {
        return site == null ? null : site.span;
    }
}
