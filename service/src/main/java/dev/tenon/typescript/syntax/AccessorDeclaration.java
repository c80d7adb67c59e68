package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A getter or a setter. */
public final class AccessorDeclaration extends Member implements FunctionLike {
    private final List<Decorator> decorators;
    private final boolean isGetter;
    private final Node name;
    Header header;
    private final @Nullable Block body;

    public AccessorDeclaration(
            List<Decorator> decorators, boolean isGetter, Node name, Header header, @Nullable Block body) {
        super(Kind.ACCESSOR_DECLARATION);
        this.decorators = decorators;
        this.isGetter = isGetter;
        this.name = name;
        this.header = header;
        this.body = body;
    }

    public List<Decorator> decorators() {
        return decorators;
    }

    public boolean isGetter() {
        return isGetter;
    }

    @Override
    public Node name() {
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
        visit(decorators, action);
        visit(name, action);
        header.forEachChild(action);
        visit(body, action);
    }
}
