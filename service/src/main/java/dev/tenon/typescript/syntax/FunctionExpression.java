package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code function () {}} as a value. */
public final class FunctionExpression extends Expression implements FunctionLike {
    private final @Nullable Identifier name;
    Header header;
    private final Block body;

    public FunctionExpression(@Nullable Identifier name, Header header, Block body) {
        super(Kind.FUNCTION_EXPRESSION);
        this.name = name;
        this.header = header;
        this.body = body;
    }

    @Override
    public @Nullable Identifier name() {
        return name;
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public Block body() {
        return body;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(name, action);
        header.forEachChild(action);
        visit(body, action);
    }
}
