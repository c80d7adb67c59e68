package dev.tenon.types.model;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed on first use. Make one with {@link Journal#lazy}. */
public final class Lazy<T> {
    private final @Nullable Journal journal;
    private final @Nullable Supplier<T> compute;
    private final @Nullable Supplier<T> onCycle;
    private @Nullable T value;
    private boolean running;

    Lazy(@Nullable Journal journal, @Nullable Supplier<T> compute, @Nullable Supplier<T> onCycle) {
        this.journal = journal;
        this.compute = compute;
        this.onCycle = onCycle;
    }

    public static <T> Lazy<T> of(T value) {
        Lazy<T> known = new Lazy<>(null, null, null);
        known.value = value;
        return known;
    }

    public T get() {
        T known = value;
        return known != null ? known : resolve();
    }

    public boolean isResolved() {
        return value != null;
    }

    public boolean isRunning() {
        return running && value == null;
    }

    private T resolve() {
        if (running && onCycle != null) return onCycle.get();
        boolean outerRun = running;
        running = true;
        T computed;
        try {
            computed = Objects.requireNonNull(compute).get();
        } finally {
            running = outerRun;
        }
        if (value != null) return value;
        value = computed;
        if (journal != null && journal.isFrozen()) journal.onNextRollBack(() -> value = null);
        return computed;
    }
}
