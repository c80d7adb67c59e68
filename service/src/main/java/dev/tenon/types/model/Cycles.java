package dev.tenon.types.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Finds what is needed for its own resolution. Everything on such a cycle fails, not only where it was entered. */
public final class Cycles {
    private final List<Object> open = new ArrayList<>();
    private final Map<Object, Integer> positions = new HashMap<>();
    private final BitSet failed = new BitSet();
    private int floor;

    /**
     * Works something out, unless that is already going on.
     *
     * @param reentered the answer for whoever asks again meanwhile
     * @param circular gives the answer instead, if that happened
     */
    public <T> T guard(Object key, Supplier<T> compute, T reentered, Supplier<T> circular) {
        Integer earlier = positions.get(key);
        int position = open.size();
        if (earlier != null && earlier >= floor) {
            failed.set(earlier, position);
            return reentered;
        }
        open.add(key);
        positions.put(key, position);
        failed.clear(position);
        T result;
        try {
            result = compute.get();
        } finally {
            open.remove(position);
            if (earlier == null) positions.remove(key);
            else positions.put(key, earlier);
        }
        return failed.get(position) ? circular.get() : result;
    }

    public boolean isOpen(Object key) {
        Integer position = positions.get(key);
        return position != null && position >= floor;
    }

    /** Runs work that may once more ask for what is being resolved, as choosing an overload may. */
    public <T> T afresh(Supplier<T> work) {
        int outer = floor;
        floor = open.size();
        try {
            return work.get();
        } finally {
            floor = outer;
        }
    }
}
