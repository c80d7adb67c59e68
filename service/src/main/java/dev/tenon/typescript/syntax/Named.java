package dev.tenon.typescript.syntax;

import org.jspecify.annotations.Nullable;

/** A node that declares something, usually by name. */
public interface Named {
    @Nullable
    Node name();

    default Node node() {
        return (Node) this;
    }
}
