package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code a: b} in an object literal. */
public final class PropertyAssignment extends Member implements Named {
    private final Node name;
    Expression initializer;

    public PropertyAssignment(Node name, Expression initializer) {
        super(Kind.PROPERTY_ASSIGNMENT);
        this.name = name;
        this.initializer = initializer;
    }

    @Override
    public Node name() {
        return name;
    }

    public Expression initializer() {
        return initializer;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(name, action);
        visit(initializer, action);
    }
}
