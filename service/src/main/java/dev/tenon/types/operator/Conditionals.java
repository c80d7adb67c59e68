package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.TOP;
import static dev.tenon.types.model.Kinds.UNION;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.types.model.Alias;
import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.ConditionalType.Declared;
import dev.tenon.types.model.Key;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Memo;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Conditional types: distribution, {@code infer}, tail calls, and what is known of one that is deferred. */
public final class Conditionals {
    private static final int MOST_TAIL_CALLS = 1000;

    private final Operators ops;
    private final Types types;
    private final Table<Key, Type> instances;
    private final Table<Key, Type> parts;
    private final Set<Declared> onDynamic = new HashSet<>();

    Conditionals(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
        this.instances = types.journal.table();
        this.parts = types.journal.table();
    }

    /** The type of a conditional as it is written. Call it once for each. */
    public Type of(Declared declared) {
        Type type = evaluate(declared, null, null, false);
        return instances.put(new Key(declared, Type.copyOf(declared.scope()), null), type);
    }

    Type instantiate(ConditionalType type, Mapper mapper, @Nullable Alias alias, boolean forConstraint) {
        return apply(type.declared, arguments(type, mapper), alias, forConstraint);
    }

    Type[] arguments(ConditionalType type, @Nullable Mapper mapper) {
        TypeParameter[] scope = type.declared.scope();
        Type[] arguments = new Type[scope.length];
        for (int i = 0; i < scope.length; i++)
            arguments[i] = ops.instantiate(ops.instantiate(scope[i], type.mapper), mapper);
        return arguments;
    }

    /** The distributive conditional again, with another type in place of the checked one. */
    Type withCheck(ConditionalType type, Type check, boolean forConstraint) {
        Type[] arguments = arguments(type, null);
        int position = Arrays.asList(type.declared.scope()).indexOf(type.declared.check());
        if (position < 0) return type;
        arguments[position] = check;
        return apply(type.declared, arguments, null, forConstraint);
    }

    private Type apply(Declared declared, Type[] arguments, @Nullable Alias alias, boolean forConstraint) {
        Key key = new Key(forConstraint ? declared.site() : declared, arguments, alias);
        Type known = instances.get(key);
        if (known != null) return known;
        Mapper mapper = Mapper.of(declared.scope(), arguments);
        Type check =
                declared.check() instanceof TypeParameter variable ? ops.structure.reduced(mapper.map(variable)) : null;
        Type result = check != null && check.is(UNION | NEVER)
                ? ops.unions.map(
                        check,
                        member -> evaluate(
                                declared,
                                Mapper.with((TypeParameter) declared.check(), member, mapper),
                                null,
                                forConstraint),
                        Unions.Reduction.LITERALS,
                        alias)
                : evaluate(declared, mapper, alias, forConstraint);
        types.budget().retain(100);
        return instances.put(key, result);
    }

    /** Follows branches that are conditionals themselves in a loop, so that recursion in tail position needs no stack. */
    private Type evaluate(
            Declared first, @Nullable Mapper firstMapper, @Nullable Alias firstAlias, boolean forConstraint) {
        Declared declared = first;
        Mapper mapper = firstMapper;
        Alias alias = firstAlias;
        List<Type> results = new ArrayList<>(1);
        int tailCalls = 0;
        while (true) {
            types.budget().spend();
            Type check = ops.instantiate(ops.generics.plainVariable(declared.check()), mapper);
            Type bound = ops.instantiate(declared.bound(), mapper);
            if (check == types.error || bound == types.error) return types.error;
            if (check == types.wildcard || bound == types.wildcard) return types.wildcard;
            boolean waits = isAbstract(check, declared);
            Mapper inferring =
                    declared.inferred().length == 0 ? null : inferring(declared, waits ? null : check, bound, mapper);
            Type matched = inferring == null ? bound : ops.instantiate(declared.bound(), inferring);
            Mapper trueMapper = inferring == null ? mapper : inferring;
            Boolean holds = (waits || isAbstract(matched, declared)) ? null : decide(check, matched);
            if (holds == null) {
                results.add(types.conditional(
                        declared,
                        ops.instantiate(declared.check(), mapper),
                        bound,
                        mapper,
                        inferring,
                        ops.instantiator.aliasFor(declared.alias(), mapper, alias)));
                return ops.unions.of(results);
            }
            if (!holds && (check.is(ANY) || (forConstraint && overlaps(check, matched)))) {
                results.add(possibleBranch(declared, check, trueMapper));
            }
            Type branch =
                    holds ? declared.whenTrue().get() : declared.whenFalse().get();
            Mapper branchMapper = holds ? trueMapper : mapper;
            Mapper next = branchMapper != null && branch instanceof ConditionalType tail
                    ? tailMapper(tail, branchMapper)
                    : null;
            if (next == null) {
                results.add(ops.instantiate(branch, branchMapper));
                return ops.unions.of(results);
            }
            declared = ((ConditionalType) branch).declared;
            mapper = next;
            if (declared.alias() != null) {
                alias = null;
                if (++tailCalls >= MOST_TAIL_CALLS) {
                    throw LimitExceeded.local("a conditional type calls itself more than the limit of "
                            + MOST_TAIL_CALLS + " times, and may have no end");
                }
            }
        }
    }

    /**
     * The true branch of a conditional that may go either way. Under gradual typing, all that is inferred from the
     * dynamic type is dynamic too, so a conditional that recurses on it is dynamic the second time.
     */
    private Type possibleBranch(Declared declared, Type check, @Nullable Mapper mapper) {
        if (!check.is(ANY) || !types.dialect.typing().isGradual())
            return ops.instantiate(declared.whenTrue().get(), mapper);
        if (!onDynamic.add(declared)) return types.any;
        try {
            return ops.instantiate(declared.whenTrue().get(), mapper);
        } finally {
            onDynamic.remove(declared);
        }
    }

    private Mapper inferring(Declared declared, @Nullable Type check, Type bound, @Nullable Mapper outer) {
        Mapper inferred = ops.judge.inferMatch(declared.inferred(), check, bound, outer);
        return parameter -> {
            for (TypeParameter own : declared.inferred()) if (own == parameter) return inferred.map(parameter);
            return outer == null ? parameter : outer.map(parameter);
        };
    }

    private boolean isAbstract(Type side, Declared declared) {
        if (ops.generics.isGeneric(side)) return true;
        return declared.wrapped()
                && side instanceof ReferenceType tuple
                && tuple.isTuple()
                && Arrays.stream(tuple.arguments()).anyMatch(ops.generics::isGeneric);
    }

    /** Null if it depends on a type parameter inside one of the two. */
    private @Nullable Boolean decide(Type check, Type bound) {
        if (bound.is(TOP)) return true;
        if (check.is(ANY)
                || !ops.judge.isAssignable(ops.instantiator.permissive(check), ops.instantiator.permissive(bound)))
            return false;
        if (!check.has(Traits.VARIABLE) && !bound.has(Traits.VARIABLE)) return true;
        return ops.judge.isAssignable(ops.instantiator.restrictive(check), ops.instantiator.restrictive(bound))
                ? true
                : null;
    }

    private boolean overlaps(Type check, Type bound) {
        Type widest = ops.instantiator.permissive(check);
        return !bound.is(NEVER)
                && ops.instantiator.permissive(bound).some(member -> ops.judge.isAssignable(member, widest));
    }

    /** The mapper with which to go on into a branch, or null if the branch has to distribute. */
    private @Nullable Mapper tailMapper(ConditionalType branch, Mapper mapper) {
        Mapper next = branch.mapper == null && branch.declared.alias() == null
                ? mapper
                : Mapper.of(branch.declared.scope(), arguments(branch, mapper));
        return branch.declared.check() instanceof TypeParameter variable
                        && next.map(variable).is(UNION | NEVER)
                ? null
                : next;
    }

    public Type whenTrue(ConditionalType type) {
        return parts.computeIfAbsent(
                Key.of("true", type),
                key -> ops.instantiate(type.declared.whenTrue().get(), type.mapper));
    }

    public Type whenFalse(ConditionalType type) {
        return parts.computeIfAbsent(
                Key.of("false", type),
                key -> ops.instantiate(type.declared.whenFalse().get(), type.mapper));
    }

    /** The union of both branches. A branch that is {@code any} says nothing, and is left out. */
    public Type eitherBranch(ConditionalType type) {
        return parts.computeIfAbsent(Key.of("either", type), key -> {
            Type whenTrue = type.inferringMapper == null
                    ? whenTrue(type)
                    : ops.instantiate(type.declared.whenTrue().get(), type.inferringMapper);
            Type whenFalse = whenFalse(type);
            return whenTrue.is(ANY) ? whenFalse : whenFalse.is(ANY) ? whenTrue : ops.union(whenTrue, whenFalse);
        });
    }

    /** What a distributive conditional gives for the constraint of its checked type, or null. */
    public @Nullable Type overConstraint(ConditionalType type) {
        if (!type.declared.distributes() || type.recall(Memo.RESTRICTIVE) == type) return null;
        Type result = parts.computeIfAbsent(Key.of("constraint", type), key -> {
            Type constraint = ops.constraints.simplifiedOrConstraint(type.check);
            return constraint == null || constraint == type.check ? types.never : withCheck(type, constraint, true);
        });
        return result.is(NEVER) ? null : result;
    }

    Type constraint(ConditionalType type) {
        Type distributed = overConstraint(type);
        return distributed != null ? distributed : eitherBranch(type);
    }
}
