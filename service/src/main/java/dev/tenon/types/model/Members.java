package dev.tenon.types.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What an object type has. Properties keep their written order. */
public final class Members {
    public static final Members EMPTY = new Members(List.of(), List.of(), List.of(), List.of());

    private static final int SEARCHED_BY_SCAN = 8;
    private static final int WIDE = 24;

    public final List<Property> properties;
    public final List<Signature> calls;
    public final List<Signature> constructors;
    public final List<IndexSignature> indexes;

    private final @Nullable Map<String, Integer> positions;

    /** The properties must have distinct names, and nobody may change the lists afterwards. */
    public Members(
            List<Property> properties,
            List<Signature> calls,
            List<Signature> constructors,
            List<IndexSignature> indexes) {
        this(properties, calls, constructors, indexes, positionsOf(properties));
    }

    private Members(
            List<Property> properties,
            List<Signature> calls,
            List<Signature> constructors,
            List<IndexSignature> indexes,
            @Nullable Map<String, Integer> positions) {
        this.properties = properties;
        this.calls = calls;
        this.constructors = constructors;
        this.indexes = indexes;
        this.positions = positions;
    }

    public static Members ofProperties(List<Property> properties, List<IndexSignature> indexes) {
        return new Members(properties, List.of(), List.of(), indexes);
    }

    public static Members ofSignatures(List<Signature> signatures, boolean construct) {
        return new Members(
                List.of(), construct ? List.of() : signatures, construct ? signatures : List.of(), List.of());
    }

    private static @Nullable Map<String, Integer> positionsOf(List<Property> properties) {
        if (properties instanceof PropertyView || properties.size() <= SEARCHED_BY_SCAN) return null;
        Map<String, Integer> positions = new HashMap<>(properties.size() * 2);
        for (int i = 0; i < properties.size(); i++) positions.put(properties.get(i).name, i);
        return positions;
    }

    /** Whether there are so many properties that what builds on them should be a {@link PropertyView}, and no copy. */
    public boolean isWide() {
        return properties instanceof PropertyView || properties.size() > WIDE;
    }

    /** False only if no property has any of these flags. */
    public boolean mayHave(int anyFlags) {
        return (PropertyView.flagsWithin(properties) & anyFlags) != 0;
    }

    public boolean areAllOptional() {
        if (properties instanceof PropertyView view && view.hasRequired) return false;
        for (Property property : properties) if (!property.isOptional()) return false;
        return true;
    }

    public @Nullable Property property(String name) {
        if (properties instanceof PropertyView view) return view.find(name);
        if (positions != null) {
            Integer position = positions.get(name);
            return position == null ? null : properties.get(position);
        }
        for (int i = 0; i < properties.size(); i++) {
            if (properties.get(i).name.equals(name)) return properties.get(i);
        }
        return null;
    }

    public List<Signature> signatures(boolean construct) {
        return construct ? constructors : calls;
    }

    public boolean hasSignatures() {
        return !calls.isEmpty() || !constructors.isEmpty();
    }

    public boolean isEmpty() {
        return properties.isEmpty() && !hasSignatures() && indexes.isEmpty();
    }

    /** Changes each member. A property must keep its name. */
    public Members map(
            UnaryOperator<Property> property, UnaryOperator<Signature> signature, UnaryOperator<IndexSignature> index) {
        return new Members(
                mapAll(properties, property),
                mapAll(calls, signature),
                mapAll(constructors, signature),
                mapAll(indexes, index),
                positions);
    }

    private static <T> List<T> mapAll(List<T> items, UnaryOperator<T> change) {
        if (items.isEmpty()) return items;
        List<T> changed = new ArrayList<>(items.size());
        for (T item : items) changed.add(change.apply(item));
        return changed;
    }
}
