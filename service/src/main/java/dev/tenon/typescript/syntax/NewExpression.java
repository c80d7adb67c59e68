package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** {@code new C(a)} or {@code new C}. */
public final class NewExpression extends Expression {
    private final Expression callee;
    private final List<TypeNode> typeArguments;
    private final List<Expression> arguments;

    public NewExpression(Expression callee, List<TypeNode> typeArguments, List<Expression> arguments) {
        super(Kind.NEW_EXPRESSION);
        this.callee = callee;
        this.typeArguments = typeArguments;
        this.arguments = arguments;
    }

    public Expression callee() {
        return callee;
    }

    public List<TypeNode> typeArguments() {
        return typeArguments;
    }

    public List<Expression> arguments() {
        return arguments;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(callee, action);
        visit(typeArguments, action);
        visit(arguments, action);
    }
}
