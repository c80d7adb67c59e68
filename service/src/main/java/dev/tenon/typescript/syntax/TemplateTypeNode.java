package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** A template literal type. It has one more text than types. */
public final class TemplateTypeNode extends TypeNode {
    private final List<String> texts;
    private final List<TypeNode> types;

    public TemplateTypeNode(List<String> texts, List<TypeNode> types) {
        super(Kind.TEMPLATE_TYPE);
        this.texts = texts;
        this.types = types;
    }

    public List<String> texts() {
        return texts;
    }

    public List<TypeNode> types() {
        return types;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(types, action);
    }
}
