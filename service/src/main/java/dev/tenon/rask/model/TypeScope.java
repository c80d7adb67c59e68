package dev.tenon.rask.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The type parameters and the {@code Self} that a written type can name. */
public final class TypeScope {
    private final Unit unit;
    private final List<TypeParam> params = new ArrayList<>(0);
    private final Map<String, Type> byName = new HashMap<>();
    private @Nullable Type self;

    public TypeScope(Unit unit) {
        this.unit = unit;
    }

    /** The scope inside a type's own declaration. */
    public static TypeScope of(TypeDef def) {
        TypeScope scope = new TypeScope(def.unit);
        for (TypeParam param : def.params)
            scope.add(param, def.syntax.typeParams().get(param.index).comptime());
        scope.self = def.type;
        return scope;
    }

    public TypeScope copy() {
        return in(unit);
    }

    /** The same names, for types that are written in another file. */
    public TypeScope in(Unit other) {
        TypeScope copy = new TypeScope(other);
        copy.params.addAll(params);
        copy.byName.putAll(byName);
        copy.self = self;
        return copy;
    }

    /** Adds a parameter. One that only compile-time evaluation could fill in is unknown. */
    public TypeParam declare(String name, boolean comptime) {
        TypeParam param = new TypeParam(name, params.size());
        add(param, comptime);
        return param;
    }

    private void add(TypeParam param, boolean comptime) {
        params.add(param);
        byName.put(param.name, comptime ? Type.UNKNOWN : param);
    }

    public void setSelf(Type type) {
        self = type;
    }

    public Unit unit() {
        return unit;
    }

    public List<TypeParam> params() {
        return params;
    }

    public @Nullable Type self() {
        return self;
    }

    public @Nullable Type find(String name) {
        return name.equals("Self") ? self : byName.get(name);
    }

    public Set<String> names() {
        return byName.keySet();
    }
}
