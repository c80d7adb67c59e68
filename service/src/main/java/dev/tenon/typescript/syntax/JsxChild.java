package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One child of an element. Text has no expression, and a spread has {@link Modifiers#REST}. Blank lines and empty braces are no children. */
public final class JsxChild extends Node {
    private final @Nullable Expression expression;

    public JsxChild(@Nullable Expression expression) {
        super(Kind.JSX_CHILD);
        this.expression = expression;
    }

    public @Nullable Expression expression() {
        return expression;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(expression, action);
    }
}
