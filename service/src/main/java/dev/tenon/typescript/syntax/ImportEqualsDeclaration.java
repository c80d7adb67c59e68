package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code import a = b.c}, or {@code import a = require("m")} whose reference is a StringLiteral. */
public final class ImportEqualsDeclaration extends Statement implements Named {
    private final boolean typeOnly;
    private final Identifier name;
    private final Node reference;

    public ImportEqualsDeclaration(boolean typeOnly, Identifier name, Node reference) {
        super(Kind.IMPORT_EQUALS_DECLARATION);
        this.typeOnly = typeOnly;
        this.name = name;
        this.reference = reference;
    }

    public boolean typeOnly() {
        return typeOnly;
    }

    @Override
    public Identifier name() {
        return name;
    }

    public Node reference() {
        return reference;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(name, action);
        visit(reference, action);
    }
}
