package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code try}. */
public final class TryStatement extends Statement {
    private final Block block;
    private final @Nullable CatchClause catchClause;
    private final @Nullable Block finallyBlock;

    public TryStatement(Block block, @Nullable CatchClause catchClause, @Nullable Block finallyBlock) {
        super(Kind.TRY_STATEMENT);
        this.block = block;
        this.catchClause = catchClause;
        this.finallyBlock = finallyBlock;
    }

    public Block block() {
        return block;
    }

    public @Nullable CatchClause catchClause() {
        return catchClause;
    }

    public @Nullable Block finallyBlock() {
        return finallyBlock;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(block, action);
        visit(catchClause, action);
        visit(finallyBlock, action);
    }
}
