package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code a[b]}. */
public final class ElementAccess extends Expression {
    private final Expression expression;
    private final boolean questionDot;
    private final boolean inChain;
    private final Expression index;

    public ElementAccess(Expression expression, boolean questionDot, boolean inChain, Expression index) {
        super(Kind.ELEMENT_ACCESS);
        this.expression = expression;
        this.questionDot = questionDot;
        this.inChain = inChain;
        this.index = index;
    }

    public Expression expression() {
        return expression;
    }

    public boolean questionDot() {
        return questionDot;
    }

    public boolean inChain() {
        return inChain;
    }

    public Expression index() {
        return index;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(expression, action);
        visit(index, action);
    }
}
