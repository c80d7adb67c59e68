package dev.tenon.typescript.validate;

import dev.tenon.source.Span;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.flow.FlowNode;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.TypeNode;
import org.jspecify.annotations.Nullable;

/** What validation asks about expressions. Each question reports the errors that it meets. */
public interface Values {
    Type typeOf(Expression expression);

    /** Requires a value to fit a type. The error goes to the smallest wrong part of the expression, or else to the place. */
    void require(Expression expression, Type source, Type target, Span place, Situation situation);

    /** Checks an expression that is tested for truth. The body is what runs if it holds. */
    void condition(Expression condition, @Nullable Statement body);

    /** What a loop or an array pattern takes from a value. */
    Type iterated(Type iterable, Node place, boolean async);

    Type nonNullish(Type type, Node place);

    /** Assigns to a reference or a pattern. */
    void assign(Expression target, Type source);

    Type awaited(Type type, Node place);

    /** What the returns of an async function or a generator must fit, given its written result. */
    Type returned(FunctionLike function, Type result);

    /** Requires that a generator can have its written result. */
    void generator(FunctionLike function, Type result, TypeNode written);

    boolean isReachable(FlowNode<Node> flow);

    boolean isAssignedIn(ConstructorDeclaration constructor, PropertyDeclaration property, Type type);
}
