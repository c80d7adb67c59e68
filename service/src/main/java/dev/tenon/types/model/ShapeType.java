package dev.tenon.types.model;

import org.jspecify.annotations.Nullable;

/** An object type with no name of its own: a written object or function type, or the type of a value. */
public final class ShapeType extends ObjectType {
    /** The type parameters that its members may mention, or null where that is not known. */
    public final TypeParameter @Nullable [] scope;
    /** The shape that this is an instantiation of. */
    public final @Nullable ShapeType original;

    private final Lazy<Members> members;

    ShapeType(
            int id,
            int traits,
            @Nullable Alias alias,
            @Nullable Site site,
            TypeParameter @Nullable [] scope,
            Type[] arguments,
            @Nullable ShapeType original,
            Lazy<Members> members) {
        super(id, scope == null ? traits | Traits.VARIABLE : traits, alias, site, arguments);
        this.scope = scope;
        this.original = original;
        this.members = members;
    }

    public Members members() {
        return members.get();
    }

    public boolean isResolved() {
        return members.isResolved();
    }

    /** What the scope stands for. */
    public Type[] scopeArguments() {
        return identifyingArguments;
    }
}
