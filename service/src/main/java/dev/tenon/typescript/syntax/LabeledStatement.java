package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code label: statement}. */
public final class LabeledStatement extends Statement {
    private final Identifier label;
    private final Statement body;

    public LabeledStatement(Identifier label, Statement body) {
        super(Kind.LABELED_STATEMENT);
        this.label = label;
        this.body = body;
    }

    public Identifier label() {
        return label;
    }

    public Statement body() {
        return body;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(label, action);
        visit(body, action);
    }
}
