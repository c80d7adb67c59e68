package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code * as a} in an export. */
public final class NamespaceExport extends Node implements Named {
    private final Identifier name;

    public NamespaceExport(Identifier name) {
        super(Kind.NAMESPACE_EXPORT);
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
