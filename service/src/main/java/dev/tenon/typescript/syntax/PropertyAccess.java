package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code a.b}. The name is an Identifier or a PrivateName. It is in a chain at or after a {@code ?.}. */
public final class PropertyAccess extends Expression {
    private final Expression expression;
    private final boolean questionDot;
    private final boolean inChain;
    private final Expression name;

    public PropertyAccess(Expression expression, boolean questionDot, boolean inChain, Expression name) {
        super(Kind.PROPERTY_ACCESS);
        this.expression = expression;
        this.questionDot = questionDot;
        this.inChain = inChain;
        this.name = name;
    }

    public Expression expression() {
        return expression;
    }

    public boolean questionDot() {
        return questionDot;
    }

    public boolean inChain() {
        return inChain;
    }

    public Expression name() {
        return name;
    }

    public String nameText() {
        return name instanceof Identifier plain ? plain.text() : ((PrivateName) name).text();
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(expression, action);
        visit(name, action);
    }
}
