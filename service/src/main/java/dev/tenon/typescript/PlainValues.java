package dev.tenon.typescript;

import dev.tenon.source.Span;
import dev.tenon.types.explain.Explainer;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.flow.FlowNode;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.declared.Inferrer;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.validate.Values;
import org.jspecify.annotations.Nullable;

/** Answers validation from literals and names alone. */
record PlainValues(Declared declared, Inferrer inferrer, Explainer explainer) implements Values {
    @Override
    public Type typeOf(Expression expression) {
        return inferrer.expression(expression);
    }

    @Override
    public void require(Expression expression, Type source, Type target, Span place, Situation situation) {
        declared.program.report(
                explainer.notAssignable(source, target, place, situation).withTsc(2322));
    }

    @Override
    public void condition(Expression condition, @Nullable Statement body) {
        typeOf(condition);
    }

    @Override
    public Type iterated(Type iterable, Node place, boolean async) {
        return declared.types.error;
    }

    @Override
    public Type nonNullish(Type type, Node place) {
        return type;
    }

    @Override
    public void assign(Expression target, Type source) {
        typeOf(target);
    }

    @Override
    public Type awaited(Type type, Node place) {
        return declared.types.error;
    }

    @Override
    public Type returned(FunctionLike function, Type result) {
        return declared.types.error;
    }

    @Override
    public void generator(FunctionLike function, Type result, TypeNode written) {}

    @Override
    public boolean isReachable(FlowNode<Node> flow) {
        return !flow.isUnreachable();
    }

    @Override
    public boolean isAssignedIn(ConstructorDeclaration constructor, PropertyDeclaration property, Type type) {
        return true;
    }
}
