package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code return}. */
public final class ReturnStatement extends Statement {
    @Nullable
    Expression expression;

    public ReturnStatement(@Nullable Expression expression) {
        super(Kind.RETURN_STATEMENT);
        this.expression = expression;
    }

    public @Nullable Expression expression() {
        return expression;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(expression, action);
    }
}
