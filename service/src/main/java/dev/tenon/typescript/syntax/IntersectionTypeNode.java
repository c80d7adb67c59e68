package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** {@code A & B}. */
public final class IntersectionTypeNode extends TypeNode {
    private final List<TypeNode> types;

    public IntersectionTypeNode(List<TypeNode> types) {
        super(Kind.INTERSECTION_TYPE);
        this.types = types;
    }

    public List<TypeNode> types() {
        return types;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(types, action);
    }
}
