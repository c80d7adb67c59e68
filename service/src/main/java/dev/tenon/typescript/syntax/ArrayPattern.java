package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** {@code [a, , ...b]}. An element is a BindingElement or an OmittedExpression. */
public final class ArrayPattern extends BindingPattern {
    private final List<Node> elements;

    public ArrayPattern(List<Node> elements) {
        super(Kind.ARRAY_PATTERN);
        this.elements = elements;
    }

    public List<Node> elements() {
        return elements;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(elements, action);
    }
}
