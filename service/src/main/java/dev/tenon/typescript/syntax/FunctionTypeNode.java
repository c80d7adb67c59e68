package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code (a: A) => B} or {@code new (a: A) => B}, which may have {@link Modifiers#ABSTRACT}. */
public final class FunctionTypeNode extends TypeNode implements FunctionLike {
    private final boolean isConstructor;
    private final Header header;

    public FunctionTypeNode(boolean isConstructor, Header header) {
        super(Kind.FUNCTION_TYPE);
        this.isConstructor = isConstructor;
        this.header = header;
    }

    public boolean isConstructor() {
        return isConstructor;
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        header.forEachChild(action);
    }
}
