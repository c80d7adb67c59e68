package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A class as a value. */
public final class ClassExpression extends Expression implements ClassLike {
    private final List<Decorator> decorators;
    private final @Nullable Identifier name;
    private final List<TypeParameter> typeParameters;
    private final @Nullable HeritageType superclass;
    private final List<HeritageType> interfaces;
    private final List<Member> members;

    ClassExpression(
            List<Decorator> decorators,
            @Nullable Identifier name,
            List<TypeParameter> typeParameters,
            @Nullable HeritageType superclass,
            List<HeritageType> interfaces,
            List<Member> members) {
        super(Kind.CLASS_EXPRESSION);
        this.decorators = decorators;
        this.name = name;
        this.typeParameters = typeParameters;
        this.superclass = superclass;
        this.interfaces = interfaces;
        this.members = members;
    }

    @Override
    public List<Decorator> decorators() {
        return decorators;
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
    public @Nullable HeritageType superclass() {
        return superclass;
    }

    @Override
    public List<HeritageType> interfaces() {
        return interfaces;
    }

    @Override
    public List<Member> members() {
        return members;
    }

    @Override
    public void forEachChild(Consumer<Node> action) {
        visit(decorators, action);
        visit(name, action);
        visit(typeParameters, action);
        visit(superclass, action);
        visit(interfaces, action);
        visit(members, action);
    }
}
