package dev.tenon.typescript.resolve;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What one attempt to find a module looks for.
 *
 * @param requires whether packages are read as CommonJS reads them
 * @param exact whether names must be whole, with no extension or index added, as Node has it for ECMAScript modules
 */
record Search(Set<Sought> sought, boolean requires, boolean exact) {
    /** The sorts of file. */
    enum Sought {
        SOURCE,
        DECLARATION,
        JAVASCRIPT,
        JSON,
        CONFIGURATION
    }

    boolean seeks(Sought sort) {
        return sought.contains(sort);
    }

    boolean admits(Extension extension) {
        if (extension == Extension.JSON) return seeks(Sought.JSON) || seeks(Sought.CONFIGURATION);
        return seeks(
                extension.isDeclaration()
                        ? Sought.DECLARATION
                        : extension.isTypeScript() ? Sought.SOURCE : Sought.JAVASCRIPT);
    }

    Search seeking(Set<Sought> other) {
        return new Search(other, requires, exact);
    }

    Search lenient() {
        return new Search(sought, requires, false);
    }

    /** One search for what has types, and then one for the rest. */
    List<Search> typesFirst() {
        Set<Sought> typed = EnumSet.of(Sought.SOURCE, Sought.DECLARATION);
        typed.retainAll(sought);
        Set<Sought> others = EnumSet.copyOf(sought);
        others.removeAll(typed);
        return typed.isEmpty() || others.isEmpty() ? List.of(this) : List.of(seeking(typed), seeking(others));
    }
}
