package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** Statements in braces. */
public final class Block extends Statement {
    List<Statement> statements;

    public Block(List<Statement> statements) {
        super(Kind.BLOCK);
        this.statements = statements;
    }

    public List<Statement> statements() {
        return statements;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(statements, action);
    }
}
