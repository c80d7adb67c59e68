package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code import("m").A<B>}. The qualifier is an Identifier or a QualifiedName. */
public final class ImportTypeNode extends TypeNode {
    private final boolean isTypeOf;
    private final StringLiteral module;
    private final @Nullable Node qualifier;
    private final List<TypeNode> typeArguments;

    public ImportTypeNode(
            boolean isTypeOf, StringLiteral module, @Nullable Node qualifier, List<TypeNode> typeArguments) {
        super(Kind.IMPORT_TYPE);
        this.isTypeOf = isTypeOf;
        this.module = module;
        this.qualifier = qualifier;
        this.typeArguments = typeArguments;
    }

    public boolean isTypeOf() {
        return isTypeOf;
    }

    public StringLiteral module() {
        return module;
    }

    public @Nullable Node qualifier() {
        return qualifier;
    }

    public List<TypeNode> typeArguments() {
        return typeArguments;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(module, action);
        visit(qualifier, action);
        visit(typeArguments, action);
    }
}
