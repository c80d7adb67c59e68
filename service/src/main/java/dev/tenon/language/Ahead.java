package dev.tenon.language;

import dev.tenon.budget.Budget;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Work that an idle core may do before its request needs it. It must give the same on any thread, and change nothing. */
public final class Ahead<T> {
    private final AtomicBoolean isTaken = new AtomicBoolean();
    private final CompletableFuture<Done<T>> done = new CompletableFuture<>();

    private record Done<T>(@Nullable T result, long steps, long bytes) {}

    private Ahead() {}

    public static <T> Ahead<T> start(Caches caches, Budget budget, Function<Budget, T> work) {
        Ahead<T> ahead = new Ahead<>();
        Budget own = budget.another();
        caches.onIdleCore(() -> ahead.run(own, work));
        return ahead;
    }

    private void run(Budget own, Function<Budget, T> work) {
        if (isTaken.getAndSet(true)) return;
        T result = null;
        try {
            result = work.apply(own);
        } catch (RuntimeException | Error failure) {
            // The request meets it again when it does the work itself, and knows how to report it.
        } finally {
            done.complete(new Done<>(result, own.stepsSpent(), own.retained()));
        }
    }

    /** Waits for the result, and charges its cost. Null if the work had not begun or failed, so that the caller must do it. */
    public @Nullable T take(Budget budget) {
        Done<T> finished = isTaken.getAndSet(true) ? done.join() : null;
        if (finished == null || finished.result == null) return null;
        budget.spend(finished.steps);
        budget.retain(finished.bytes);
        return finished.result;
    }
}
