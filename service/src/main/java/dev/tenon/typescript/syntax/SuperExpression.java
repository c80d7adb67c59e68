package dev.tenon.typescript.syntax;

/** {@code super}. */
public final class SuperExpression extends Expression {

    public SuperExpression() {
        super(Kind.SUPER_EXPRESSION);
    }
}
