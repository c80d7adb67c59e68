package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code await a}. */
public final class AwaitExpression extends Expression {
    private final Expression expression;

    public AwaitExpression(Expression expression) {
        super(Kind.AWAIT_EXPRESSION);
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
