package dev.tenon.compat.proof;

import dev.tenon.types.model.Type;
import org.jspecify.annotations.Nullable;

/**
 * What a consumer does with the part that its moves lead to.
 *
 * @param supplied whether the consumer writes that part, and is not given it
 * @param old the types of that part in each version, as the comparison saw them
 * @param focus the signature to call, or the cases of a union to try first
 */
public record Goal(
        Kind kind,
        boolean supplied,
        Type old,
        Type now,
        @Nullable Object focus) {
    /** The uses that show a change. */
    public enum Kind {
        /** Names it, passes it or calls it, in the plainest way. */
        MENTION,
        /** Leaves it out. */
        OMIT,
        /** Relies on its type. */
        TYPE,
        ASSIGN,
        CALL,
        CONSTRUCT,
        NARROW,
        INDEX,
        /** Writes its name as a type. */
        NAME_TYPE
    }
}
