package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** An at sign and its expression. */
public final class Decorator extends Node {
    private final Expression expression;

    public Decorator(Expression expression) {
        super(Kind.DECORATOR);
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
