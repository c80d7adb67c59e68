package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A function, method, accessor, constructor, signature or function type. */
public interface FunctionLike extends Named, Generic {
    /**
     * All of a function between its name and its body.
     *
     * @param wholeType the type of the whole function, which a doc comment can give in JavaScript
     */
    record Header(
            List<TypeParameter> typeParameters,
            List<Parameter> parameters,
            @Nullable TypeNode returnType,
            @Nullable TypeNode wholeType) {
        public Header(List<TypeParameter> typeParameters, List<Parameter> parameters, @Nullable TypeNode returnType) {
            this(typeParameters, parameters, returnType, null);
        }

        void forEachChild(Consumer<Node> action) {
            Node.visit(wholeType, action);
            Node.visit(typeParameters, action);
            Node.visit(parameters, action);
            Node.visit(returnType, action);
        }
    }

    @Override
    default @Nullable Node name() {
        return null;
    }

    Header header();

    @Override
    default List<TypeParameter> typeParameters() {
        return header().typeParameters;
    }

    /** A this parameter is among them. */
    default List<Parameter> parameters() {
        return header().parameters;
    }

    default @Nullable TypeNode returnType() {
        return header().returnType;
    }

    /** A Block, or an arrow function's Expression. */
    default @Nullable Node body() {
        return null;
    }

    default boolean isAsync() {
        return node().has(Modifiers.ASYNC);
    }

    default boolean isGenerator() {
        return node().has(Modifiers.GENERATOR);
    }
}
