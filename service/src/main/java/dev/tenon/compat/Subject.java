package dev.tenon.compat;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An export, or a member of an exported namespace, as a value or as a type.
 *
 * @param name with the namespaces around it
 * @param namespaces the steps from the export to it
 * @param now null if it is gone
 * @param namespaceGone whether what held it has no members left
 */
record Subject(
        Entry entry,
        String export,
        String name,
        List<Break.Step> namespaces,
        Export old,
        @Nullable Export now,
        boolean asValue,
        boolean namespaceGone) {
    static Subject of(Entry entry, String export, Export old, @Nullable Export now) {
        return new Subject(entry, export, export, List.of(), old, now, old.value() != null, false);
    }

    Subject as(boolean value) {
        return new Subject(entry, export, name, namespaces, old, now, value, namespaceGone);
    }

    @Nullable
    Place newPlace() {
        return now == null ? null : Place.of(now);
    }
}
