package dev.tenon.compat;

import dev.tenon.types.model.Site;

/** What a comparison must ask of a language, about the declarations of either version. */
public interface Declarations {
    boolean isInStandardLibrary(Site declaration);

    /** The text of the doc comments on it; empty if it has none. */
    String docComment(Site declaration);

    /** Whether a declaration, and all that it depends on, is known to be the same in both versions. */
    default boolean isUnchanged(Site old, Site now) {
        return false;
    }

    /** Whether the language itself keeps a declaration out of the interface, whatever tags the request skips. */
    default boolean isInternal(Site declaration) {
        return false;
    }

    /** Whether a class forbids subclasses. */
    default boolean isFinal(Site declaration) {
        return false;
    }
}
