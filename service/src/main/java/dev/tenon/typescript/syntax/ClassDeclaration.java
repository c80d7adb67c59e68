package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** A class. */
public final class ClassDeclaration extends Statement implements ClassLike {
    Parts parts;

    public ClassDeclaration(Parts parts) {
        super(Kind.CLASS_DECLARATION);
        this.parts = parts;
    }

    @Override
    public Parts parts() {
        return parts;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        parts.forEachChild(action);
    }
}
