package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code T[K]}. */
public final class IndexedAccessTypeNode extends TypeNode {
    private final TypeNode objectType;
    private final TypeNode indexType;

    public IndexedAccessTypeNode(TypeNode objectType, TypeNode indexType) {
        super(Kind.INDEXED_ACCESS_TYPE);
        this.objectType = objectType;
        this.indexType = indexType;
    }

    public TypeNode objectType() {
        return objectType;
    }

    public TypeNode indexType() {
        return indexType;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(objectType, action);
        visit(indexType, action);
    }
}
