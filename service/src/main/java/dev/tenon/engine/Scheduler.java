package dev.tenon.engine;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.language.InvalidRequest;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs requests in two lanes, so that small ones never wait behind heavy ones. Size does not tell which is which: a few
 * lines can ask for endless work. So a small request first gets a short turn in the quick lane, and one that outgrows it
 * starts again in the heavy lane with its whole budget.
 *
 * <p>A watchdog is the backstop for work that fails to spend its budget: the client is answered soon after the deadline.
 */
final class Scheduler {
    private static final long QUICK_INPUT_BYTES = 96 << 10;
    private static final long QUICK_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
    /** The quick lane's workers together may take one part in this many of the memory for checks, on top of it. */
    private static final int QUICK_MEMORY_PARTS = 8;
    /** A generous guess at the memory that a byte of source takes as text, trees and types. */
    private static final int BYTES_PER_INPUT_BYTE = 80;

    private static final long WATCH_MILLIS = 25;
    /** How long past its time a request may take to wind up. */
    private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(300);
    /** How long it may take to say that a stuck request reached its limit. */
    private static final long LAST_WORD_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Languages languages;
    private final Limits limits;
    private final Capacity capacity;
    private final Lane quick;
    private final Lane heavy;
    private final Semaphore freeKibibytes;
    private final HeapReserve heapReserve = new HeapReserve();
    private final Thread watchdog = new Thread(this::watch, "tenon-watchdog");

    Scheduler(Languages languages, Limits limits, Capacity capacity) {
        this.languages = languages;
        this.limits = limits;
        this.capacity = capacity;
        this.quick = new Lane("quick", capacity.queue(), limits.time().dividedBy(2));
        this.heavy = new Lane("heavy", capacity.queue(), limits.time().dividedBy(2));
        this.freeKibibytes = new Semaphore(kibibytes(capacity.checkBytes()), true);
        watchdog.setDaemon(true);
        watchdog.start();
    }

    private void watch() {
        while (true) {
            try {
                Thread.sleep(WATCH_MILLIS);
                for (Lane lane : lanes()) lane.watch(System.nanoTime());
            } catch (InterruptedException closed) {
                return;
            } catch (OutOfMemoryError exhausted) {
                // The request that took the heap is about to end, and the next look will find room.
            }
        }
    }

    void close() {
        lanes().forEach(Lane::close);
        watchdog.interrupt();
    }

    List<Lane> lanes() {
        return List.of(quick, heavy);
    }

    BooleanSupplier watchHeap() {
        return heapReserve.watch();
    }

    Lane quickLane() {
        return quick;
    }

    <T> CompletableFuture<T> submit(long inputBytes, Function<Checker, T> work) {
        Request<T> request = new Request<>(inputBytes, work);
        (request.isHeavy ? heavy : quick).offer(request);
        return request.answer;
    }

    private static int kibibytes(long bytes) {
        return (int) Math.min(bytes >> 10, Integer.MAX_VALUE);
    }

    private static boolean isSpent(Budget budget) {
        try {
            budget.spend(0);
            return false;
        } catch (LimitExceeded spent) {
            return true;
        }
    }

    private final class Request<T> implements Lane.Task {
        private final CompletableFuture<T> answer = new CompletableFuture<>() {
            @Override
            public boolean cancel(boolean mayInterrupt) {
                boolean cancelled = super.cancel(mayInterrupt);
                if (cancelled) lanes().forEach(lane -> lane.withdraw(Request.this));
                return cancelled;
            }
        };
        private final AtomicInteger reservedKibibytes = new AtomicInteger();
        private final long deadline;
        private final long allowedNanos;
        private final long inputBytes;
        private final Function<Checker, T> work;
        private boolean isHeavy;
        private volatile @Nullable Budget running;
        private volatile long turnEnds;
        /** Only the watchdog uses this. */
        private boolean isAbandoned;

        Request(long inputBytes, Function<Checker, T> work) {
            this.inputBytes = inputBytes;
            this.work = work;
            this.allowedNanos = limits.timeFor(inputBytes).toNanos();
            this.deadline = System.nanoTime() + allowedNanos;
            this.turnEnds = deadline;
            this.isHeavy = inputBytes > QUICK_INPUT_BYTES;
        }

        @Override
        public void run(Sessions sessions) {
            if (answer.isDone()) return;
            try {
                if (patienceLeft() <= 0) throw new Overloaded(Overloaded.Shortage.DEADLINE);
                answer.complete(isHeavy ? runHeavy(sessions) : runQuick(sessions));
            } catch (Outgrown outgrown) {
                isHeavy = true;
                turnEnds = deadline;
                if (!answer.isDone()) heavy.offer(this);
            } catch (InvalidRequest | TooLarge | Overloaded refusal) {
                answer.completeExceptionally(refusal);
            } catch (OutOfMemoryError exhausted) {
                sessions.discard();
                refuse(new Overloaded(Overloaded.Shortage.HEAP));
            } catch (RuntimeException | Error fault) {
                sessions.discard();
                answer.completeExceptionally(fault);
            }
        }

        @Override
        public void refuse(Overloaded why) {
            answer.completeExceptionally(why);
        }

        @Override
        public Lane.Progress watch(long now, Sessions sessions) {
            Budget budget = running;
            if (budget != null && answer.isDone()) budget.cancel();
            else if (budget != null && now - turnEnds > 0) budget.hurry();
            if (now - deadline < GRACE_NANOS)
                return now - turnEnds < GRACE_NANOS ? Lane.Progress.ON_TIME : Lane.Progress.LATE;
            if (!isAbandoned) abandon(sessions.another());
            if (now - deadline > GRACE_NANOS + LAST_WORD_NANOS) refuse(new Overloaded(Overloaded.Shortage.DEADLINE));
            return Lane.Progress.STUCK;
        }

        /** Does the work again with no time left, so that it ends at its first step with a {@code limit} diagnostic. */
        private void abandon(Sessions fresh) {
            isAbandoned = true;
            release();
            if (answer.isDone()) return;
            Runnable lastWord = () -> {
                try {
                    Budget spent = new Budget(limits.steps(), capacity.checkBytes(), limits.nesting(), deadline);
                    answer.complete(work.apply(new Checker(languages, fresh, limits, spent, () -> {})));
                } catch (RuntimeException | Error fault) {
                    answer.completeExceptionally(fault);
                }
            };
            Thread thread = new Thread(null, lastWord, "tenon-last-word", Budget.STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
        }

        /** With less than a quarter of its time left a sound request might end as incomplete, and is better sent again. */
        private long patienceLeft() {
            return deadline - allowedNanos / 4 - System.nanoTime();
        }

        private T runQuick(Sessions sessions) {
            long now = System.nanoTime();
            long bytes = capacity.checkBytes() / QUICK_MEMORY_PARTS / capacity.workers();
            turnEnds = now + Math.min(QUICK_NANOS, (deadline - now) / 2);
            Budget budget = new Budget(limits.steps(), bytes, limits.nesting(), turnEnds);
            running = budget;
            return work.apply(new Checker(languages, sessions, limits, budget, () -> {
                if (isSpent(budget)) throw new Outgrown();
            }));
        }

        /** Each worker has an equal share of memory. A request that is large, or outgrows its share, waits for more. */
        private T runHeavy(Sessions sessions) {
            long all = capacity.checkBytes();
            try {
                return runWith(
                        Math.min(all, Math.max(all / capacity.workers(), inputBytes * BYTES_PER_INPUT_BYTE)), sessions);
            } catch (Outgrown outgrown) {
                return runWith(all, sessions);
            }
        }

        private T runWith(long bytes, Sessions sessions) {
            reserve(bytes);
            try {
                Budget budget = new Budget(limits.steps(), bytes, limits.nesting(), deadline);
                budget.endWhen(heapReserve.watch());
                running = budget;
                return work.apply(new Checker(languages, sessions, limits, budget, () -> {
                    boolean mayHaveMore = bytes < capacity.checkBytes() && patienceLeft() > 0 && !answer.isDone();
                    if (mayHaveMore && budget.stepsSpent() <= limits.steps() && isSpent(budget)) throw new Outgrown();
                }));
            } finally {
                release();
            }
        }

        private void release() {
            freeKibibytes.release(reservedKibibytes.getAndSet(0));
        }

        private void reserve(long bytes) {
            try {
                if (!freeKibibytes.tryAcquire(kibibytes(bytes), patienceLeft(), TimeUnit.NANOSECONDS))
                    throw new Overloaded(Overloaded.Shortage.DEADLINE);
                reservedKibibytes.set(kibibytes(bytes));
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
                throw new Overloaded(Overloaded.Shortage.STOPPING);
            }
        }
    }

    /** Ends a try that had too little time or memory, where more can be had. */
    private static final class Outgrown extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Outgrown() {
            super(null, null, false, false);
        }
    }
}
