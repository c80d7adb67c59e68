package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** {@code {a, b: c = d, ...e}}. */
public final class ObjectPattern extends BindingPattern {
    private final List<BindingElement> elements;

    public ObjectPattern(List<BindingElement> elements) {
        super(Kind.OBJECT_PATTERN);
        this.elements = elements;
    }

    public List<BindingElement> elements() {
        return elements;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(elements, action);
    }
}
