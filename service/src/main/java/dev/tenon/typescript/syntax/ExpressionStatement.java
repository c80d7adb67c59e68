package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An expression that stands alone. */
public final class ExpressionStatement extends Statement {
    private final Expression expression;

    @Nullable
    TypeNode type;

    public ExpressionStatement(Expression expression) {
        super(Kind.EXPRESSION_STATEMENT);
        this.expression = expression;
    }

    public Expression expression() {
        return expression;
    }

    /** In JavaScript, the type that a doc comment gives the property that it names or assigns. */
    public @Nullable TypeNode type() {
        return type;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(type, action);
        visit(expression, action);
    }
}
