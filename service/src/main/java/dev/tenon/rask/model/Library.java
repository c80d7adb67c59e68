package dev.tenon.rask.model;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The standard library, resolved once and shared by all requests, with the types that the language's rules name. */
public final class Library {
    /** The names that need no import. */
    public final Namespace prelude;

    public final Map<String, Namespace> modules;

    /** The built-in traits. They have a namespace of their own, as {@code Error} and {@code Iterator} are types too. */
    public final Namespace traits;

    public final Extensions extensions = new Extensions(null);
    public final TypeDef vec;
    public final TypeDef map;
    public final TypeDef pool;
    public final TypeDef handle;
    public final TypeDef range;
    public final TypeDef iterator;
    public final TypeDef ordering;

    /** Stands, in a library signature, for a parameter that takes any integer type. */
    public final TypeDef anyInteger;

    /** Stands, in a library signature, for a string or character that is searched for. */
    public final TypeDef needle;

    private final Map<BuiltinTrait, Type> builtins = new EnumMap<>(BuiltinTrait.class);

    /** The namespaces must hold their declarations, which need not be resolved yet. */
    public Library(Namespace prelude, Namespace traits, Map<String, Namespace> modules) {
        this.prelude = prelude;
        this.traits = traits;
        this.modules = modules;
        this.vec = typeIn(prelude, "Vec");
        this.map = typeIn(prelude, "Map");
        this.pool = typeIn(prelude, "Pool");
        this.handle = typeIn(prelude, "Handle");
        this.range = typeIn(prelude, "Range");
        this.iterator = typeIn(prelude, "Iterator");
        this.ordering = typeIn(prelude, "Ordering");
        this.anyInteger = typeIn(prelude, "AnyInteger");
        this.needle = typeIn(prelude, "Needle");
        for (String name : traits.declared.keySet()) {
            TypeDef trait = typeIn(traits, name);
            trait.builtin = BuiltinTrait.valueOf(name.toUpperCase(Locale.ROOT));
            builtins.put(trait.builtin, trait.type);
        }
    }

    private static TypeDef typeIn(Namespace namespace, String name) {
        return (TypeDef) Objects.requireNonNull(namespace.declared.get(name), name);
    }

    public TypeDef type(String name) {
        return typeIn(prelude, name);
    }

    public Type trait(BuiltinTrait trait) {
        return Objects.requireNonNull(builtins.get(trait));
    }

    public boolean isGrowable(Type type) {
        return type.is(vec) || type.is(map) || type.is(pool);
    }

    /** Whether it is a {@code Vec}, an array or a slice. */
    public boolean isSequence(Type type) {
        return type.is(vec) || type.is(Type.Kind.ARRAY) || type.is(Type.Kind.SLICE);
    }
}
