package dev.tenon.types.flow;

import dev.tenon.types.model.Journal;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a point can be reached, given what only types can say: calls that never return, and exhaustive tests.
 *
 * @param <N> the language's syntax node
 */
public final class Reachability<N> {
    private final Types types;
    private final Predicate<FlowNode<N>> blocks;
    private final Table<FlowNode<N>, Boolean> known;

    /** @param blocks whether no path leads past a CALL, CONDITION or CLAUSES point */
    public Reachability(Types types, Predicate<FlowNode<N>> blocks) {
        this.types = types;
        this.blocks = blocks;
        this.known = types.journal.table();
    }

    public boolean isReachable(FlowNode<N> point) {
        return reaches(point, null, known);
    }

    private boolean reaches(FlowNode<N> start, @Nullable FlowNode<N> exit, Table<FlowNode<N>, Boolean> memo) {
        types.budget().enter();
        List<FlowNode<N>> passed = new ArrayList<>();
        FlowNode<N> point = start;
        Boolean reached = memo.get(point);
        while (reached == null) {
            types.budget().spend();
            if (point == start || point.isShared()) passed.add(point);
            reached = decide(point, exit, memo);
            if (reached != null) break;
            point = point.kind() == FlowNode.Kind.LOOP ? point.incoming().get(0) : point.previous();
            reached = memo.get(point);
        }
        for (FlowNode<N> later : passed) memo.put(later, reached);
        types.budget().leave();
        return reached;
    }

    /** Null where the point is reached just when the one before it is. */
    private @Nullable Boolean decide(FlowNode<N> point, @Nullable FlowNode<N> exit, Table<FlowNode<N>, Boolean> memo) {
        if (exit != null && point == exit.finallyEntry())
            return exit.incoming().stream().anyMatch(this::isReachable);
        return switch (point.kind()) {
            case START -> Boolean.TRUE;
            case UNREACHABLE -> Boolean.FALSE;
            case ASSIGNMENT -> null;
            case LOOP -> point.incoming().isEmpty() ? Boolean.FALSE : null;
            case CALL, CONDITION, CLAUSES -> blocks.test(point) ? Boolean.FALSE : null;
            case JOIN -> Boolean.valueOf(point.incoming().stream().anyMatch(path -> reaches(path, exit, memo)));
            case FINALLY_EXIT -> Boolean.valueOf(reaches(point.previous(), point, new Journal().table()));
        };
    }
}
