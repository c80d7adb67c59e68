package dev.tenon.rask.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An inference variable: a node of a union-find forest, with the constraints that wait for it. */
public final class TypeVar extends Type {
    /** What a variable may become. Of two that meet, the later sort wins. */
    public enum Sort {
        ANYTHING,
        INTEGER,
        FLOAT
    }

    private static final List<Scalar> DEFAULTS = List.of(Scalar.I32, Scalar.I64, Scalar.U64, Scalar.I128);

    private final Sort sort;
    private @Nullable Type binding;
    private int rank;
    private int defaultsRuledOut;
    private boolean promised;
    private @Nullable List<Runnable> waiting;
    private @Nullable List<Type> gathered;

    public TypeVar() {
        this(Sort.ANYTHING);
    }

    public TypeVar(Sort sort) {
        super(Kind.VAR);
        this.sort = sort;
    }

    public static TypeVar integer(BigInteger value) {
        TypeVar variable = new TypeVar(Sort.INTEGER);
        for (int i = 0; i < DEFAULTS.size(); i++)
            if (!DEFAULTS.get(i).holds(value)) variable.defaultsRuledOut |= 1 << i;
        return variable;
    }

    /** The result of a constraint that still waits. Uses wait for it, where they would decide another variable. */
    public static TypeVar promise() {
        TypeVar variable = new TypeVar();
        variable.promised = true;
        return variable;
    }

    /** An error type that is left out: the errors that meet it are gathered, and become its union. */
    public static TypeVar gathering() {
        TypeVar variable = new TypeVar();
        variable.gathered = new ArrayList<>(0);
        return variable;
    }

    @Override
    public Type resolved() {
        Type type = this;
        while (type instanceof TypeVar variable && variable.binding != null) type = variable.binding;
        return type;
    }

    @Override
    public boolean isInteger() {
        return sort == Sort.INTEGER;
    }

    @Override
    public boolean isFloat() {
        return sort == Sort.FLOAT;
    }

    @Override
    public boolean isPromised() {
        return promised && sort == Sort.ANYTHING;
    }

    public @Nullable List<Type> gathered() {
        return gathered;
    }

    /** Gives the errors that were gathered. From here on it is a variable like any other. */
    public List<Type> stopGathering() {
        List<Type> errors = Objects.requireNonNull(gathered);
        gathered = null;
        return errors;
    }

    /** An open literal like this one, which its own uses decide. */
    public TypeVar twin() {
        TypeVar twin = new TypeVar(sort);
        twin.defaultsRuledOut = defaultsRuledOut;
        return twin;
    }

    /** The type that an open literal has if nothing decides. */
    public Type fallback() {
        int first = Integer.numberOfTrailingZeros(~defaultsRuledOut);
        return Type.of(isFloat() ? Scalar.F64 : first < DEFAULTS.size() ? DEFAULTS.get(first) : Scalar.U128);
    }

    /** Whether this one should be the root when the two are joined. Ranks keep the trees shallow. */
    public boolean outranks(TypeVar other) {
        if (sort != other.sort) return sort.compareTo(other.sort) > 0;
        return (gathered == null) == (other.gathered == null) ? rank >= other.rank : gathered != null;
    }

    /** Null undoes the binding, which is possible until {@link #commit}. */
    public void bind(@Nullable Type type) {
        binding = type;
    }

    public void await(Runnable constraint) {
        if (waiting == null) waiting = new ArrayList<>(2);
        waiting.add(constraint);
    }

    /** Makes the binding final: hands what is known to the new root, and wakes what waited if there is news for it. */
    public void commit(Collection<Runnable> woken) {
        if (resolved() instanceof TypeVar root) {
            root.rank = Math.max(root.rank, rank + 1);
            root.defaultsRuledOut |= defaultsRuledOut;
            root.promised |= promised;
            if (root.sort == sort) {
                root.adopt(waiting);
                waiting = null;
            }
        }
        wake(woken);
    }

    private void adopt(@Nullable List<Runnable> more) {
        if (more == null) return;
        if (waiting == null) waiting = more;
        else waiting.addAll(more);
    }

    /** Lets uses decide this variable after all. */
    public void release(Collection<Runnable> woken) {
        if (!promised) return;
        promised = false;
        wake(woken);
    }

    private void wake(Collection<Runnable> woken) {
        if (waiting != null) woken.addAll(waiting);
        waiting = null;
    }
}
