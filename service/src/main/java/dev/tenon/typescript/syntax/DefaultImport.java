package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** The a of {@code import a from "m"}. */
public final class DefaultImport extends Node implements Named {
    private final Identifier name;

    public DefaultImport(Identifier name) {
        super(Kind.DEFAULT_IMPORT);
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
