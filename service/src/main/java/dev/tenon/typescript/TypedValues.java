package dev.tenon.typescript;

import dev.tenon.source.Span;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.flow.FlowNode;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.check.Typer;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.validate.Values;
import org.jspecify.annotations.Nullable;

/** Answers validation from the types of expressions. */
record TypedValues(Typer typer) implements Values {
    @Override
    public Type typeOf(Expression expression) {
        return typer.typeOf(expression);
    }

    @Override
    public void require(Expression expression, Type source, Type target, Span place, Situation situation) {
        typer.require(expression, source, target, place, situation);
    }

    @Override
    public void condition(Expression condition, @Nullable Statement body) {
        typer.condition(condition, body);
    }

    @Override
    public Type iterated(Type iterable, Node place, boolean async) {
        return typer.iterated(iterable, place, async);
    }

    @Override
    public Type nonNullish(Type type, Node place) {
        return typer.nonNullish(type, place);
    }

    @Override
    public void assign(Expression target, Type source) {
        typer.assign(target, source);
    }

    @Override
    public Type awaited(Type type, Node place) {
        return typer.awaited(type, place);
    }

    @Override
    public Type returned(FunctionLike function, Type result) {
        return typer.returned(function, result);
    }

    @Override
    public void generator(FunctionLike function, Type result, TypeNode written) {
        typer.generator(function, result, written);
    }

    @Override
    public boolean isReachable(FlowNode<Node> flow) {
        return typer.isReachable(flow);
    }

    @Override
    public boolean isAssignedIn(ConstructorDeclaration constructor, PropertyDeclaration property, Type type) {
        return typer.isAssignedIn(constructor, property, type);
    }
}
