package dev.tenon.typescript.syntax;

/** {@code this}. */
public final class ThisExpression extends Expression {

    public ThisExpression() {
        super(Kind.THIS_EXPRESSION);
    }
}
