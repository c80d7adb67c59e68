package dev.tenon.types.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Lets one set of types serve many requests. The standard library is resolved first and then frozen; whatever a request
 * adds or resolves after that is undone by {@link #rollBack}. So every request starts from the same state. All lazy
 * state must live in a {@link Lazy}, a {@link Table} or a {@link Memo}.
 */
public final class Journal {
    private final List<Runnable> layers = new ArrayList<>();
    private final List<Runnable> undo = new ArrayList<>();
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
        if (frozen) return new Table<>(null);
        Table<K, V> table = new Table<>(this);
        layers.add(table::dropRecent);
        return table;
    }

    /** Runs the action at every roll-back. For state that is not a table. */
    public void onEveryRollBack(Runnable action) {
        layers.add(action);
    }

    public void freeze() {
        frozen = true;
    }

    public boolean isFrozen() {
        return frozen;
    }

    public void rollBack() {
        for (int i = undo.size() - 1; i >= 0; i--) undo.get(i).run();
        undo.clear();
        for (Runnable layer : layers) layer.run();
    }

    void onNextRollBack(Runnable action) {
        undo.add(action);
    }
}
