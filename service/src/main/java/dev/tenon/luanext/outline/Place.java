package dev.tenon.luanext.outline;

import dev.tenon.budget.Budget;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A variable, or a path of names from one, with all that is assigned to it and to its fields. Compare places by identity. */
public final class Place {
    final List<Definition> definitions = new ArrayList<>(1);
    private Map<String, Place> fields = Map.of();

    /** The tables that are given this one as their metatable, whose fields its methods may then read. */
    List<Place> instances = List.of();

    /** Whether a field is assigned under a key that is no literal. */
    boolean takesAnyKey;

    public boolean takesAnyKey() {
        return takesAnyKey;
    }

    public List<Definition> definitions() {
        return definitions;
    }

    public Map<String, Place> fields() {
        return fields;
    }

    public List<Place> instances() {
        return instances;
    }

    Place field(String name) {
        if (fields.isEmpty()) fields = new LinkedHashMap<>(4);
        return fields.computeIfAbsent(name, key -> new Place());
    }

    void addInstance(Place instance) {
        if (instances.isEmpty()) instances = new ArrayList<>(1);
        instances.add(instance);
    }

    /** One place with the definitions and the fields of several. */
    public static Place merged(List<Place> parts, Budget budget) {
        if (parts.size() == 1) return parts.get(0);
        budget.enter();
        budget.retain(100);
        Place whole = new Place();
        Map<String, List<Place>> byName = new LinkedHashMap<>();
        for (Place part : parts) {
            budget.spend(1L + part.fields.size() + part.definitions.size());
            whole.definitions.addAll(part.definitions);
            whole.takesAnyKey |= part.takesAnyKey;
            part.fields.forEach((name, field) ->
                    byName.computeIfAbsent(name, key -> new ArrayList<>(1)).add(field));
        }
        whole.fields = new LinkedHashMap<>();
        byName.forEach((name, same) -> whole.fields.put(name, merged(same, budget)));
        budget.leave();
        return whole;
    }
}
