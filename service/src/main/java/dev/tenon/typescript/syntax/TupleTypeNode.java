package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** {@code [A, B?, ...C]}. */
public final class TupleTypeNode extends TypeNode {
    private final List<TupleElementNode> elements;

    public TupleTypeNode(List<TupleElementNode> elements) {
        super(Kind.TUPLE_TYPE);
        this.elements = elements;
    }

    public List<TupleElementNode> elements() {
        return elements;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(elements, action);
    }
}
