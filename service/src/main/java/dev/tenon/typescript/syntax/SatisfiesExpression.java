package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code a satisfies T}. */
public final class SatisfiesExpression extends Expression {
    private final Expression expression;
    private final TypeNode type;

    public SatisfiesExpression(Expression expression, TypeNode type) {
        super(Kind.SATISFIES_EXPRESSION);
        this.expression = expression;
        this.type = type;
    }

    public Expression expression() {
        return expression;
    }

    public TypeNode type() {
        return type;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(expression, action);
        visit(type, action);
    }
}
