package dev.tenon.types.model;

import dev.tenon.source.Numbered;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One layer of a {@link Table}. Look-ups are a fifth of all checking, and most of that is waiting for memory. So hashes
 * stand side by side, where a miss reads no key, and the nodes of a tree are found by number, where neighbours stay close.
 */
final class Entries {
    /** Keys that crowd one place more than this, as a client could make them, go to a map that copes with it. */
    private static final int LONGEST_PROBE = 64;

    private static final int FIRST_SLOTS = 8;
    private static final int PAGE_BITS = 5;

    private int[] hashes = new int[FIRST_SLOTS];
    /** Each key, and then its value. */
    private @Nullable Object[] pairs = new Object[2 * FIRST_SLOTS];

    private int size;
    private @Nullable Map<Object, Object> crowded;
    private @Nullable IdentityHashMap<Object, Pages> byWhole;
    private @Nullable Object lastWhole;
    private @Nullable Pages lastPages;

    private static final class Pages {
        @Nullable
        Object[] @Nullable [] pages = new Object[4][];
    }

    /** Never 0, which marks a free slot. */
    static int hashOf(Object key) {
        int hash = (key instanceof Type type ? type.id : key.hashCode()) * 0x9E3779B1;
        return (hash ^ (hash >>> 15)) | Integer.MIN_VALUE;
    }

    @Nullable
    Object get(Object key, int hash) {
        int mask = hashes.length - 1;
        for (int slot = hash & mask, probes = 0; hashes[slot] != 0 && probes < LONGEST_PROBE; probes++) {
            if (hashes[slot] == hash && matches(key, pairs[2 * slot])) return pairs[2 * slot + 1];
            slot = (slot + 1) & mask;
        }
        return crowded == null ? null : crowded.get(key);
    }

    void put(Object key, int hash, Object value) {
        if (crowded != null && crowded.replace(key, value) != null) return;
        int mask = hashes.length - 1;
        for (int slot = hash & mask, probes = 0; probes < LONGEST_PROBE; probes++) {
            boolean isFree = hashes[slot] == 0;
            if (isFree || (hashes[slot] == hash && matches(key, pairs[2 * slot]))) {
                hashes[slot] = hash;
                pairs[2 * slot] = key;
                pairs[2 * slot + 1] = value;
                if (isFree && ++size * 8 > hashes.length * 5) grow();
                return;
            }
            slot = (slot + 1) & mask;
        }
        if (crowded == null) crowded = new HashMap<>();
        crowded.put(key, value);
    }

    private static boolean matches(Object key, @Nullable Object other) {
        return key == other || key.equals(other);
    }

    private void grow() {
        int[] oldHashes = hashes;
        @Nullable Object[] oldPairs = pairs;
        hashes = new int[oldHashes.length * (oldHashes.length < 4096 ? 4 : 2)];
        pairs = new Object[2 * hashes.length];
        size = 0;
        for (int slot = 0; slot < oldHashes.length; slot++) {
            Object key = oldHashes[slot] == 0 ? null : oldPairs[2 * slot];
            Object value = oldPairs[2 * slot + 1];
            if (key != null && value != null) put(key, oldHashes[slot], value);
        }
    }

    @Nullable
    Object get(Object whole, Numbered part) {
        Pages found = pagesOf(whole);
        int page = part.id() >>> PAGE_BITS;
        @Nullable Object[] values = found == null || page >= found.pages.length ? null : found.pages[page];
        return values == null ? null : values[part.id() - (page << PAGE_BITS)];
    }

    void put(Object whole, Numbered part, Object value) {
        Pages found = pagesOf(whole);
        if (found == null) {
            found = new Pages();
            if (byWhole == null) byWhole = new IdentityHashMap<>();
            byWhole.put(whole, found);
            lastPages = found;
        }
        int page = part.id() >>> PAGE_BITS;
        if (page >= found.pages.length) found.pages = Arrays.copyOf(found.pages, page + page / 2 + 1);
        if (found.pages[page] == null) found.pages[page] = new Object[1 << PAGE_BITS];
        found.pages[page][part.id() - (page << PAGE_BITS)] = value;
    }

    private @Nullable Pages pagesOf(Object whole) {
        if (whole != lastWhole) {
            lastPages = byWhole == null ? null : byWhole.get(whole);
            lastWhole = whole;
        }
        return lastPages;
    }
}
