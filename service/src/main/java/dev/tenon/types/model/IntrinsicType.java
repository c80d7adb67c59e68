package dev.tenon.types.model;

/** A type that has only a name. Some kinds have several, which differ in how the checker treats them. */
public final class IntrinsicType extends Type {
    public final String name;

    IntrinsicType(TypeKind kind, int id, String name, int traits) {
        super(kind, id, traits, null, null, name.hashCode());
        this.name = name;
    }
}
