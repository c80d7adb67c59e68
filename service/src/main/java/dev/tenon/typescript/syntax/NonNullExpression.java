package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code a!}. It is in a chain when an optional chain goes on after it. */
public final class NonNullExpression extends Expression {
    private final Expression expression;
    private final boolean inChain;

    public NonNullExpression(Expression expression, boolean inChain) {
        super(Kind.NON_NULL_EXPRESSION);
        this.expression = expression;
        this.inChain = inChain;
    }

    public Expression expression() {
        return expression;
    }

    public boolean inChain() {
        return inChain;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(expression, action);
    }
}
