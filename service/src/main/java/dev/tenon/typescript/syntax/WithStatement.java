package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code with}. */
public final class WithStatement extends Statement {
    private final Expression expression;
    private final Statement body;

    public WithStatement(Expression expression, Statement body) {
        super(Kind.WITH_STATEMENT);
        this.expression = expression;
        this.body = body;
    }

    public Expression expression() {
        return expression;
    }

    public Statement body() {
        return body;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(expression, action);
        visit(body, action);
    }
}
