package dev.tenon.typescript.check;

import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.syntax.MetaProperty;
import dev.tenon.typescript.syntax.Node;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something whose type can be narrowed: a variable or {@code this}, or a path of properties from one.
 *
 * @param object what it is a property of, or null for a root
 * @param name a root's symbol or keyword; a property's name, or the symbol of the constant that holds its key
 * @param text how a root is spelt, which rules most names out without resolving them
 */
record Reference(@Nullable Reference object, Object name, String text) {
    static final Reference THIS = new Reference(null, "this", "this");
    static final Reference SUPER = new Reference(null, "super", "super");

    static Reference to(MetaProperty meta) {
        return new Reference(null, meta.keyword(), "");
    }

    static Reference to(Symbol variable, String text) {
        return new Reference(null, variable, text);
    }

    /** The whole that the names of a pattern, or the parameters of a function, are the parts of. */
    static Reference toParts(Node holder) {
        return new Reference(null, holder, "");
    }

    Reference dot(Object property) {
        return new Reference(this, property, "");
    }

    // Written out, since a record's own are slow to warm up, and these run for every name that is read.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reference that && name.equals(that.name) && Objects.equals(object, that.object);
    }

    @Override
    public int hashCode() {
        return object == null ? name.hashCode() : object.hashCode() * 31 + name.hashCode();
    }
}
