package dev.tenon.typescript.syntax;

/** {@code this} as a type. */
public final class ThisTypeNode extends TypeNode {

    public ThisTypeNode() {
        super(Kind.THIS_TYPE);
    }
}
