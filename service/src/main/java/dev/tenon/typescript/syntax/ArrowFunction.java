package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An arrow function. The body is a Block or an Expression. */
public final class ArrowFunction extends Expression implements FunctionLike {
    private final List<TypeParameter> typeParameters;
    private final List<Parameter> parameters;
    private final @Nullable TypeNode returnType;
    private final Node body;

    ArrowFunction(
            List<TypeParameter> typeParameters, List<Parameter> parameters, @Nullable TypeNode returnType, Node body) {
        super(Kind.ARROW_FUNCTION);
        this.typeParameters = typeParameters;
        this.parameters = parameters;
        this.returnType = returnType;
        this.body = body;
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
    public Node body() {
        return body;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(typeParameters, action);
        visit(parameters, action);
        visit(returnType, action);
        visit(body, action);
    }
}
