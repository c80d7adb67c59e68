package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** What follows {@code extends} or {@code implements}. */
public final class HeritageType extends TypeNode {
    private final Expression expression;
    List<TypeNode> typeArguments;

    public HeritageType(Expression expression, List<TypeNode> typeArguments) {
        super(Kind.HERITAGE_TYPE);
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
