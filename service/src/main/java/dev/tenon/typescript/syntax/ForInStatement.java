package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code for ... in}. The initializer is a VariableStatement or an Expression. */
public final class ForInStatement extends Statement {
    private final Node initializer;
    private final Expression expression;
    private final Statement body;

    public ForInStatement(Node initializer, Expression expression, Statement body) {
        super(Kind.FOR_IN_STATEMENT);
        this.initializer = initializer;
        this.expression = expression;
        this.body = body;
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
