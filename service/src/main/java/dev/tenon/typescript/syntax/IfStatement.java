package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code if}. */
public final class IfStatement extends Statement {
    private final Expression condition;
    private final Statement thenBranch;
    private final @Nullable Statement elseBranch;

    public IfStatement(Expression condition, Statement thenBranch, @Nullable Statement elseBranch) {
        super(Kind.IF_STATEMENT);
        this.condition = condition;
        this.thenBranch = thenBranch;
        this.elseBranch = elseBranch;
    }

    public Expression condition() {
        return condition;
    }

    public Statement thenBranch() {
        return thenBranch;
    }

    public @Nullable Statement elseBranch() {
        return elseBranch;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(condition, action);
        visit(thenBranch, action);
        visit(elseBranch, action);
    }
}
