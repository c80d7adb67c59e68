package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code static {}}. */
public final class StaticBlock extends Member {
    private final Block body;

    public StaticBlock(Block body) {
        super(Kind.STATIC_BLOCK);
        this.body = body;
    }

    public Block body() {
        return body;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(body, action);
    }
}
