package dev.tenon.types.model;

import org.jspecify.annotations.Nullable;

/**
 * {@code x is T}, {@code asserts x is T} or {@code asserts x}.
 *
 * @param parameter the position of {@code x}, or {@link #RECEIVER}
 */
public record TypePredicate(
        boolean asserts, int parameter, @Nullable Type type) {
    /** {@code this} or {@code self}. */
    public static final int RECEIVER = -1;

    public boolean isSameKindAs(TypePredicate other) {
        return asserts == other.asserts && parameter == other.parameter;
    }
}
