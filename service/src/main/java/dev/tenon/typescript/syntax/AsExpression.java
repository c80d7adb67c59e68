package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code a as T} or {@code <T>a}. The type is null for {@code as const}. */
public final class AsExpression extends Expression {
    private final Expression expression;
    private final @Nullable TypeNode type;

    public AsExpression(Expression expression, @Nullable TypeNode type) {
        super(Kind.AS_EXPRESSION);
        this.expression = expression;
        this.type = type;
    }

    public Expression expression() {
        return expression;
    }

    public @Nullable TypeNode type() {
        return type;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(expression, action);
        visit(type, action);
    }
}
