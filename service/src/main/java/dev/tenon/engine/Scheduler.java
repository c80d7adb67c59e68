package dev.tenon.engine;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.language.InvalidRequest;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * Runs requests in two lanes, so that small ones never wait behind heavy ones. Size does not tell which is which: a few
 * lines can ask for endless work. So a small request first gets a short turn in the quick lane, and one that outgrows it
 * starts again in the heavy lane with its whole budget.
 */
final class Scheduler {
    private static final long QUICK_INPUT_BYTES = 96 << 10;
    private static final long QUICK_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
    /** The quick lane's workers together may take one part in this many of the memory for checks, on top of it. */
    private static final int QUICK_MEMORY_PARTS = 8;
    /** A generous guess at the memory that a byte of source takes as text, trees and types. */
    private static final int BYTES_PER_INPUT_BYTE = 80;

    private final Languages languages;
    private final Limits limits;
    private final Capacity capacity;
    private final Lane quick;
    private final Lane heavy;
    private final Semaphore freeKibibytes;
    private final HeapReserve heapReserve = new HeapReserve();

    Scheduler(Languages languages, Limits limits, Capacity capacity) {
        this.languages = languages;
        this.limits = limits;
        this.capacity = capacity;
        this.quick = new Lane("quick", capacity.queue(), limits.time().dividedBy(2));
        this.heavy = new Lane("heavy", capacity.queue(), limits.time().dividedBy(2));
        this.freeKibibytes = new Semaphore(kibibytes(capacity.checkBytes()), true);
    }

    List<Lane> lanes() {
        return List.of(quick, heavy);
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
        private final CompletableFuture<T> answer = new CompletableFuture<>();
        private final long deadline = System.nanoTime() + limits.time().toNanos();
        private final long inputBytes;
        private final Function<Checker, T> work;
        private boolean isHeavy;

        Request(long inputBytes, Function<Checker, T> work) {
            this.inputBytes = inputBytes;
            this.work = work;
            this.isHeavy = inputBytes > QUICK_INPUT_BYTES;
        }

        @Override
        public void run(Sessions sessions) {
            try {
                if (patienceLeft() <= 0) throw new Overloaded(Overloaded.Shortage.DEADLINE);
                answer.complete(isHeavy ? runHeavy(sessions) : runQuick(sessions));
            } catch (Outgrown outgrown) {
                isHeavy = true;
                heavy.offer(this);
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

        /** With less than a quarter of its time left a sound request might end as incomplete, and is better sent again. */
        private long patienceLeft() {
            return deadline - limits.time().toNanos() / 4 - System.nanoTime();
        }

        private T runQuick(Sessions sessions) {
            long now = System.nanoTime();
            long bytes = capacity.checkBytes() / QUICK_MEMORY_PARTS / capacity.workers();
            Budget budget = new Budget(
                    limits.steps(), bytes, limits.nesting(), now + Math.min(QUICK_NANOS, (deadline - now) / 2));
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
                return work.apply(new Checker(languages, sessions, limits, budget, () -> {
                    boolean mayHaveMore = bytes < capacity.checkBytes() && patienceLeft() > 0;
                    if (mayHaveMore && budget.stepsSpent() <= limits.steps() && isSpent(budget)) throw new Outgrown();
                }));
            } finally {
                freeKibibytes.release(kibibytes(bytes));
            }
        }

        private void reserve(long bytes) {
            try {
                if (!freeKibibytes.tryAcquire(kibibytes(bytes), patienceLeft(), TimeUnit.NANOSECONDS))
                    throw new Overloaded(Overloaded.Shortage.DEADLINE);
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
