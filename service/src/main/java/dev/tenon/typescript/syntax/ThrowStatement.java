package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code throw}. */
public final class ThrowStatement extends Statement {
    private final Expression expression;

    public ThrowStatement(Expression expression) {
        super(Kind.THROW_STATEMENT);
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
