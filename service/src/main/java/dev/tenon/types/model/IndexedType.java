package dev.tenon.types.model;

import org.jspecify.annotations.Nullable;

/** {@code T[K]}, while either is abstract. */
public final class IndexedType extends Type {
    public final Type object;
    public final Type index;
    /** Whether a value that comes from an index signature may also be undefined. */
    public final boolean unchecked;

    IndexedType(int id, Type object, Type index, boolean unchecked, @Nullable Alias alias) {
        super(TypeKind.INDEXED, id, Traits.VARIABLE, alias, null, fingerprintOf(object, index));
        this.object = object;
        this.index = index;
        this.unchecked = unchecked;
    }
}
