package dev.tenon.rask.model;

import dev.tenon.rask.syntax.Decl;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A package, or a module of the library. */
public final class Namespace implements Symbol {
    /** A package's directory, or a module's name. */
    public final String name;

    public final boolean library;
    public final Map<String, Symbol> declared = new LinkedHashMap<>();
    public final Map<String, Symbol> imported = new LinkedHashMap<>();

    /** The names that it passes on from other packages. */
    public final Map<String, Import> exports = new LinkedHashMap<>();

    /** The packages whose public names it imports all at once. */
    public final List<Namespace> globs = new ArrayList<>(0);

    /** Whether it has a file that did not parse, so that it may have any name, and its types any member. */
    public boolean incomplete;

    /** Whether it imports all the names of a module that is not known. */
    public boolean hasUnknownGlob;

    /** An {@code import} or {@code export} where it is written. */
    public record Import(Unit unit, Decl.Import syntax) {}

    public Namespace(String name, boolean library) {
        this.name = name;
        this.library = library;
    }
}
