package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** The root of a file. */
public final class SourceFileNode extends Node {
    List<Statement> statements;

    public SourceFileNode(List<Statement> statements) {
        super(Kind.SOURCE_FILE);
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
