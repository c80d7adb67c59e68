package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code catch}. */
public final class CatchClause extends Node {
    private final @Nullable VariableDeclaration variable;
    private final Block block;

    public CatchClause(@Nullable VariableDeclaration variable, Block block) {
        super(Kind.CATCH_CLAUSE);
        this.variable = variable;
        this.block = block;
    }

    public @Nullable VariableDeclaration variable() {
        return variable;
    }

    public Block block() {
        return block;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(variable, action);
        visit(block, action);
    }
}
