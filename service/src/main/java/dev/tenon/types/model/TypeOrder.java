package dev.tenon.types.model;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The order of a union's members: by kind, place of declaration, value and structure. Ids are the last resort. */
public final class TypeOrder {
    private TypeOrder() {}

    public static int compare(Type a, Type b) {
        if (a == b) return 0;
        if (a.kind != b.kind) return a.kind.compareTo(b.kind);
        int order = compareSites(a.site, b.site);
        if (order != 0) return order;
        if (a instanceof LiteralType left && b instanceof LiteralType right) {
            order = compareValues(left.value, right.value);
            if (order == 0) order = Boolean.compare(left.isFresh(), right.isFresh());
        } else if (!(a instanceof IntrinsicType)) {
            order = compareParts(partsOf(a), partsOf(b));
            if (order == 0) order = Integer.compare(a.fingerprint, b.fingerprint);
        }
        return order != 0 ? order : Integer.compare(a.id, b.id);
    }

    private static int compareSites(@Nullable Site a, @Nullable Site b) {
        if (a == b) return 0;
        return a == null ? -1 : b == null ? 1 : a.compareTo(b);
    }

    private static Type[] partsOf(Type type) {
        if (type instanceof CompositeType composite) return composite.members;
        return type instanceof ObjectType object ? object.identifyingArguments : new Type[0];
    }

    /** Follows only the first part that differs, so the cost is the depth and not the size. */
    private static int compareParts(Type[] a, Type[] b) {
        if (a.length != b.length) return Integer.compare(a.length, b.length);
        for (int i = 0; i < a.length; i++) if (a[i] != b[i]) return compare(a[i], b[i]);
        return 0;
    }

    private static int compareValues(Object a, Object b) {
        if (a instanceof String left && b instanceof String right) return left.compareTo(right);
        if (a instanceof Boolean left && b instanceof Boolean right) return left.compareTo(right);
        if (a instanceof BigInteger left && b instanceof BigInteger right) return left.compareTo(right);
        int order = Double.compare(((Number) a).doubleValue(), ((Number) b).doubleValue());
        if (order != 0) return order;
        if (a instanceof Long left && b instanceof Long right) return left.compareTo(right);
        return Boolean.compare(a instanceof Double, b instanceof Double);
    }
}
