package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One element of a tuple type. It may have {@link Modifiers#OPTIONAL} or {@link Modifiers#REST}. */
public final class TupleElementNode extends Node {
    private final @Nullable Identifier label;
    private final TypeNode type;

    public TupleElementNode(@Nullable Identifier label, TypeNode type) {
        super(Kind.TUPLE_ELEMENT);
        this.label = label;
        this.type = type;
    }

    public @Nullable Identifier label() {
        return label;
    }

    public TypeNode type() {
        return type;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(label, action);
        visit(type, action);
    }
}
