package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code (T)}. */
public final class ParenthesizedTypeNode extends TypeNode {
    private final TypeNode type;

    public ParenthesizedTypeNode(TypeNode type) {
        super(Kind.PARENTHESIZED_TYPE);
        this.type = type;
    }

    public TypeNode type() {
        return type;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(type, action);
    }
}
