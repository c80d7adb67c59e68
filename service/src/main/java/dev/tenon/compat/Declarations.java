package dev.tenon.compat;

import dev.tenon.source.Span;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import java.util.List;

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

    /** The namespaces around it, each followed by a dot. */
    default String namespaceOf(Site declaration) {
        return "";
    }

    /** Whether it belongs to a package that the library depends on. */
    default boolean isInDependency(Site declaration) {
        return false;
    }

    /** Whether it may have more members than are known, since something that it extends is missing. */
    default boolean hasMissingBase(Site declaration) {
        return false;
    }

    /** The whole text of the declaration that has this part, without a body of statements. */
    Span extentOf(Site declaration, Span part);

    /** The type aliases that its text mentions, directly or through others. The furthest come first. */
    List<NamedAlias> aliasesIn(Site declaration);

    /** An alias and what it stands for, which does not remember the alias if it is a primitive or was joined with more. */
    record NamedAlias(Site site, Type type) {}
}
