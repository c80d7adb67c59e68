package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code a} in an object literal, or {@code a = b} in an assignment's target. */
public final class ShorthandProperty extends Member implements Named {
    private final Identifier name;
    private final @Nullable Expression defaultValue;

    public ShorthandProperty(Identifier name, @Nullable Expression defaultValue) {
        super(Kind.SHORTHAND_PROPERTY);
        this.name = name;
        this.defaultValue = defaultValue;
    }

    @Override
    public Identifier name() {
        return name;
    }

    public @Nullable Expression defaultValue() {
        return defaultValue;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(name, action);
        visit(defaultValue, action);
    }
}
