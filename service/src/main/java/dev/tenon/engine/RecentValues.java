package dev.tenon.engine;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A cache that is bounded in bytes and drops what was used longest ago. Caffeine would not do: once it is full it admits
 * by frequency, so yesterday's files keep out the bundle that a client is editing now.
 */
final class RecentValues<K> {
    private static final int BYTES_PER_ENTRY = 1024;

    private record Entry(Object value, long bytes) {}

    private final long mostBytes;
    private final Map<K, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
    private long heldBytes;
    private long hits;
    private long misses;
    private long evictions;

    RecentValues(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    synchronized <T> @Nullable T get(K key, Class<T> type) {
        Entry entry = entries.get(key);
        if (entry == null || !type.isInstance(entry.value())) {
            misses++;
            return null;
        }
        hits++;
        return type.cast(entry.value());
    }

    /** A value that would push out more than half of the rest is not kept. */
    synchronized void put(K key, Object value, long bytes) {
        Entry entry = new Entry(value, bytes + BYTES_PER_ENTRY);
        if (entry.bytes() > mostBytes / 2) return;
        Entry replaced = entries.put(key, entry);
        heldBytes += entry.bytes() - (replaced == null ? 0 : replaced.bytes());
        for (Iterator<Entry> oldest = entries.values().iterator(); heldBytes > mostBytes; evictions++) {
            heldBytes -= oldest.next().bytes();
            oldest.remove();
        }
    }

    /** Tells whether the key was free. */
    synchronized boolean putIfAbsent(K key, Object value, long bytes) {
        if (entries.containsKey(key)) return false;
        put(key, value, bytes);
        return true;
    }

    synchronized @Nullable Object remove(K key) {
        Entry entry = entries.remove(key);
        if (entry == null) return null;
        heldBytes -= entry.bytes();
        return entry.value();
    }

    synchronized void removeValues(Set<?> values) {
        for (Iterator<Entry> all = entries.values().iterator(); all.hasNext(); ) {
            Entry entry = all.next();
            if (!values.contains(entry.value())) continue;
            heldBytes -= entry.bytes();
            all.remove();
        }
    }

    synchronized long count(Class<?> ofKey) {
        return entries.keySet().stream().filter(ofKey::isInstance).count();
    }

    synchronized CacheUse use() {
        return new CacheUse(hits, misses, evictions, entries.size());
    }
}
