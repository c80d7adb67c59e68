package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code (a: A) => B} or {@code new (a: A) => B}, which may have {@link Modifiers#ABSTRACT}. */
public final class FunctionTypeNode extends TypeNode implements FunctionLike {
    private final boolean isConstructor;
    private final List<TypeParameter> typeParameters;
    private final List<Parameter> parameters;
    private final @Nullable TypeNode returnType;

    FunctionTypeNode(
            boolean isConstructor,
            List<TypeParameter> typeParameters,
            List<Parameter> parameters,
            @Nullable TypeNode returnType) {
        super(Kind.FUNCTION_TYPE);
        this.isConstructor = isConstructor;
        this.typeParameters = typeParameters;
        this.parameters = parameters;
        this.returnType = returnType;
    }

    public boolean isConstructor() {
        return isConstructor;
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
    public void forEachChild(Consumer<Node> action) {
        visit(typeParameters, action);
        visit(parameters, action);
        visit(returnType, action);
    }
}
