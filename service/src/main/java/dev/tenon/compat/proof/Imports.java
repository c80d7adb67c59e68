package dev.tenon.compat.proof;

import dev.tenon.types.model.Site;
import org.jspecify.annotations.Nullable;

/** What a consumer of one entry can import. */
public interface Imports {
    /** The module's name, or null where its declarations are global. */
    @Nullable
    String specifier();

    /** The dotted name under which both versions export a declaration, or the name of a global one. */
    @Nullable
    String nameOf(Site declaration);

    boolean isValue(String export);

    boolean isStandard(Site declaration);
}
