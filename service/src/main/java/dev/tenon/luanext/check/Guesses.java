package dev.tenon.luanext.check;

import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.types.flow.FlowWalker;
import dev.tenon.types.model.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells apart what rests on a loop whose types are not final yet. Such a result is neither kept nor reported: the
 * walk of the flow asks again in its next round, and so does the walk of the file.
 */
final class Guesses {
    private record Guess(Type type, int support) {}

    private final FlowWalker<Node> walker;
    private final Deque<IdentityHashMap<Expr, Guess>> evaluations = new ArrayDeque<>();

    Guesses(FlowWalker<Node> walker) {
        this.walker = walker;
    }

    /** Starts a computation. Give the result to {@link #end}. */
    int begin() {
        return walker.watch();
    }

    void end(int frame) {
        walker.leaned(frame);
    }

    /** Whether the current computation has leaned on an unfinished loop so far. */
    boolean isGuessing() {
        return walker.isLeaning();
    }

    /** Evaluates something for a walk of the flow. While it runs the loops' types stand still, so its guesses may be used again. */
    <T> T evaluate(Supplier<T> compute) {
        evaluations.push(new IdentityHashMap<>(2));
        try {
            return compute.get();
        } finally {
            evaluations.pop();
        }
    }

    int depth() {
        return evaluations.size();
    }

    void keep(Expr target, Type type) {
        if (!evaluations.isEmpty()) evaluations.element().put(target, new Guess(type, walker.support()));
    }

    @Nullable
    Type recall(Expr target) {
        Guess guess = evaluations.isEmpty() ? null : evaluations.element().get(target);
        if (guess == null) return null;
        walker.leanOn(guess.support());
        return guess.type();
    }
}
