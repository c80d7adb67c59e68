package dev.tenon.luanext.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is known of each node or symbol of a file, by its number. Pages are made on first use, so a file that is barely touched costs little. */
public final class Slots<T> {
    private static final int PAGE_BITS = 6;
    private static final int PAGE = 1 << PAGE_BITS;

    private final List<@Nullable List<@Nullable T>> pages = new ArrayList<>(0);

    public @Nullable T get(int index) {
        List<@Nullable T> page = index >> PAGE_BITS < pages.size() ? pages.get(index >> PAGE_BITS) : null;
        return page == null ? null : page.get(index & (PAGE - 1));
    }

    /** Gives back the value. */
    public T put(int index, T value) {
        while (pages.size() <= index >> PAGE_BITS) pages.add(null);
        List<@Nullable T> page = pages.get(index >> PAGE_BITS);
        if (page == null) {
            page = new ArrayList<>(Collections.nCopies(PAGE, null));
            pages.set(index >> PAGE_BITS, page);
        }
        page.set(index & (PAGE - 1), value);
        return value;
    }

    /** The computation may fill the same slot, and that value then wins. */
    public T computeIfAbsent(int index, Supplier<T> compute) {
        T known = get(index);
        if (known != null) return known;
        T computed = compute.get();
        known = get(index);
        return known != null ? known : put(index, computed);
    }
}
