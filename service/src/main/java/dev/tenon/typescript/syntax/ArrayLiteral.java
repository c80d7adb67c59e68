package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** {@code [a, , ...b]}, as a value or as an assignment's target. */
public final class ArrayLiteral extends Expression {
    private final List<Expression> elements;

    public ArrayLiteral(List<Expression> elements) {
        super(Kind.ARRAY_LITERAL);
        this.elements = elements;
    }

    public List<Expression> elements() {
        return elements;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(elements, action);
    }
}
