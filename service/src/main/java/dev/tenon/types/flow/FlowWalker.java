package dev.tenon.types.flow;

import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NULL;
import static dev.tenon.types.model.Kinds.UNDEFINED;

import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeKind;
import dev.tenon.types.model.Types;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Unions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the type of a reference at a point, by walking the flow graph backwards to what decides it.
 *
 * @param <N> the language's syntax node
 */
public final class FlowWalker<N> {
    private static final int NOTHING = Integer.MAX_VALUE;

    /** The type on a path that is never taken. */
    public final Type unreachable;

    private final Operators ops;
    private final Types types;
    private final Table<Subject, Map<FlowNode<N>, Type>> settled;
    private final List<Loop> loops = new ArrayList<>();
    /** Loops below this position belong to a walk that the current one must not lean on. */
    private int firstVisibleLoop;
    /** The outermost unfinished loop whose types so far were used. */
    private int leanedOn = NOTHING;

    private record Subject(Object key, Type declared, Type initial) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Subject that
                    && declared == that.declared
                    && initial == that.initial
                    && key.equals(that.key);
        }

        @Override
        public int hashCode() {
            return key.hashCode() * 31 + declared.id;
        }
    }

    private record Provisional(Type type, int leanedOn) {}

    /** A loop head whose back edges are being followed, with what was found on the assumption of its types so far. */
    private final class Loop {
        final FlowNode<N> head;
        final Subject subject;
        final List<Type> soFar;
        final IdentityHashMap<Map<FlowNode<N>, Type>, Map<FlowNode<N>, Provisional>> provisional =
                new IdentityHashMap<>();

        Loop(FlowNode<N> head, Subject subject, List<Type> soFar) {
            this.head = head;
            this.subject = subject;
            this.soFar = soFar;
        }
    }

    public FlowWalker(Operators ops) {
        this.ops = ops;
        this.types = ops.types;
        this.unreachable = types.distinct(TypeKind.NEVER, "never");
        this.settled = types.journal.scratchTable();
    }

    /** The declared type where the point cannot be reached. */
    public Type typeAt(FlowNode<N> point, FlowQuery<N> query) {
        Subject subject = new Subject(query.key(), query.declared(), query.initial());
        Type type = new Run(
                        query, subject, settled.computeIfAbsent(subject, key -> new IdentityHashMap<>(4)), null, null)
                .at(point);
        return type == unreachable ? query.declared() : type;
    }

    /** Whether some loop is unfinished, so that a type worked out now may be too narrow. */
    public boolean isInLoop() {
        return loops.size() > firstVisibleLoop;
    }

    /** Starts to watch whether a computation leans on an unfinished loop. Give the result to {@link #leaned}. */
    public int watch() {
        int before = leanedOn;
        leanedOn = NOTHING;
        return before;
    }

    /** Ends a watch. If true, what was computed must be neither kept nor reported. */
    public boolean leaned(int watch) {
        boolean leaned = isLeaning();
        leanOn(watch);
        return leaned;
    }

    /** Whether the computation that is being watched has leaned on an unfinished loop so far. */
    public boolean isLeaning() {
        return leanedOn != NOTHING;
    }

    /** What that computation has leaned on. Whoever reuses its result gives this to {@link #leanOn}. */
    public int support() {
        return leanedOn;
    }

    public void leanOn(int support) {
        leanedOn = Math.min(leanedOn, support);
    }

    /** Computes something that will be kept, and so must not see the loops that are unfinished now. */
    public <T> T apartFromLoops(Supplier<T> compute) {
        int visible = firstVisibleLoop;
        int leaned = leanedOn;
        firstVisibleLoop = loops.size();
        try {
            return compute.get();
        } finally {
            firstVisibleLoop = visible;
            leanedOn = leaned;
        }
    }

    private final class Run implements FlowQuery.Past<N> {
        private final FlowQuery<N> query;
        private final Subject subject;
        private final Map<FlowNode<N>, Type> known;
        /** Inside a finally block: the exit that was taken, and the run that goes on before the block. */
        private final @Nullable FlowNode<N> exit;

        private final @Nullable Run outer;

        Run(
                FlowQuery<N> query,
                Subject subject,
                Map<FlowNode<N>, Type> known,
                @Nullable FlowNode<N> exit,
                @Nullable Run outer) {
            this.query = query;
            this.subject = subject;
            this.known = known;
            this.exit = exit;
            this.outer = outer;
        }

        /** Goes back in a loop to the first point that decides the type, then applies the tests that it passed on the way. */
        @Override
        public Type at(FlowNode<N> start) {
            types.budget().enter();
            int watch = watch();
            List<FlowNode<N>> passed = new ArrayList<>();
            FlowNode<N> point = start;
            Type type = recall(point);
            while (type == null) {
                types.budget().spend();
                if (point == start || point.isShared() || isTest(point)) passed.add(point);
                FlowNode<N> earlier = exit == null ? query.shortcut(point) : null;
                type = earlier == null ? decide(point) : null;
                if (type != null) break;
                if (earlier == null)
                    earlier = point.kind() == FlowNode.Kind.START ? query.outside(point.syntax()) : point.previous();
                if (earlier == null) {
                    type = query.initial();
                } else {
                    point = earlier;
                    type = recall(point);
                }
            }
            for (int i = passed.size() - 1; i >= 0; i--) {
                FlowNode<N> later = passed.get(i);
                if (isTest(later) && !type.is(NEVER)) {
                    type = query.narrow(later, type);
                    if (type.is(NEVER) && leanedOn != NOTHING) type = types.silentNever;
                }
                if (later == start || later.isShared()) keep(later, type);
            }
            leanedOn = Math.min(leanedOn, watch);
            types.budget().leave();
            return type;
        }

        private boolean isTest(FlowNode<N> point) {
            return point.kind() == FlowNode.Kind.CONDITION || point.kind() == FlowNode.Kind.CLAUSES;
        }

        private @Nullable Type decide(FlowNode<N> point) {
            if (exit != null && outer != null && point == exit.finallyEntry()) return outer.join(exit.incoming());
            return switch (point.kind()) {
                case START, CONDITION, CLAUSES -> null;
                case UNREACHABLE -> unreachable;
                case ASSIGNMENT, CALL -> query.after(point, this);
                case JOIN -> join(point.incoming());
                case LOOP -> loop(point);
                case FINALLY_EXIT -> new Run(query, subject, new IdentityHashMap<>(), point, this).at(point.previous());
            };
        }

        private @Nullable Type recall(FlowNode<N> point) {
            Type type = known.isEmpty() ? null : known.get(point);
            if (type != null || !isInLoop()) return type;
            Map<FlowNode<N>, Provisional> recent =
                    loops.get(loops.size() - 1).provisional.get(known);
            Provisional found = recent == null ? null : recent.get(point);
            if (found == null) return null;
            leanedOn = Math.min(leanedOn, found.leanedOn);
            return found.type;
        }

        private void keep(FlowNode<N> point, Type type) {
            if (leanedOn == NOTHING) {
                types.budget().retain(16);
                known.put(point, type);
            } else if (isInLoop()) {
                loops.get(loops.size() - 1)
                        .provisional
                        .computeIfAbsent(known, key -> new IdentityHashMap<>())
                        .put(point, new Provisional(type, leanedOn));
            }
        }

        private Type join(List<FlowNode<N>> paths) {
            Set<Type> arriving = new LinkedHashSet<>();
            FlowNode<N> bypass = null;
            for (FlowNode<N> path : paths) {
                if (bypass == null && path.kind() == FlowNode.Kind.CLAUSES && path.firstClause() == path.endClause()) {
                    bypass = path;
                    continue;
                }
                Type type = at(path);
                if (isWidest(type)) return type;
                arriving.add(type);
            }
            if (bypass != null) {
                Type type = at(bypass);
                if (!type.is(NEVER) && !arriving.contains(type) && !query.isImpossible(bypass)) {
                    if (isWidest(type)) return type;
                    arriving.add(type);
                }
            }
            return arriving.isEmpty() ? unreachable : unite(List.copyOf(arriving), true);
        }

        /** Other paths could only add subtypes of this. */
        private boolean isWidest(Type type) {
            return type == query.declared() && type == query.initial();
        }

        private Type loop(FlowNode<N> head) {
            for (int i = loops.size() - 1; i >= firstVisibleLoop; i--) {
                Loop running = loops.get(i);
                if (running.head == head && running.subject.equals(subject)) {
                    leanedOn = Math.min(leanedOn, i);
                    Type soFar = unite(running.soFar, false);
                    return soFar.is(NEVER) ? types.silentNever : soFar;
                }
            }
            List<FlowNode<N>> edges = head.incoming();
            if (edges.isEmpty()) return unreachable;
            List<Type> arriving = new ArrayList<>(List.of(at(edges.get(0))));
            Type before = null;
            Type type = arriving.get(0);
            for (int round = 0; round < query.loopRounds() && type != before; round++) {
                for (int i = 1; i < edges.size() && !arriving.contains(query.declared()); i++) {
                    Type back = query.afterRound(
                            arriving.get(0), backEdge(new Loop(head, subject, arriving), edges.get(i)));
                    if (!arriving.contains(back)) arriving.add(back);
                }
                before = type;
                type = unite(arriving, true);
            }
            return type;
        }

        private Type backEdge(Loop loop, FlowNode<N> edge) {
            int position = loops.size();
            loops.add(loop);
            try {
                return at(edge);
            } finally {
                loops.remove(position);
                if (leanedOn >= position) leanedOn = NOTHING;
            }
        }

        private Type unite(List<Type> arriving, boolean mayReduce) {
            if (arriving.size() == 1) return arriving.get(0);
            Type special = query.join(arriving);
            if (special != null) return special;
            List<Type> members = new ArrayList<>(arriving.size());
            boolean foreign = false;
            for (Type type : arriving) {
                members.add(query.settle(type));
                // A guard can bring in a type that is no member of the declared one, and may be covered by another.
                foreign = foreign
                        || (mayReduce
                                && !type.is(NEVER)
                                && !(type instanceof UnionType part
                                        && ops.unions.subsets.wholeOf(part) == query.initial())
                                && !type.every(member -> Unions.contains(query.initial(), member.regular())));
            }
            Type union = ops.unions.of(members, foreign ? Unions.Reduction.SUBTYPES : Unions.Reduction.LITERALS);
            if (!(union instanceof UnionType joined)) return union;
            if (joined.members.length == 3
                    && joined.contains(types.unknownObject)
                    && joined.includes(NULL)
                    && joined.includes(UNDEFINED)) return types.unknown;
            return query.declared() instanceof UnionType declared && Arrays.equals(declared.members, joined.members)
                    ? declared
                    : union;
        }
    }
}
