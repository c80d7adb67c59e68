package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code do ... while}. */
public final class DoStatement extends Statement {
    private final Statement body;
    private final Expression condition;

    public DoStatement(Statement body, Expression condition) {
        super(Kind.DO_STATEMENT);
        this.body = body;
        this.condition = condition;
    }

    public Statement body() {
        return body;
    }

    public Expression condition() {
        return condition;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(body, action);
        visit(condition, action);
    }
}
