package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** A template. It has one more text than expressions. */
public final class TemplateExpression extends Expression {
    private final List<String> texts;
    private final List<Expression> expressions;

    public TemplateExpression(List<String> texts, List<Expression> expressions) {
        super(Kind.TEMPLATE_EXPRESSION);
        this.texts = texts;
        this.expressions = expressions;
    }

    public List<String> texts() {
        return texts;
    }

    public List<Expression> expressions() {
        return expressions;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(expressions, action);
    }
}
