package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One part of a pattern. The name is an Identifier or a BindingPattern. */
public final class BindingElement extends Node implements VariableLike {
    private final @Nullable Node propertyName;
    private final Node name;
    private final @Nullable Expression initializer;

    public BindingElement(@Nullable Node propertyName, Node name, @Nullable Expression initializer) {
        super(Kind.BINDING_ELEMENT);
        this.propertyName = propertyName;
        this.name = name;
        this.initializer = initializer;
    }

    public @Nullable Node propertyName() {
        return propertyName;
    }

    @Override
    public Node name() {
        return name;
    }

    @Override
    public @Nullable Expression initializer() {
        return initializer;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(propertyName, action);
        visit(name, action);
        visit(initializer, action);
    }
}
