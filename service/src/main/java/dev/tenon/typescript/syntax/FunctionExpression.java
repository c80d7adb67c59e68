package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code function () {}} as a value. */
public final class FunctionExpression extends Expression implements FunctionLike {
    private final @Nullable Identifier name;
    private final List<TypeParameter> typeParameters;
    private final List<Parameter> parameters;
    private final @Nullable TypeNode returnType;
    private final Block body;

    FunctionExpression(
            @Nullable Identifier name,
            List<TypeParameter> typeParameters,
            List<Parameter> parameters,
            @Nullable TypeNode returnType,
            Block body) {
        super(Kind.FUNCTION_EXPRESSION);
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
    public Block body() {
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
