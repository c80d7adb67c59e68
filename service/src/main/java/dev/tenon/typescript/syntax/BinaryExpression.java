package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** Any binary operator, with assignments and the comma. */
public final class BinaryExpression extends Expression {
    private final Expression left;
    private final Token operator;
    private final int operatorStart;
    Expression right;

    public BinaryExpression(Expression left, Token operator, int operatorStart, Expression right) {
        super(Kind.BINARY_EXPRESSION);
        this.left = left;
        this.operator = operator;
        this.operatorStart = operatorStart;
        this.right = right;
    }

    public Expression left() {
        return left;
    }

    public Token operator() {
        return operator;
    }

    public int operatorStart() {
        return operatorStart;
    }

    public Expression right() {
        return right;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(left, action);
        visit(right, action);
    }
}
