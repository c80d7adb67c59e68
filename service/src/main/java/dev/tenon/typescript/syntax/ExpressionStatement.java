package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** An expression that stands alone. */
public final class ExpressionStatement extends Statement {
    private final Expression expression;

    ExpressionStatement(Expression expression) {
        super(Kind.EXPRESSION_STATEMENT);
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
