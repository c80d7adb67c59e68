package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A property of a class, interface or type literal. */
public final class PropertyDeclaration extends Member implements VariableLike {
    private final List<Decorator> decorators;
    private final Node name;

    @Nullable
    TypeNode type;

    private final @Nullable Expression initializer;

    public PropertyDeclaration(
            List<Decorator> decorators, Node name, @Nullable TypeNode type, @Nullable Expression initializer) {
        super(Kind.PROPERTY_DECLARATION);
        this.decorators = decorators;
        this.name = name;
        this.type = type;
        this.initializer = initializer;
    }

    public List<Decorator> decorators() {
        return decorators;
    }

    @Override
    public Node name() {
        return name;
    }

    @Override
    public @Nullable TypeNode type() {
        return type;
    }

    @Override
    public @Nullable Expression initializer() {
        return initializer;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(decorators, action);
        visit(name, action);
        visit(type, action);
        visit(initializer, action);
    }
}
