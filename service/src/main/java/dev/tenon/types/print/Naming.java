package dev.tenon.types.print;

import dev.tenon.types.model.Site;
import org.jspecify.annotations.Nullable;

/** Says what a declaration is called in the place where a type is shown. */
@FunctionalInterface
public interface Naming {
    /** Null if it has no name there. An alias, class or interface is then written out. */
    @Nullable
    String nameOf(Site declaration);
}
