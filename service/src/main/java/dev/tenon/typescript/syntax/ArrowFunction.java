package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** An arrow function. The body is a Block or an Expression. */
public final class ArrowFunction extends Expression implements FunctionLike {
    Header header;
    private final Node body;

    public ArrowFunction(Header header, Node body) {
        super(Kind.ARROW_FUNCTION);
        this.header = header;
        this.body = body;
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public Node body() {
        return body;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        header.forEachChild(action);
        visit(body, action);
    }
}
