package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** {@code f<T>} with no call. */
public final class InstantiationExpression extends Expression {
    private final Expression expression;
    private final List<TypeNode> typeArguments;

    public InstantiationExpression(Expression expression, List<TypeNode> typeArguments) {
        super(Kind.INSTANTIATION_EXPRESSION);
        this.expression = expression;
        this.typeArguments = typeArguments;
    }

    public Expression expression() {
        return expression;
    }

    public List<TypeNode> typeArguments() {
        return typeArguments;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(expression, action);
        visit(typeArguments, action);
    }
}
