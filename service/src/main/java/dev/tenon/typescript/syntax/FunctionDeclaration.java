package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A function, or one of its overloads. */
public final class FunctionDeclaration extends Statement implements FunctionLike {
    private final @Nullable Identifier name;
    Header header;
    private final @Nullable Block body;

    public FunctionDeclaration(@Nullable Identifier name, Header header, @Nullable Block body) {
        super(Kind.FUNCTION_DECLARATION);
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
    public @Nullable Block body() {
        return body;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(name, action);
        header.forEachChild(action);
        visit(body, action);
    }
}
