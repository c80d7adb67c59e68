package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A parameter, a this parameter too. The name is an Identifier or a BindingPattern. */
public final class Parameter extends Node implements VariableLike {
    private final List<Decorator> decorators;
    private final Node name;

    @Nullable
    TypeNode type;

    private final @Nullable Expression initializer;

    public Parameter(List<Decorator> decorators, Node name, @Nullable TypeNode type, @Nullable Expression initializer) {
        super(Kind.PARAMETER);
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

    public boolean isThis() {
        return name instanceof Identifier plain && plain.text().equals("this");
    }

    /** Whether it also declares a property of the class. */
    public boolean isProperty() {
        return has(Modifiers.PARAMETER_PROPERTY) && parent() instanceof ConstructorDeclaration;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(decorators, action);
        visit(name, action);
        visit(type, action);
        visit(initializer, action);
    }
}
