package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** A call, of {@code super} too. */
public final class CallExpression extends Expression {
    private final Expression callee;
    private final boolean questionDot;
    private final boolean inChain;
    private final List<TypeNode> typeArguments;
    private final List<Expression> arguments;

    public CallExpression(
            Expression callee,
            boolean questionDot,
            boolean inChain,
            List<TypeNode> typeArguments,
            List<Expression> arguments) {
        super(Kind.CALL_EXPRESSION);
        this.callee = callee;
        this.questionDot = questionDot;
        this.inChain = inChain;
        this.typeArguments = typeArguments;
        this.arguments = arguments;
    }

    public Expression callee() {
        return callee;
    }

    public boolean questionDot() {
        return questionDot;
    }

    public boolean inChain() {
        return inChain;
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
