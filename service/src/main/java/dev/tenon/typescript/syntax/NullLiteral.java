package dev.tenon.typescript.syntax;

/** {@code null}. */
public final class NullLiteral extends Expression {

    public NullLiteral() {
        super(Kind.NULL_LITERAL);
    }
}
