package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code ...x} in an array literal or among arguments. */
public final class SpreadElement extends Expression {
    private final Expression expression;

    public SpreadElement(Expression expression) {
        super(Kind.SPREAD_ELEMENT);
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
