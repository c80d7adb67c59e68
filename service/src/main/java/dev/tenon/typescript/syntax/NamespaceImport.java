package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code * as a} in an import. */
public final class NamespaceImport extends Node implements Named {
    private final Identifier name;

    public NamespaceImport(Identifier name) {
        super(Kind.NAMESPACE_IMPORT);
        this.name = name;
    }

    @Override
    public Identifier name() {
        return name;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(name, action);
    }
}
