package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** A class as a value. */
public final class ClassExpression extends Expression implements ClassLike {
    Parts parts;

    public ClassExpression(Parts parts) {
        super(Kind.CLASS_EXPRESSION);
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
