package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code [key: K]: T}. A valid one has one parameter. */
public final class IndexSignature extends Member {
    private final List<Parameter> parameters;
    private final @Nullable TypeNode type;

    public IndexSignature(List<Parameter> parameters, @Nullable TypeNode type) {
        super(Kind.INDEX_SIGNATURE);
        this.parameters = parameters;
        this.type = type;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public @Nullable TypeNode type() {
        return type;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(parameters, action);
        visit(type, action);
    }
}
