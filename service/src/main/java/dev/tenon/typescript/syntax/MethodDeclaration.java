package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A method or a method signature. */
public final class MethodDeclaration extends Member implements FunctionLike {
    private final List<Decorator> decorators;
    private final Node name;
    Header header;
    private final @Nullable Block body;

    public MethodDeclaration(List<Decorator> decorators, Node name, Header header, @Nullable Block body) {
        super(Kind.METHOD_DECLARATION);
        this.decorators = decorators;
        this.name = name;
        this.header = header;
        this.body = body;
    }

    public List<Decorator> decorators() {
        return decorators;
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
