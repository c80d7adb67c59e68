package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code export as namespace A}. */
public final class GlobalExportDeclaration extends Statement implements Named {
    private final Identifier name;

    public GlobalExportDeclaration(Identifier name) {
        super(Kind.GLOBAL_EXPORT_DECLARATION);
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
