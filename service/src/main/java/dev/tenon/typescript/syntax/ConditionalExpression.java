package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code a ? b : c}. */
public final class ConditionalExpression extends Expression {
    private final Expression condition;
    private final Expression whenTrue;
    private final Expression whenFalse;

    public ConditionalExpression(Expression condition, Expression whenTrue, Expression whenFalse) {
        super(Kind.CONDITIONAL_EXPRESSION);
        this.condition = condition;
        this.whenTrue = whenTrue;
        this.whenFalse = whenFalse;
    }

    public Expression condition() {
        return condition;
    }

    public Expression whenTrue() {
        return whenTrue;
    }

    public Expression whenFalse() {
        return whenFalse;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(condition, action);
        visit(whenTrue, action);
        visit(whenFalse, action);
    }
}
