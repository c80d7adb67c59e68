package dev.tenon.types.relation;

import dev.tenon.types.model.Property;
import dev.tenon.types.model.Type;
import org.jspecify.annotations.Nullable;

/**
 * Why a source does not fit a target.
 *
 * @param property the member that the step is about: the source's for an excess one or one against an index
 *     signature, and otherwise the target's
 * @param position the parameter, element, result or type argument, from 0; or a count; or -1
 * @param cause the inner pair that fails, if the step leads to one. For a parameter its sides are swapped.
 */
public record Mismatch(
        Step step,
        Type source,
        Type target,
        @Nullable Property property,
        int position,
        @Nullable Mismatch cause) {
    /** The rule that failed. */
    public enum Step {
        /** No rule relates the two. */
        TYPES,
        /** A member of the source union does not fit. */
        SOURCE_MEMBER,
        /** No member of the target union fits. The cause, if any, is for the one most likely meant. */
        TARGET_MEMBER,
        /** A part of the target intersection is not met. */
        TARGET_PART,
        /** The source is abstract, and its constraint does not fit; or the target is, and the cause is for its bound. */
        CONSTRAINT,
        /** A branch of a conditional type. */
        BRANCH,
        /** An argument of one generic type. The cause's sides are swapped where it is contravariant. */
        TYPE_ARGUMENT,
        /** The elements of an array. */
        ARRAY_ELEMENT,
        /** The element at a position of the source. */
        TUPLE_ELEMENT,
        /** The source may have fewer elements than the position says that the target needs. */
        TOO_SHORT,
        /** The source may have more elements than the position says that the target takes. */
        TOO_LONG,
        /** At a position of the target, the source has an element that may be absent or is spread differently. */
        ELEMENT_ROLE,
        READONLY_SEQUENCE,
        PROPERTY,
        MISSING_PROPERTY,
        /** The source may lack a property that the target requires. */
        OPTIONAL_PROPERTY,
        EXCESS_PROPERTY,
        /** A private or protected member on one side is not the same on the other. */
        VISIBILITY,
        /** The target's properties are all optional, and the source has none of them. */
        NOTHING_IN_COMMON,
        /** A value under an index signature of the target, which the position counts. */
        INDEX_VALUE,
        MISSING_INDEX,
        /** The source cannot be called at all, or with a position of 1, constructed. */
        MISSING_SIGNATURE,
        /** The source requires as many arguments as the position says, which is more than the target passes. */
        PARAMETER_COUNT,
        PARAMETER,
        RECEIVER,
        /** The position is that in a list of results, or -1. */
        RESULT,
        PREDICATE,
        ABSTRACT_CONSTRUCTOR,
        CONSTRUCTOR_VISIBILITY
    }

    /** The innermost mismatch. */
    public Mismatch root() {
        Mismatch last = this;
        while (last.cause != null) last = last.cause;
        return last;
    }
}
