package dev.tenon.types.model;

import org.jspecify.annotations.Nullable;

/** An intersection. Its members are no unions, and keep their written order, which decides between overloads. */
public final class IntersectionType extends CompositeType {
    IntersectionType(int id, Type[] members, @Nullable Alias alias) {
        super(TypeKind.INTERSECTION, id, members, alias);
    }
}
