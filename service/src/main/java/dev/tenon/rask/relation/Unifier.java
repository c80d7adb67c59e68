package dev.tenon.rask.relation;

import dev.tenon.budget.Budget;
import dev.tenon.rask.model.BuiltinTrait;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.TypeParam;
import dev.tenon.rask.model.TypeVar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Structural unification over union-find variables. An attempt is all or nothing: a failure leaves no binding behind, and a
 * success wakes the constraints that waited on what it bound.
 */
public final class Unifier {
    private static final int STEPS_BEFORE_REMEMBERING = 64;

    private record Pair(Type left, Type right) {}

    private final Budget budget;
    private final List<TypeVar> trail = new ArrayList<>();
    private final Deque<Runnable> woken = new ArrayDeque<>();
    private final Map<Type, ErrorSet> errorSets = new HashMap<>();

    /** Types whose variables are all known to be bound, so that a search need not enter them again. */
    private final Set<Type> closed = new HashSet<>();

    private @Nullable Set<Pair> assumed;
    private int steps;
    private boolean sawCycle;

    public Unifier(Budget budget) {
        this.budget = budget;
    }

    /** The constraints that can run again. */
    public Deque<Runnable> woken() {
        return woken;
    }

    public boolean unify(Type left, Type right) {
        if (left == right) return true;
        try {
            if (!attempt(left, right)) return false;
            for (int i = 0; i < trail.size(); i++) trail.get(i).commit(woken);
            trail.clear();
            return true;
        } finally {
            undo(0);
        }
    }

    /** Whether the two would unify. Nothing is bound. */
    public boolean couldUnify(Type left, Type right) {
        try {
            return attempt(left, right);
        } finally {
            undo(0);
        }
    }

    /** Whether the two are one type already. */
    public boolean same(Type left, Type right) {
        try {
            return attempt(left, right)
                    && trail.isEmpty()
                    && left.resolved() != Type.UNKNOWN
                    && right.resolved() != Type.UNKNOWN;
        } finally {
            undo(0);
        }
    }

    /** Whether the two fail to unify because a variable would have to contain itself. */
    public boolean wouldBeInfinite(Type left, Type right) {
        return !couldUnify(left, right) && sawCycle;
    }

    private boolean attempt(Type left, Type right) {
        steps = 0;
        assumed = null;
        sawCycle = false;
        return step(left, right);
    }

    private void undo(int mark) {
        while (trail.size() > mark) trail.remove(trail.size() - 1).bind(null);
    }

    private boolean step(Type one, Type other) {
        Type left = one.resolved();
        Type right = other.resolved();
        if (left == right) return true;
        if (left instanceof TypeVar a && right instanceof TypeVar b) return b.outranks(a) ? bind(a, b) : bind(b, a);
        if (left instanceof TypeVar variable) return solve(variable, right);
        if (right instanceof TypeVar variable) return solve(variable, left);
        if (left == Type.UNKNOWN || right == Type.UNKNOWN) return true;
        if (left.is(Type.Kind.UNION) || right.is(Type.Kind.UNION)) return sets(left, right);
        if (left.head() != right.head() || left.args().size() != right.args().size()) return false;
        if (left.length() != right.length() && left.length() != Type.ANY_LENGTH && right.length() != Type.ANY_LENGTH)
            return false;
        if (assumed == null && ++steps > STEPS_BEFORE_REMEMBERING) assumed = new HashSet<>();
        if (assumed != null && !assumed.add(new Pair(left, right))) return true;
        budget.enter();
        boolean all = true;
        for (int i = 0; all && i < left.args().size(); i++)
            all = step(left.args().get(i), right.args().get(i));
        budget.spend(left.args().size());
        budget.leave();
        return all;
    }

    private boolean solve(TypeVar variable, Type type) {
        if (variable.isNumber()) return type == Type.UNKNOWN || (takesLiteral(type, variable) && bind(variable, type));
        if (type.hasVars() && search(type, this::mayBeOpen, variable::equals)) {
            sawCycle = true;
            return false;
        }
        return bind(variable, type);
    }

    private boolean takesLiteral(Type type, TypeVar literal) {
        if (type.isFloat() || (type.isInteger() && literal.isInteger())) return true;
        Set<BuiltinTrait> numeric = numericBounds(type);
        return !numeric.isEmpty() && (literal.isInteger() || !numeric.contains(BuiltinTrait.INTEGER));
    }

    /** Which of {@code Numeric}, {@code Integer} and {@code Float} bound a type parameter, directly or through other traits. */
    public Set<BuiltinTrait> numericBounds(Type type) {
        if (!(type instanceof TypeParam param)) return Set.of();
        Set<BuiltinTrait> found = EnumSet.noneOf(BuiltinTrait.class);
        Set<TypeDef> seen = new HashSet<>();
        for (Deque<Type> rest = new ArrayDeque<>(param.bounds); !rest.isEmpty(); ) {
            budget.spend();
            Type bound = rest.pop();
            if (!bound.is(Type.Kind.ANY) || !seen.add(bound.def())) continue;
            BuiltinTrait builtin = bound.def().builtin;
            if (builtin == BuiltinTrait.NUMERIC || builtin == BuiltinTrait.INTEGER || builtin == BuiltinTrait.FLOAT)
                found.add(builtin);
            rest.addAll(bound.def().supertraits);
        }
        return found;
    }

    private boolean bind(TypeVar variable, Type type) {
        variable.bind(type);
        trail.add(variable);
        return true;
    }

    /** Whether a type still holds a variable. */
    public boolean isOpen(Type type) {
        if (!type.hasVars()) return false;
        if (search(type, this::mayBeOpen, part -> part.is(Type.Kind.VAR))) return true;
        closed.add(type.resolved());
        return false;
    }

    private boolean mayBeOpen(Type type) {
        return type.hasVars() && !closed.contains(type);
    }

    public boolean holds(Type type, Type wanted) {
        return search(type, part -> true, part -> part == wanted);
    }

    private boolean search(Type type, Predicate<Type> worthEntering, Predicate<Type> wanted) {
        Deque<Type> rest = new ArrayDeque<>(4);
        Set<Type> seen = null;
        int visited = 0;
        for (Type next = type; next != null; next = rest.poll()) {
            Type part = next.resolved();
            if (wanted.test(part)) return true;
            if (seen == null && ++visited > STEPS_BEFORE_REMEMBERING) seen = new HashSet<>();
            if (!worthEntering.test(part) || (seen != null && !seen.add(part))) continue;
            budget.spend(1L + part.args().size());
            rest.addAll(part.args());
        }
        return false;
    }

    /** Unions are sets: each member of one must meet a member of the other. */
    private boolean sets(Type left, Type right) {
        budget.enter();
        ErrorSet lefts = errors(left);
        ErrorSet rights = errors(right);
        boolean equal = covers(lefts, rights) && covers(rights, lefts);
        budget.leave();
        return equal;
    }

    private boolean covers(ErrorSet members, ErrorSet others) {
        for (Type member : members.members()) if (!meetsOne(member, others.candidates(member))) return false;
        return true;
    }

    private boolean meetsOne(Type member, List<Type> candidates) {
        for (Type candidate : candidates) {
            budget.spend();
            int mark = trail.size();
            if (step(member, candidate)) return true;
            undo(mark);
            assumed = null;
        }
        return false;
    }

    /** The members of an error type, which need not be a union. */
    public ErrorSet errors(Type error) {
        Type type = error.resolved();
        if (!type.is(Type.Kind.UNION) || type.hasVars()) return new ErrorSet(List.of(type), budget);
        return errorSets.computeIfAbsent(type, union -> new ErrorSet(union.args(), budget));
    }

    /** The union of some errors, each once. */
    public Type union(List<Type> errors, @Nullable Type leftOut) {
        ErrorSet all = new ErrorSet(errors, budget);
        List<Type> distinct = new ArrayList<>();
        for (Type member : all.members()) if (member != leftOut && !repeats(member, all)) distinct.add(member);
        return Type.union(distinct);
    }

    private boolean repeats(Type member, ErrorSet all) {
        for (Type earlier : all.candidates(member)) {
            budget.spend();
            if (earlier == member) return false;
            if (same(earlier, member)) return true;
        }
        return false;
    }
}
