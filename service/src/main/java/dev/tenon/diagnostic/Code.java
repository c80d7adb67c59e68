package dev.tenon.diagnostic;

import java.util.Locale;

/** A stable name for a kind of diagnostic. {@link CommonCode} has the shared ones, and each language an enum of its own. */
public interface Code {
    /** The enum constant's name. */
    String name();

    /** The name that clients see, such as {@code not-assignable}. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    default Category category() {
        return Category.SEMANTIC;
    }
}
