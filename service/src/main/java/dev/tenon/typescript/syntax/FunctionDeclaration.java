package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A function, or one of its overloads. */
public final class FunctionDeclaration extends Statement implements FunctionLike {
    private final @Nullable Identifier name;
    private final List<TypeParameter> typeParameters;
    private final List<Parameter> parameters;
    private final @Nullable TypeNode returnType;
    private final @Nullable Block body;

    FunctionDeclaration(
            @Nullable Identifier name,
            List<TypeParameter> typeParameters,
            List<Parameter> parameters,
            @Nullable TypeNode returnType,
            @Nullable Block body) {
        super(Kind.FUNCTION_DECLARATION);
        this.name = name;
        this.typeParameters = typeParameters;
        this.parameters = parameters;
        this.returnType = returnType;
        this.body = body;
    }

    @Override
    public @Nullable Identifier name() {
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
        visit(name, action);
        visit(typeParameters, action);
        visit(parameters, action);
        visit(returnType, action);
        visit(body, action);
    }
}
