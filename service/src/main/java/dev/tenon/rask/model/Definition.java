package dev.tenon.rask.model;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.rask.syntax.Decl;
import dev.tenon.rask.syntax.Ident;
import dev.tenon.rask.syntax.Node;
import dev.tenon.source.Span;
import org.jspecify.annotations.Nullable;

/** Something declared in a file. Its parts are filled in while a program is resolved, and never change after that. */
public abstract sealed class Definition implements Symbol permits TypeDef, FuncDef, ConstDef {
    public final String name;
    public final Unit unit;
    public final Decl.Header header;

    /** Where its name is written. */
    public final Span span;

    Definition(Unit unit, Decl.Header header, Ident name) {
        this.name = name.text();
        this.unit = unit;
        this.header = header;
        this.span = unit.span(name);
    }

    public boolean isLibrary() {
        return unit.namespace().library;
    }

    public boolean isPublic() {
        return header.isPublic() || isLibrary();
    }

    public boolean has(String attribute) {
        return header.attributes().contains(attribute);
    }

    /** Whether it has one of the attributes that mean something only in the library. */
    public boolean isMarked(String attribute) {
        return isLibrary() && has(attribute);
    }

    /** Why code in a scope may not use a member that this holds or is, as the end of a sentence; or null if it may. */
    public @Nullable String whyHidden(Decl.Visibility visibility, Type owner, TypeScope from) {
        if (visibility == Decl.Visibility.PUBLIC || isLibrary()) return null;
        if (unit.namespace() != from.unit().namespace()) return " of " + owner.quoted() + " is not public";
        Type self = from.self();
        boolean inside = self != null && self.head() == owner.head();
        return visibility == Decl.Visibility.PRIVATE && !inside
                ? " is private to the methods of " + owner.quoted()
                : null;
    }

    /** Points a diagnostic at a place in this definition, unless that is in the library, which users cannot open. */
    public Diagnostic relate(Diagnostic diagnostic, Node place, String note) {
        return isLibrary() ? diagnostic : diagnostic.withRelated(unit.span(place), note);
    }

    public Diagnostic relate(Diagnostic diagnostic) {
        return isLibrary() ? diagnostic : diagnostic.withRelated(span, Reporter.quote(name) + " is declared here");
    }
}
