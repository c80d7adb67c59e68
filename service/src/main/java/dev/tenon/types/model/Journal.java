package dev.tenon.types.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Lets one set of types serve many requests. What is resolved while the journal is open is the base: the library and the
 * dependencies. Whatever a request adds or resolves once it is frozen is undone by {@link #rollBack}, so every request
 * starts from the base. All lazy state must live in a {@link Lazy}, a {@link Table} or a {@link Memo}.
 */
public final class Journal {
    private final List<Runnable> resets = new ArrayList<>();
    private List<Runnable> undo = new ArrayList<>();
    private boolean frozen;

    /** A value that is computed on first use. If computing it needs it again, the computation is entered again. */
    public <T> Lazy<T> lazy(Supplier<T> compute) {
        return new Lazy<>(frozen ? null : this, compute, null);
    }

    /** A value that is computed on first use. A use during the computation gets {@code onCycle}, which is not kept. */
    public <T> Lazy<T> lazy(Supplier<T> compute, Supplier<T> onCycle) {
        return new Lazy<>(frozen ? null : this, compute, onCycle);
    }

    public <K, V> Table<K, V> table() {
        return new Table<>(frozen ? null : this);
    }

    /** A table that is emptied at every roll-back, for values that change later or that lead from the base to a request. */
    public <K, V> Table<K, V> scratchTable() {
        Table<K, V> table = new Table<>(null);
        resets.add(table::clear);
        return table;
    }

    /** Runs the action at every roll-back. For state that is not a table. */
    public void onEveryRollBack(Runnable action) {
        resets.add(action);
    }

    public void freeze() {
        frozen = true;
    }

    void thaw() {
        frozen = false;
    }

    public boolean isFrozen() {
        return frozen;
    }

    public void rollBack() {
        for (int i = undo.size() - 1; i >= 0; i--) undo.get(i).run();
        if (!undo.isEmpty()) undo = new ArrayList<>();
        for (Runnable reset : resets) reset.run();
    }

    void onNextRollBack(Runnable action) {
        undo.add(action);
    }
}
