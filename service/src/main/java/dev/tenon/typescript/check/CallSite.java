package dev.tenon.typescript.check;

import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.JsxElement;
import dev.tenon.typescript.syntax.NewExpression;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SuperExpression;
import dev.tenon.typescript.syntax.TaggedTemplate;
import dev.tenon.typescript.syntax.TypeNode;
import java.util.List;

/** What calls, {@code new}, tagged templates and JSX elements share. An element has one argument, its props. */
record CallSite(Expression node, Expression callee, List<TypeNode> typeArguments, List<Expression> arguments) {
    static CallSite of(Expression node) {
        if (node instanceof CallExpression call)
            return new CallSite(node, call.callee(), call.typeArguments(), call.arguments());
        if (node instanceof NewExpression made)
            return new CallSite(node, made.callee(), made.typeArguments(), made.arguments());
        if (node instanceof JsxElement element)
            return new CallSite(node, element.tag(), element.typeArguments(), List.of(element.props()));
        TaggedTemplate tagged = (TaggedTemplate) node;
        return new CallSite(
                node, tagged.tag(), tagged.typeArguments(), tagged.template().expressions());
    }

    /** Whether what is called gets the object before the dot as its {@code this}. */
    boolean passesReceiver() {
        return !(node instanceof NewExpression
                || node instanceof JsxElement
                || Syntax.objectOf(callee) instanceof SuperExpression);
    }

    /** Where an error about the whole call belongs. */
    Node name() {
        return callee instanceof PropertyAccess access && !(node instanceof JsxElement) ? access.name() : callee;
    }

    String described() {
        return node instanceof JsxElement && callee instanceof StringLiteral tag
                ? "'<" + tag.value() + ">'"
                : Syntax.describe(callee);
    }
}
