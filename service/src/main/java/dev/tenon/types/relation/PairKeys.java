package dev.tenon.types.relation;

import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import java.util.ArrayList;
import java.util.List;

/** Keys of pairs in the relation cache. */
final class PairKeys {
    private static final int ARGUMENT_DEPTH = 4;

    private final List<Type> variables = new ArrayList<>();
    private final boolean ignoreConstraints;
    private long hash;
    private boolean sawConstraint;

    private PairKeys(boolean ignoreConstraints) {
        this.ignoreConstraints = ignoreConstraints;
    }

    /** Pairs of generic references that differ only in the names of unconstrained type parameters share a key. */
    static long of(Type source, Type target, Strength strength, int within) {
        if (isGenericReference(source) && isGenericReference(target))
            return new PairKeys(false).ofReferences(source, target, strength, within);
        return ((long) source.id << 34) | ((long) target.id << 5) | ((long) strength.code << 2) | within;
    }

    /** The key that the pair would have if no type parameter had a constraint, or 0 if that changes nothing. */
    static long loosely(Type source, Type target, Strength strength, int within) {
        if (!isGenericReference(source) || !isGenericReference(target)) return 0;
        PairKeys keys = new PairKeys(true);
        long key = keys.ofReferences(source, target, strength, within);
        return keys.sawConstraint ? key : 0;
    }

    private static boolean isGenericReference(Type type) {
        return type.has(Traits.VARIABLE) && type instanceof ReferenceType reference && reference.deferred == null;
    }

    private long ofReferences(Type source, Type target, Strength strength, int within) {
        mix(strength.code * 4L + within);
        add(source, 0);
        add(target, 0);
        return hash | Long.MIN_VALUE;
    }

    private void add(Type type, int depth) {
        if (type instanceof TypeParameter parameter && (parameter.declaredConstraint() == null || ignoreConstraints)) {
            sawConstraint |= parameter.declaredConstraint() != null;
            if (!variables.contains(type)) variables.add(type);
            mix(-1L - variables.indexOf(type));
        } else if (depth <= ARGUMENT_DEPTH && isGenericReference(type)) {
            ReferenceType reference = (ReferenceType) type;
            mix(reference.blueprint.type().id + (reference.thisArgument == null ? 1L << 32 : 1L << 33));
            for (Type argument : reference.arguments()) add(argument, depth + 1);
            if (reference.thisArgument != null) add(reference.thisArgument, depth + 1);
        } else {
            mix(type.id);
        }
    }

    private void mix(long part) {
        hash = (hash + part + 1) * 0x9E3779B97F4A7C15L;
        hash = (hash ^ (hash >>> 29)) * 0xBF58476D1CE4E5B9L;
        hash ^= hash >>> 32;
    }
}
