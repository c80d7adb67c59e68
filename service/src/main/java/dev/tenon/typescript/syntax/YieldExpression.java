package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code yield a}, or {@code yield* a} which delegates. */
public final class YieldExpression extends Expression {
    private final boolean delegates;
    private final @Nullable Expression expression;

    public YieldExpression(boolean delegates, @Nullable Expression expression) {
        super(Kind.YIELD_EXPRESSION);
        this.delegates = delegates;
        this.expression = expression;
    }

    public boolean delegates() {
        return delegates;
    }

    public @Nullable Expression expression() {
        return expression;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(expression, action);
    }
}
