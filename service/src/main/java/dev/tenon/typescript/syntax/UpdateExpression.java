package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code ++} or {@code --}, before or after its operand. */
public final class UpdateExpression extends Expression {
    private final Token operator;
    private final boolean prefix;
    private final Expression operand;

    public UpdateExpression(Token operator, boolean prefix, Expression operand) {
        super(Kind.UPDATE_EXPRESSION);
        this.operator = operator;
        this.prefix = prefix;
        this.operand = operand;
    }

    public Token operator() {
        return operator;
    }

    public boolean prefix() {
        return prefix;
    }

    public Expression operand() {
        return operand;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(operand, action);
    }
}
