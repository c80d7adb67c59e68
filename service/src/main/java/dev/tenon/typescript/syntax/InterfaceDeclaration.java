package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;

/** An interface. */
public final class InterfaceDeclaration extends Statement implements Named, Generic {
    private final Identifier name;
    private final List<TypeParameter> typeParameters;
    private final List<HeritageType> supertypes;
    private final List<Member> members;

    public InterfaceDeclaration(
            Identifier name, List<TypeParameter> typeParameters, List<HeritageType> supertypes, List<Member> members) {
        super(Kind.INTERFACE_DECLARATION);
        this.name = name;
        this.typeParameters = typeParameters;
        this.supertypes = supertypes;
        this.members = members;
    }

    @Override
    public Identifier name() {
        return name;
    }

    @Override
    public List<TypeParameter> typeParameters() {
        return typeParameters;
    }

    public List<HeritageType> supertypes() {
        return supertypes;
    }

    public List<Member> members() {
        return members;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(name, action);
        visit(typeParameters, action);
        visit(supertypes, action);
        visit(members, action);
    }
}
