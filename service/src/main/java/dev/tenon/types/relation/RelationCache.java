package dev.tenon.types.relation;

import dev.tenon.types.model.Journal;
import java.util.Arrays;

/**
 * Results by pair of types, in open tables with primitive keys. What was found before the journal was frozen stays;
 * the rest goes at each roll-back, or when the table is full.
 */
public final class RelationCache {
    static final int RELATED = 1;
    static final int UNRELATED = 2;
    /** The comparison met a growing type, so its result holds only where the pair is again the outermost. */
    static final int OUTERMOST = 16;

    private static final int FIRST_SLOTS = 256;

    private final Journal journal;
    private final int mostEntries;
    private final Slots lasting = new Slots();
    private final Slots recent = new Slots();
    private long hits;
    private long misses;
    private long evictions;

    /** What the cache did since the last time it was asked. */
    public record Usage(long hits, long misses, long evictions, int size) {}

    RelationCache(Journal journal, int mostEntries) {
        this.journal = journal;
        this.mostEntries = mostEntries;
        journal.onEveryRollBack(recent::clear);
    }

    public Usage takeUsage() {
        Usage usage = new Usage(hits, misses, evictions, lasting.size + recent.size);
        hits = 0;
        misses = 0;
        evictions = 0;
        return usage;
    }

    /** 0 if the pair is not known. */
    int get(long key) {
        int entry = recent.get(key);
        if (entry == 0) entry = lasting.get(key);
        if (entry == 0) misses++;
        else hits++;
        return entry;
    }

    /** Of a pair that {@link #get} found unrelated, the generics through which that was shown. */
    long genericsOf(long key) {
        Slots slots = recent.get(key) != 0 ? recent : lasting;
        return slots.generics[slots.slotOf(key)];
    }

    void put(long key, int entry, long generics) {
        Slots slots = journal.isFrozen() ? recent : lasting;
        if (slots.size >= mostEntries) {
            evictions += slots.size;
            slots.clear();
        }
        if (mostEntries > 0) slots.put(key, (byte) entry, generics);
    }

    private static final class Slots {
        private long[] keys = new long[FIRST_SLOTS];
        private byte[] entries = new byte[FIRST_SLOTS];
        private long[] generics = new long[FIRST_SLOTS];
        int size;

        private int slotOf(long key) {
            int mask = keys.length - 1;
            int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 36) & mask;
            while (entries[slot] != 0 && keys[slot] != key) slot = (slot + 1) & mask;
            return slot;
        }

        int get(long key) {
            return entries[slotOf(key)];
        }

        void put(long key, byte entry, long through) {
            int slot = slotOf(key);
            if (entries[slot] == 0) size++;
            keys[slot] = key;
            entries[slot] = entry;
            generics[slot] = through;
            if (size * 2 > keys.length) grow();
        }

        private void grow() {
            long[] oldKeys = keys;
            byte[] oldEntries = entries;
            long[] oldGenerics = generics;
            generics = new long[oldKeys.length * 2];
            keys = new long[oldKeys.length * 2];
            entries = new byte[oldKeys.length * 2];
            size = 0;
            for (int i = 0; i < oldKeys.length; i++)
                if (oldEntries[i] != 0) put(oldKeys[i], oldEntries[i], oldGenerics[i]);
        }

        void clear() {
            if (keys.length > FIRST_SLOTS * 16) {
                keys = new long[FIRST_SLOTS];
                generics = new long[FIRST_SLOTS];
                entries = new byte[FIRST_SLOTS];
            } else if (size > 0) {
                Arrays.fill(entries, (byte) 0);
            }
            size = 0;
        }
    }
}
