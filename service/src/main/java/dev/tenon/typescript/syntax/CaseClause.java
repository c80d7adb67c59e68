package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A case, or the default when it has no test. */
public final class CaseClause extends Node {
    private final @Nullable Expression test;
    private final List<Statement> statements;

    public CaseClause(@Nullable Expression test, List<Statement> statements) {
        super(Kind.CASE_CLAUSE);
        this.test = test;
        this.statements = statements;
    }

    public @Nullable Expression test() {
        return test;
    }

    public List<Statement> statements() {
        return statements;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(test, action);
        visit(statements, action);
    }
}
