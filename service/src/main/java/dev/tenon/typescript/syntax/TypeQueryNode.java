package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** {@code typeof a.b}. The name is an Identifier or a QualifiedName. */
public final class TypeQueryNode extends TypeNode {
    private final Node name;
    private final List<TypeNode> typeArguments;

    public TypeQueryNode(Node name, List<TypeNode> typeArguments) {
        super(Kind.TYPE_QUERY);
        this.name = name;
        this.typeArguments = typeArguments;
    }

    public Node name() {
        return name;
    }

    public List<TypeNode> typeArguments() {
        return typeArguments;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(name, action);
        visit(typeArguments, action);
    }
}
