package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code A.B}. The left is an Identifier or a QualifiedName. */
public final class QualifiedName extends Node {
    private final Node left;
    private final Identifier right;

    public QualifiedName(Node left, Identifier right) {
        super(Kind.QUALIFIED_NAME);
        this.left = left;
        this.right = right;
    }

    public Node left() {
        return left;
    }

    public Identifier right() {
        return right;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(left, action);
        visit(right, action);
    }
}
