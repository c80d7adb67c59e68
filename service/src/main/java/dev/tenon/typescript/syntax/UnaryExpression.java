package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** One of {@code + - ~ ! typeof void delete} and its operand. */
public final class UnaryExpression extends Expression {
    private final Token operator;
    private final Expression operand;

    public UnaryExpression(Token operator, Expression operand) {
        super(Kind.UNARY_EXPRESSION);
        this.operator = operator;
        this.operand = operand;
    }

    public Token operator() {
        return operator;
    }

    public Expression operand() {
        return operand;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(operand, action);
    }
}
