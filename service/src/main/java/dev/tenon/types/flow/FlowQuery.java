package dev.tenon.types.flow;

import dev.tenon.types.model.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the type of one reference, and says how the language's syntax bears on it.
 *
 * @param <N> the language's syntax node
 */
public interface FlowQuery<N> {
    /** Gives the reference's type at an earlier point. */
    @FunctionalInterface
    interface Past<N> {
        Type at(FlowNode<N> point);
    }

    Type declared();

    /** The type at the start of the flow. */
    Type initial();

    /** Equal for two queries that must get the same answer at every point, given the same declared and initial types. */
    Object key();

    /** The type after an ASSIGNMENT or CALL, or null if that has no bearing. May give {@link FlowWalker#unreachable}. */
    @Nullable
    Type after(FlowNode<N> point, Past<N> past);

    /** The type after a CONDITION or CLAUSES. The earlier type is never {@code never}. */
    Type narrow(FlowNode<N> point, Type before);

    /** Where the flow goes on outside the function that starts here, or null if narrowing does not reach into it. */
    @Nullable
    FlowNode<N> outside(N container);

    /** Whether a path into a join cannot be taken, such as past a switch that covers every case. Asked only if it matters. */
    default boolean isImpossible(FlowNode<N> path) {
        return false;
    }

    /** The type where paths meet, or null for their union. */
    default @Nullable Type join(List<Type> arriving) {
        return null;
    }

    /** What a type that only this language understands is, when it meets others in a union. */
    default Type settle(Type type) {
        return type;
    }

    /** An earlier point that must give the same answer as this one, so that what lies between need not be walked; or null. */
    default @Nullable FlowNode<N> shortcut(FlowNode<N> point) {
        return null;
    }

    /** What counts of the type that comes round a loop, given the type at its entry. */
    default Type afterRound(Type entry, Type back) {
        return back;
    }

    /** How many times a loop's back edges may be followed in search of a fixed point. */
    default int loopRounds() {
        return 1;
    }
}
