package dev.tenon.compat.proof;

import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import org.jspecify.annotations.Nullable;

/**
 * One step into a type of the earlier version.
 *
 * @param member the property, for a step to one
 * @param signature the overload, for a step into a call
 * @param position of the parameter, result, element or type parameter; {@link #NOWHERE} if it has none
 */
public record Move(
        Way way, @Nullable Property member, @Nullable Signature signature, int position) {
    /** The position of {@code this}, and of an array's elements. */
    public static final int NOWHERE = -1;

    public static Move of(Way way) {
        return at(way, NOWHERE);
    }

    public static Move at(Way way, int position) {
        return new Move(way, null, null, position);
    }

    public static Move to(Way way, Property member) {
        return new Move(way, member, null, NOWHERE);
    }

    public static Move into(Way way, @Nullable Signature signature, int position) {
        return new Move(way, null, signature, position);
    }
}
