package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A type parameter. Its modifiers are in, out and const. */
public final class TypeParameter extends Node implements Named {
    private final Identifier name;
    private final @Nullable TypeNode constraint;
    private final @Nullable TypeNode defaultType;

    public TypeParameter(Identifier name, @Nullable TypeNode constraint, @Nullable TypeNode defaultType) {
        super(Kind.TYPE_PARAMETER);
        this.name = name;
        this.constraint = constraint;
        this.defaultType = defaultType;
    }

    @Override
    public Identifier name() {
        return name;
    }

    public @Nullable TypeNode constraint() {
        return constraint;
    }

    public @Nullable TypeNode defaultType() {
        return defaultType;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(name, action);
        visit(constraint, action);
        visit(defaultType, action);
    }
}
