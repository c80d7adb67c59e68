package dev.tenon.types.model;

import java.util.Set;

/**
 * How much a type holds, counted through its type arguments but never through its members.
 *
 * @param size as if it were written out; a string counts its length, and a number its magnitude
 * @param declarations the written object and conditional types that it mentions
 * @param isOpen whether it has a part that each instantiation makes anew, such as a method's type parameter
 */
public record Footprint(double size, Set<Object> declarations, boolean isOpen) {
    /** Whether this can be what the other grew into: it has lost nothing, and is larger or has new parts. */
    public boolean outgrows(Footprint earlier) {
        return (size > earlier.size || (size == earlier.size && (isOpen || Double.isInfinite(size))))
                && declarations.containsAll(earlier.declarations);
    }
}
