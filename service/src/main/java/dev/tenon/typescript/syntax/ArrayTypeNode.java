package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code T[]}. */
public final class ArrayTypeNode extends TypeNode {
    private final TypeNode element;

    public ArrayTypeNode(TypeNode element) {
        super(Kind.ARRAY_TYPE);
        this.element = element;
    }

    public TypeNode element() {
        return element;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(element, action);
    }
}
