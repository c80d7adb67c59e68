package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.ABSTRACT_VALUE;
import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.CONDITIONAL;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.TOP;
import static dev.tenon.types.model.Kinds.TYPE_VARIABLE;
import static dev.tenon.types.model.Kinds.UNION;
import static dev.tenon.types.model.Kinds.VOID;

import dev.tenon.types.flow.Values;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Unions;
import dev.tenon.typescript.errors.StatementError;
import dev.tenon.typescript.syntax.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@code await} gives. */
final class Promises extends Part {
    private final Table<Type, Optional<Type>> promised = types.journal.table();
    private final Set<Type> unwrapping = new HashSet<>();

    Promises(Typer typer) {
        super(typer);
    }

    Type promiseOf(Type value) {
        return global("Promise", Objects.requireNonNullElse(unwrapped(value), types.unknown));
    }

    /** The value, or a promise of it: what may stand where it is awaited. */
    Type orPromised(Type value) {
        return ops.union(value, global("PromiseLike", value));
    }

    /** The type that a thenable passes to its callback, or null if it is none. */
    @Nullable
    Type promised(Type type) {
        if (type instanceof ReferenceType reference && reference.blueprint == declared.global("Promise", 1))
            return reference.arguments()[0];
        if (!type.includes(OBJECT | ABSTRACT_VALUE)) return null;
        return promised.computeIfAbsent(type, key -> Optional.ofNullable(throughThen(type)))
                .orElse(null);
    }

    private @Nullable Type throughThen(Type type) {
        Type then = ops.structure.propertyType(type, "then");
        List<Type> callbacks = new ArrayList<>();
        for (Signature signature : then == null ? List.<Signature>of() : ops.structure.signatures(then, false)) {
            Type receiver = signature.receiverType();
            if (receiver == null || receiver.is(VOID) || relation.isSubtype(type, receiver))
                callbacks.add(firstParameter(signature));
        }
        List<Signature> onValue =
                ops.structure.signatures(values.keep(ops.unions.of(callbacks), Values.PRESENT), false);
        return onValue.isEmpty()
                ? null
                : ops.unions.of(onValue.stream().map(this::firstParameter).toList(), Unions.Reduction.SUBTYPES);
    }

    private Type firstParameter(Signature signature) {
        return signature.parameters.isEmpty() ? types.never : ops.signatures.typeAt(signature, 0);
    }

    private boolean isThenable(Type type) {
        Type then = type.includes(OBJECT) ? ops.structure.propertyType(type, "then") : null;
        return then != null
                && !ops.structure
                        .signatures(values.keep(then, Values.PRESENT), false)
                        .isEmpty();
    }

    Type awaited(Type type, @Nullable Node errorNode) {
        Type value = unwrapped(type);
        if (value != null) return mayStillBePromise(value) ? global("Awaited", value) : value;
        return errorNode == null
                ? types.error
                : error(
                        errorNode,
                        StatementError.BROKEN_THENABLE,
                        quoted(type) + " has a 'then' method but is no valid promise");
    }

    /** The awaited type, with an abstract one left as it is and not under {@code Awaited}. Null for a broken thenable. */
    @Nullable
    Type unwrapped(Type type) {
        if (type.is(ANY) || !type.includes(OBJECT | ABSTRACT_VALUE)) return type;
        if (isAwaited(type)) return Objects.requireNonNull(type.alias).arguments()[0];
        if (!unwrapping.add(type)) return null;
        try {
            types.budget().enter();
            if (type.is(UNION)) return ops.unions.map(type, this::unwrapped);
            if (mayStillBePromise(type)) return type;
            Type value = promised(type);
            return value != null ? unwrapped(value) : isThenable(type) ? null : type;
        } finally {
            types.budget().leave();
            unwrapping.remove(type);
        }
    }

    private static boolean isAwaited(Type type) {
        return type.is(CONDITIONAL)
                && type.alias != null
                && type.alias.name().equals("Awaited")
                && type.alias.arguments().length == 1;
    }

    private boolean mayStillBePromise(Type type) {
        if (!ops.generics.isGenericObject(type) || isAwaited(type)) return false;
        Type constraint = ops.constraints.base(type);
        return constraint == null
                ? type.includes(TYPE_VARIABLE)
                : constraint.is(TOP) || ops.structure.isEmptyObject(constraint) || constraint.some(this::isThenable);
    }
}
