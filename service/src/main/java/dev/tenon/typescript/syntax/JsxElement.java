package dev.tenon.typescript.syntax;

import dev.tenon.source.Span;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code <a b={c}>d</a>}. The tag of an intrinsic element is a StringLiteral, and that of a fragment an empty one. */
public final class JsxElement extends Expression {
    private final Expression tag;
    private final List<TypeNode> typeArguments;
    private final JsxProps props;
    private final @Nullable Expression closingTag;

    public JsxElement(Expression tag, List<TypeNode> typeArguments, JsxProps props, @Nullable Expression closingTag) {
        super(Kind.JSX_ELEMENT);
        this.tag = tag;
        this.typeArguments = typeArguments;
        this.props = props;
        this.closingTag = closingTag;
    }

    public Expression tag() {
        return tag;
    }

    public List<TypeNode> typeArguments() {
        return typeArguments;
    }

    public JsxProps props() {
        return props;
    }

    public @Nullable Expression closingTag() {
        return closingTag;
    }

    public boolean isFragment() {
        return tag instanceof StringLiteral name && name.value().isEmpty();
    }

    /** From the first angle bracket to the end of the tag's name. */
    public Span opening() {
        return tree().file().span(start(), tag.end());
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(tag, action);
        visit(typeArguments, action);
        visit(props, action);
        visit(closingTag, action);
    }
}
