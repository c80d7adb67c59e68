package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code export default a} or {@code export = a}. */
public final class ExportAssignment extends Statement {
    private final boolean isExportEquals;
    Expression expression;

    public ExportAssignment(boolean isExportEquals, Expression expression) {
        super(Kind.EXPORT_ASSIGNMENT);
        this.isExportEquals = isExportEquals;
        this.expression = expression;
    }

    public boolean isExportEquals() {
        return isExportEquals;
    }

    public Expression expression() {
        return expression;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(expression, action);
    }
}
