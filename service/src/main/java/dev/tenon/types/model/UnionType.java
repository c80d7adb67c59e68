package dev.tenon.types.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A union. Its members are no unions, and stand in {@link TypeOrder}. */
public final class UnionType extends CompositeType {
    private static final int SEARCHED_BY_SCAN = 16;

    /** The parts as the user wrote them, where some were named unions: {@code Status | undefined}. */
    public final Type @Nullable [] written;

    UnionType(int id, Type[] members, @Nullable Alias alias, Type @Nullable [] written) {
        super(TypeKind.UNION, id, members, alias);
        this.written = written;
    }

    public boolean contains(Type type) {
        if (members.length > SEARCHED_BY_SCAN) return Arrays.binarySearch(members, type, TypeOrder::compare) >= 0;
        for (Type member : members) if (member == type) return true;
        return false;
    }

    /** Whether every member is a primitive. */
    public boolean isPrimitive() {
        return (kindsWithin & ~Kinds.PRIMITIVE) == 0;
    }
}
