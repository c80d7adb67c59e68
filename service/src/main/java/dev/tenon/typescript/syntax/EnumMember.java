package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One member of an enum. */
public final class EnumMember extends Node implements Named {
    private final Node name;
    private final @Nullable Expression initializer;

    public EnumMember(Node name, @Nullable Expression initializer) {
        super(Kind.ENUM_MEMBER);
        this.name = name;
        this.initializer = initializer;
    }

    @Override
    public Node name() {
        return name;
    }

    public @Nullable Expression initializer() {
        return initializer;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(name, action);
        visit(initializer, action);
    }
}
