package dev.tenon.rask.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The methods and conformances of types, by {@link Type#head}. A program's table lies over the library's. */
public final class Extensions {
    /** {@code extend self with trait}, under the bounds of the parameters. */
    public record Conformance(List<TypeParam> params, Type self, Type trait) {}

    private final @Nullable Extensions library;
    private final Map<Object, Map<String, List<FuncDef>>> methods = new HashMap<>();
    private final Map<Object, List<Conformance>> conformances = new HashMap<>();

    public Extensions(@Nullable Extensions library) {
        this.library = library;
    }

    public void add(Type self, FuncDef method) {
        methods.computeIfAbsent(self.head(), head -> new LinkedHashMap<>())
                .computeIfAbsent(method.name, name -> new ArrayList<>(1))
                .add(method);
    }

    public void add(Conformance conformance) {
        conformances
                .computeIfAbsent(conformance.self().head(), head -> new ArrayList<>(1))
                .add(conformance);
    }

    /** In the order of declaration. A program's own hide the library's. */
    public List<FuncDef> methods(Type type, String name) {
        List<FuncDef> own = ownMethods(type).get(name);
        return own != null ? own : library == null ? List.of() : library.methods(type, name);
    }

    public Map<String, List<FuncDef>> ownMethods(Type type) {
        return methods.getOrDefault(type.head(), Map.of());
    }

    public List<Collection<String>> methodNames(Type type) {
        return List.of(
                ownMethods(type).keySet(),
                library == null ? Set.of() : library.ownMethods(type).keySet());
    }

    public List<Conformance> conformances(Type type) {
        List<Conformance> own = conformances.getOrDefault(type.head(), List.of());
        List<Conformance> built = library == null ? List.of() : library.conformances(type);
        if (own.isEmpty() || built.isEmpty()) return own.isEmpty() ? built : own;
        List<Conformance> both = new ArrayList<>(own);
        both.addAll(built);
        return both;
    }
}
