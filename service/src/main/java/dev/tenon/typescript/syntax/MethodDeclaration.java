package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A method or a method signature. */
public final class MethodDeclaration extends Member implements FunctionLike {
    private final List<Decorator> decorators;
    private final Node name;
    private final List<TypeParameter> typeParameters;
    private final List<Parameter> parameters;
    private final @Nullable TypeNode returnType;
    private final @Nullable Block body;

    MethodDeclaration(
            List<Decorator> decorators,
            Node name,
            List<TypeParameter> typeParameters,
            List<Parameter> parameters,
            @Nullable TypeNode returnType,
            @Nullable Block body) {
        super(Kind.METHOD_DECLARATION);
        this.decorators = decorators;
        this.name = name;
        this.typeParameters = typeParameters;
        this.parameters = parameters;
        this.returnType = returnType;
        this.body = body;
    }

    public List<Decorator> decorators() {
        return decorators;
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
