package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** {@code A.B<C>}. The name is an Identifier or a QualifiedName. */
public final class TypeReferenceNode extends TypeNode {
    private final Node name;
    private final List<TypeNode> typeArguments;

    public TypeReferenceNode(Node name, List<TypeNode> typeArguments) {
        super(Kind.TYPE_REFERENCE);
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
