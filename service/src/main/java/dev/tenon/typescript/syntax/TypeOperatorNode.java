package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code keyof}, {@code readonly} or {@code unique} and its operand. */
public final class TypeOperatorNode extends TypeNode {
    private final Token operator;
    private final TypeNode operand;

    public TypeOperatorNode(Token operator, TypeNode operand) {
        super(Kind.TYPE_OPERATOR);
        this.operator = operator;
        this.operand = operand;
    }

    public Token operator() {
        return operator;
    }

    public TypeNode operand() {
        return operand;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(operand, action);
    }
}
