package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A getter or a setter. */
public final class AccessorDeclaration extends Member implements FunctionLike {
    private final List<Decorator> decorators;
    private final boolean isGetter;
    private final Node name;
    private final List<TypeParameter> typeParameters;
    private final List<Parameter> parameters;
    private final @Nullable TypeNode returnType;
    private final @Nullable Block body;

    AccessorDeclaration(
            List<Decorator> decorators,
            boolean isGetter,
            Node name,
            List<TypeParameter> typeParameters,
            List<Parameter> parameters,
            @Nullable TypeNode returnType,
            @Nullable Block body) {
        super(Kind.ACCESSOR_DECLARATION);
        this.decorators = decorators;
        this.isGetter = isGetter;
        this.name = name;
        this.typeParameters = typeParameters;
        this.parameters = parameters;
        this.returnType = returnType;
        this.body = body;
    }

    public List<Decorator> decorators() {
        return decorators;
    }

    public boolean isGetter() {
        return isGetter;
    }

    @Override
    public Node name() {
        return name;
    }

    @Override
    public List<TypeParameter> typeParameters() {
        return typeParameters;
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public @Nullable TypeNode returnType() {
        return returnType;
    }

    @Override
    public @Nullable Block body() {
        return body;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(decorators, action);
        visit(name, action);
        visit(typeParameters, action);
        visit(parameters, action);
        visit(returnType, action);
        visit(body, action);
    }
}
