package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code [a]} as a member's name. */
public final class ComputedName extends Node {
    private final Expression expression;

    public ComputedName(Expression expression) {
        super(Kind.COMPUTED_NAME);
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
