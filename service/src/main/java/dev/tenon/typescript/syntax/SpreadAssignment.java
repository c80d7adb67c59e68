package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code ...a} in an object literal. */
public final class SpreadAssignment extends Member {
    private final Expression expression;

    public SpreadAssignment(Expression expression) {
        super(Kind.SPREAD_ASSIGNMENT);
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
