package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** {@code switch}. */
public final class SwitchStatement extends Statement {
    private final Expression expression;
    private final List<CaseClause> clauses;

    public SwitchStatement(Expression expression, List<CaseClause> clauses) {
        super(Kind.SWITCH_STATEMENT);
        this.expression = expression;
        this.clauses = clauses;
    }

    public Expression expression() {
        return expression;
    }

    public List<CaseClause> clauses() {
        return clauses;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(expression, action);
        visit(clauses, action);
    }
}
