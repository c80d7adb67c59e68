package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** {@code A | B}. */
public final class UnionTypeNode extends TypeNode {
    private final List<TypeNode> types;

    public UnionTypeNode(List<TypeNode> types) {
        super(Kind.UNION_TYPE);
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
