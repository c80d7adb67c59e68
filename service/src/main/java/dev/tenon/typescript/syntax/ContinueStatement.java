package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code continue}. */
public final class ContinueStatement extends Statement {
    private final @Nullable Identifier label;

    public ContinueStatement(@Nullable Identifier label) {
        super(Kind.CONTINUE_STATEMENT);
        this.label = label;
    }

    public @Nullable Identifier label() {
        return label;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(label, action);
    }
}
