package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code infer T extends C}. */
public final class InferTypeNode extends TypeNode {
    private final TypeParameter parameter;

    public InferTypeNode(TypeParameter parameter) {
        super(Kind.INFER_TYPE);
        this.parameter = parameter;
    }

    public TypeParameter parameter() {
        return parameter;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(parameter, action);
    }
}
