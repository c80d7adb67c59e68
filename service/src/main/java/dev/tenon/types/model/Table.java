package dev.tenon.types.model;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A map that forgets, at each roll-back, what was put in since its {@link Journal} was frozen. */
public final class Table<K, V> {
    private final @Nullable Journal journal;
    private Map<K, V> lasting = new HashMap<>();
    private @Nullable Map<K, V> recent;

    Table(@Nullable Journal journal) {
        this.journal = journal;
    }

    public @Nullable V get(K key) {
        V found = recent == null ? null : recent.get(key);
        return found != null || lasting.isEmpty() ? found : lasting.get(key);
    }

    /** Gives back the value. */
    public V put(K key, V value) {
        writable().put(key, value);
        return value;
    }

    /** Forgets the base's entries too, which must be ones that can be worked out again. */
    public void clear() {
        if (!lasting.isEmpty()) lasting = new HashMap<>();
        recent = null;
    }

    private Map<K, V> writable() {
        if (journal == null || !journal.isFrozen()) return lasting;
        if (recent == null) {
            recent = new HashMap<>();
            journal.onNextRollBack(() -> recent = null);
        }
        return recent;
    }

    /** The computation may use this table. If it puts in the same key, that value wins. */
    public V computeIfAbsent(K key, Function<K, V> compute) {
        V known = get(key);
        if (known != null) return known;
        V computed = compute.apply(key);
        known = writable().putIfAbsent(key, computed);
        return known != null ? known : computed;
    }
}
