package dev.tenon.typescript.syntax;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A class's constructor, or one of its overloads. */
public final class ConstructorDeclaration extends Member implements FunctionLike {
    Header header;
    private final @Nullable Block body;

    public ConstructorDeclaration(Header header, @Nullable Block body) {
        super(Kind.CONSTRUCTOR_DECLARATION);
        this.header = header;
        this.body = body;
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
        header.forEachChild(action);
        visit(body, action);
    }
}
