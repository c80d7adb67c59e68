package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One variable of a VariableStatement or a CatchClause. The name is an Identifier or a BindingPattern. */
public final class VariableDeclaration extends Node implements VariableLike {
    private final Node name;

    @Nullable
    TypeNode type;

    @Nullable
    Expression initializer;

    public VariableDeclaration(Node name, @Nullable TypeNode type, @Nullable Expression initializer) {
        super(Kind.VARIABLE_DECLARATION);
        this.name = name;
        this.type = type;
        this.initializer = initializer;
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

    /** A catch clause's variable counts as let. */
    public VariableKind variableKind() {
        return parent() instanceof VariableStatement statement ? statement.variableKind() : VariableKind.LET;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(name, action);
        visit(type, action);
        visit(initializer, action);
    }
}
