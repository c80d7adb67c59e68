package dev.tenon.types.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A point in a function's control flow. Edges lead backwards, to what ran before. A binder builds the graph, and
 * nothing changes it afterwards.
 *
 * @param <N> the language's syntax node
 */
public final class FlowNode<N> {
    /** What happened at a point. */
    public enum Kind {
        /** The start of the function or file that is its syntax. */
        START,
        UNREACHABLE,
        /** Branches meet. */
        JOIN,
        /** A loop's head. Its first incoming edge is the entry, and the others are back edges. */
        LOOP,
        /** Its syntax was assigned, initialised or changed in place. */
        ASSIGNMENT,
        /** Its syntax was found truthy, or falsy. */
        CONDITION,
        /** One of a range of clauses of its syntax, a switch or match, was taken. An empty range means none was. */
        CLAUSES,
        /** Its syntax, a call that may assert something or never return, came back. */
        CALL,
        /** Leaves a finally block. Seen from here, the block's entry has only this node's incoming edges. */
        FINALLY_EXIT
    }

    private final Kind kind;
    private final @Nullable N syntax;
    private final @Nullable FlowNode<N> previous;
    private final int first;
    private final int end;
    private List<FlowNode<N>> incoming = List.of();
    private @Nullable FlowNode<N> finallyEntry;
    private int successors;

    private FlowNode(Kind kind, @Nullable N syntax, @Nullable FlowNode<N> previous, int first, int end) {
        this.kind = kind;
        this.syntax = syntax;
        this.previous = previous;
        this.first = first;
        this.end = end;
    }

    public static <N> FlowNode<N> start(N container) {
        return new FlowNode<>(Kind.START, container, null, 0, 0);
    }

    public static <N> FlowNode<N> unreachable() {
        return new FlowNode<>(Kind.UNREACHABLE, null, null, 0, 0);
    }

    /** A meeting point with no edges yet. */
    public static <N> FlowNode<N> join() {
        return new FlowNode<>(Kind.JOIN, null, null, 0, 0);
    }

    public static <N> FlowNode<N> loop() {
        return new FlowNode<>(Kind.LOOP, null, null, 0, 0);
    }

    public FlowNode<N> thenAssignment(N target) {
        return then(Kind.ASSIGNMENT, target, 0, 0);
    }

    public FlowNode<N> thenCondition(N test, boolean holds) {
        return then(Kind.CONDITION, test, holds ? 1 : 0, 0);
    }

    public FlowNode<N> thenClauses(N choice, int firstClause, int endClause) {
        return then(Kind.CLAUSES, choice, firstClause, endClause);
    }

    public FlowNode<N> thenCall(N call) {
        return then(Kind.CALL, call, 0, 0);
    }

    /** Leaves a finally block whose entry is a join, on behalf of only some of the paths that entered it. */
    public FlowNode<N> thenFinallyExit(FlowNode<N> entry, List<FlowNode<N>> paths) {
        if (isUnreachable()) return this;
        FlowNode<N> exit = new FlowNode<>(Kind.FINALLY_EXIT, null, this, 0, 0);
        exit.finallyEntry = entry;
        exit.incoming = List.copyOf(paths);
        return exit;
    }

    private FlowNode<N> then(Kind next, N at, int from, int to) {
        if (isUnreachable()) return this;
        successors++;
        return new FlowNode<>(next, at, this, from, to);
    }

    /** Adds an edge to a join or loop, unless it cannot be taken. */
    public void addIncoming(FlowNode<N> from) {
        if (from.isUnreachable() || (!incoming.isEmpty() && incoming.get(incoming.size() - 1) == from)) return;
        if (incoming.isEmpty()) incoming = new ArrayList<>(2);
        incoming.add(from);
        from.successors++;
    }

    /** The point after a join that has all its edges: itself, its only edge, or nowhere. */
    public FlowNode<N> settled() {
        if (incoming.isEmpty()) return unreachable();
        return incoming.size() == 1 ? incoming.get(0) : this;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isUnreachable() {
        return kind == Kind.UNREACHABLE;
    }

    /** Whether several paths lead on from here, so that a walk may come to it more than once. */
    boolean isShared() {
        return successors > 1 || kind == Kind.JOIN || kind == Kind.LOOP;
    }

    public N syntax() {
        return Objects.requireNonNull(syntax);
    }

    public FlowNode<N> previous() {
        return Objects.requireNonNull(previous);
    }

    public List<FlowNode<N>> incoming() {
        return incoming;
    }

    /** Whether a condition was found truthy. */
    public boolean holds() {
        return first == 1;
    }

    public int firstClause() {
        return first;
    }

    public int endClause() {
        return end;
    }

    public FlowNode<N> finallyEntry() {
        return Objects.requireNonNull(finallyEntry);
    }
}
