package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code break}. */
public final class BreakStatement extends Statement {
    private final @Nullable Identifier label;

    public BreakStatement(@Nullable Identifier label) {
        super(Kind.BREAK_STATEMENT);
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
