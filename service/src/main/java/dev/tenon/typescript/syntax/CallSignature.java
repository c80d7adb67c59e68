package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code (a: A): B} or {@code new (a: A): B} as a member. */
public final class CallSignature extends Member implements FunctionLike {
    private final boolean isConstructor;
    private final Header header;

    public CallSignature(boolean isConstructor, Header header) {
        super(Kind.CALL_SIGNATURE);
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
