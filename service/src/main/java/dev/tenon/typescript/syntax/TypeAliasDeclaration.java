package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** {@code type A = B}. */
public final class TypeAliasDeclaration extends Statement implements Named, Generic {
    private final Identifier name;
    private final List<TypeParameter> typeParameters;
    private final TypeNode type;

    public TypeAliasDeclaration(Identifier name, List<TypeParameter> typeParameters, TypeNode type) {
        super(Kind.TYPE_ALIAS_DECLARATION);
        this.name = name;
        this.typeParameters = typeParameters;
        this.type = type;
    }

    @Override
    public Identifier name() {
        return name;
    }

    @Override
    public List<TypeParameter> typeParameters() {
        return typeParameters;
    }

    public TypeNode type() {
        return type;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(name, action);
        visit(typeParameters, action);
        visit(type, action);
    }
}
