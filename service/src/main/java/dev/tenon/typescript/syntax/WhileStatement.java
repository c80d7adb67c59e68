package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code while}. */
public final class WhileStatement extends Statement {
    private final Expression condition;
    private final Statement body;

    public WhileStatement(Expression condition, Statement body) {
        super(Kind.WHILE_STATEMENT);
        this.condition = condition;
        this.body = body;
    }

    public Expression condition() {
        return condition;
    }

    public Statement body() {
        return body;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(condition, action);
        visit(body, action);
    }
}
