package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code for ... of}. The initializer is a VariableStatement or an Expression. */
public final class ForOfStatement extends Statement {
    private final boolean isAwait;
    private final Node initializer;
    private final Expression expression;
    private final Statement body;

    public ForOfStatement(boolean isAwait, Node initializer, Expression expression, Statement body) {
        super(Kind.FOR_OF_STATEMENT);
        this.isAwait = isAwait;
        this.initializer = initializer;
        this.expression = expression;
        this.body = body;
    }

    public boolean isAwait() {
        return isAwait;
    }

    public Node initializer() {
        return initializer;
    }

    public Expression expression() {
        return expression;
    }

    public Statement body() {
        return body;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(initializer, action);
        visit(expression, action);
        visit(body, action);
    }
}
