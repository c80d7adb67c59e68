package dev.tenon.types.model;

import dev.tenon.source.Numbered;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A map that forgets, at each roll-back, what was put in since its {@link Journal} was frozen. */
public final class Table<K, V> {
    private final @Nullable Journal journal;
    private @Nullable Entries lasting;
    private @Nullable Entries recent;

    Table(@Nullable Journal journal) {
        this.journal = journal;
    }

    @SuppressWarnings("unchecked") // Only put stores values.
    public @Nullable V get(K key) {
        Object found;
        if (key instanceof Numbered part) {
            Object whole = part.whole();
            found = recent == null ? null : recent.get(whole, part);
            return (V) (found != null || lasting == null ? found : lasting.get(whole, part));
        }
        int hash = Entries.hashOf(key);
        found = recent == null ? null : recent.get(key, hash);
        return (V) (found != null || lasting == null ? found : lasting.get(key, hash));
    }

    /** Gives back the value. */
    public V put(K key, V value) {
        if (key instanceof Numbered part) writable().put(part.whole(), part, value);
        else writable().put(key, Entries.hashOf(key), value);
        return value;
    }

    /** Forgets the base's entries too, which must be ones that can be worked out again. */
    public void clear() {
        lasting = null;
        recent = null;
    }

    private Entries writable() {
        if (journal == null || !journal.isFrozen()) {
            if (lasting == null) lasting = new Entries();
            return lasting;
        }
        if (recent == null) {
            recent = new Entries();
            journal.onNextRollBack(() -> recent = null);
        }
        return recent;
    }

    /** The computation may use this table. If it puts in the same key, that value wins. */
    public V computeIfAbsent(K key, Function<K, V> compute) {
        V known = get(key);
        if (known != null) return known;
        V computed = compute.apply(key);
        known = get(key);
        return known != null ? known : put(key, computed);
    }
}
