package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** A string, number, bigint or boolean literal. A minus sign is folded into the literal. */
public final class LiteralTypeNode extends TypeNode {
    private final Expression literal;

    public LiteralTypeNode(Expression literal) {
        super(Kind.LITERAL_TYPE);
        this.literal = literal;
    }

    public Expression literal() {
        return literal;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(literal, action);
    }
}
