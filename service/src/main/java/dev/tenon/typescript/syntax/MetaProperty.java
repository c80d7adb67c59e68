package dev.tenon.typescript.syntax;

import java.util.function.Consumer;

/** {@code new.target} or {@code import.meta}. */
public final class MetaProperty extends Expression {
    private final Token keyword;
    private final Identifier name;

    public MetaProperty(Token keyword, Identifier name) {
        super(Kind.META_PROPERTY);
        this.keyword = keyword;
        this.name = name;
    }

    public Token keyword() {
        return keyword;
    }

    public Identifier name() {
        return name;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(name, action);
    }
}
