package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** What an element passes to its component: attributes, as property assignments and spreads, and children. One with no value has {@code true}. */
public final class JsxProps extends Expression {
    private final List<Member> attributes;
    private final List<JsxChild> children;

    public JsxProps(List<Member> attributes, List<JsxChild> children) {
        super(Kind.JSX_PROPS);
        this.attributes = attributes;
        this.children = children;
    }

    public List<Member> attributes() {
        return attributes;
    }

    public List<JsxChild> children() {
        return children;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(attributes, action);
        visit(children, action);
    }
}
