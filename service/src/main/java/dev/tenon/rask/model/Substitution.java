package dev.tenon.rask.model;

import dev.tenon.budget.Budget;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Replaces type parameters by types. Parts that a type shares are replaced once. */
public final class Substitution {
    private static final int STEPS_BEFORE_REMEMBERING = 32;
    private static final int BYTES_PER_TYPE = 64;

    private final List<TypeParam> params;
    private final List<Type> args;
    private final Budget budget;
    private @Nullable IdentityHashMap<Type, Type> done;
    private int steps;

    public Substitution(List<TypeParam> params, List<Type> args, Budget budget) {
        this.params = params;
        this.args = args;
        this.budget = budget;
    }

    /** Fills in the arguments of a struct, enum or trait. */
    public static Substitution of(Type type, Budget budget) {
        return new Substitution(type.def().params, type.args(), budget);
    }

    public static List<Type> freshVariables(int count) {
        List<Type> variables = new ArrayList<>(count);
        for (int i = 0; i < count; i++) variables.add(new TypeVar());
        return variables;
    }

    public List<Type> args() {
        return args;
    }

    public Type apply(Type written) {
        Type type = written.resolved();
        if (params.isEmpty() || !(type.hasParams() || type.hasVars())) return type;
        if (type instanceof TypeParam param)
            return param.index < params.size() && params.get(param.index) == param ? args.get(param.index) : param;
        if (done == null && ++steps > STEPS_BEFORE_REMEMBERING) done = new IdentityHashMap<>();
        Type known = done == null ? null : done.get(type);
        if (known != null) return known;
        budget.enter();
        List<Type> parts = applyAll(type.args());
        budget.leave();
        budget.retain(BYTES_PER_TYPE);
        Type result = parts.equals(type.args()) ? type : type.withArgs(parts);
        if (done != null) done.put(type, result);
        return result;
    }

    public List<Type> applyAll(List<Type> types) {
        budget.spend(types.size());
        List<Type> results = new ArrayList<>(types.size());
        for (Type type : types) results.add(apply(type));
        return results;
    }
}
