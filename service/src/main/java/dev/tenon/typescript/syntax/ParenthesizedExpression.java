package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code (a)}. */
public final class ParenthesizedExpression extends Expression {
    Expression expression;

    public ParenthesizedExpression(Expression expression) {
        super(Kind.PARENTHESIZED_EXPRESSION);
        this.expression = expression;
    }

    public Expression expression() {
        return expression;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(expression, action);
    }
}
