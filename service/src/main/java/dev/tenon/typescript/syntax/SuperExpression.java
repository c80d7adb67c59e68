package dev.tenon.typescript.syntax;

/** {@code super}. */
public final class SuperExpression extends Expression {

    SuperExpression() {
        super(Kind.SUPER_EXPRESSION);
    }
}
