package dev.tenon.luanext.syntax;

import java.util.List;

/** Statements that share a scope. */
public record Block(int start, int end, List<Stmt> statements) implements Node {
    @Override
    public void visitChildren(Children children) {
        children.of(this);
    }
}
