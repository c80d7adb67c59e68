package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code for (;;)}. The initializer is a VariableStatement or an Expression. */
public final class ForStatement extends Statement {
    private final @Nullable Node initializer;
    private final @Nullable Expression condition;
    private final @Nullable Expression update;
    private final Statement body;

    public ForStatement(
            @Nullable Node initializer, @Nullable Expression condition, @Nullable Expression update, Statement body) {
        super(Kind.FOR_STATEMENT);
        this.initializer = initializer;
        this.condition = condition;
        this.update = update;
        this.body = body;
    }

    public @Nullable Node initializer() {
        return initializer;
    }

    public @Nullable Expression condition() {
        return condition;
    }

    public @Nullable Expression update() {
        return update;
    }

    public Statement body() {
        return body;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(initializer, action);
        visit(condition, action);
        visit(update, action);
        visit(body, action);
    }
}
