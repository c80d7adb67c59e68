package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** A tag and its template. */
public final class TaggedTemplate extends Expression {
    private final Expression tag;
    private final List<TypeNode> typeArguments;
    private final TemplateExpression template;

    public TaggedTemplate(Expression tag, List<TypeNode> typeArguments, TemplateExpression template) {
        super(Kind.TAGGED_TEMPLATE);
        this.tag = tag;
        this.typeArguments = typeArguments;
        this.template = template;
    }

    public Expression tag() {
        return tag;
    }

    public List<TypeNode> typeArguments() {
        return typeArguments;
    }

    public TemplateExpression template() {
        return template;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(tag, action);
        visit(typeArguments, action);
        visit(template, action);
    }
}
