package dev.tenon.budget;

import java.util.function.BooleanSupplier;

/** What one request may spend. Every loop that input can lengthen spends steps, and every recursion counts depth. */
public final class Budget {
    /** The stack that a thread needs so that {@link #enter} refuses before the stack runs out. */
    public static final long STACK_BYTES = 256L << 20;

    private static final int MAX_DEPTH = 25_000;
    private static final int STEPS_BETWEEN_CLOCK_READS = 4096;

    private final long maxSteps;
    private final long maxBytes;
    private final int maxNesting;
    private final long deadlineNanos;
    private long steps;
    private long bytes;
    private long nextCheck;
    private int depth;
    private BooleanSupplier heapIsShort = () -> false;
    private volatile boolean isCancelled;

    /** The deadline is on the scale of {@link System#nanoTime}. */
    public Budget(long maxSteps, long maxBytes, int maxNesting, long deadlineNanos) {
        this.maxSteps = maxSteps;
        this.maxBytes = maxBytes;
        this.maxNesting = maxNesting;
        this.deadlineNanos = deadlineNanos;
    }

    /** For bundled standard libraries, and tests. */
    public static Budget unlimited() {
        return new Budget(Long.MAX_VALUE, Long.MAX_VALUE, 1000, System.nanoTime() + Long.MAX_VALUE / 2);
    }

    /** For work on another thread, with the same limits and deadline. What it spends is not counted here. */
    public Budget another() {
        return new Budget(maxSteps, maxBytes, maxNesting, deadlineNanos);
    }

    /** The memory that may still be retained. */
    public long room() {
        return maxBytes - bytes;
    }

    /** Also ends the request once this holds, for the memory that the estimates miss. */
    public void endWhen(BooleanSupplier heapIsShort) {
        this.heapIsShort = heapIsShort;
    }

    /**
     * From any thread: has the next step look at the clock, however few were counted since the last look. The write may be
     * lost, so call it again and again.
     */
    public void hurry() {
        nextCheck = 0;
    }

    /** From any thread: ends the request, whose answer nobody waits for. */
    public void cancel() {
        isCancelled = true;
        hurry();
    }

    public void spend() {
        if (++steps >= nextCheck) check();
    }

    public void spend(long count) {
        steps += count;
        if (steps >= nextCheck) check();
    }

    /** As {@link #retain}, for a caller that cannot be interrupted. It is the next step that ends the request. */
    public void retainQuietly(long estimatedBytes) {
        bytes += estimatedBytes;
        if (bytes > maxBytes) hurry();
    }

    /** Accounts for memory that stays in use until the request ends, such as types. An estimate is enough. */
    public void retain(long estimatedBytes) {
        bytes += estimatedBytes;
        if (bytes > maxBytes) {
            nextCheck = 0;
            check();
        }
    }

    public long retained() {
        return bytes;
    }

    /** Gives back what was retained since {@link #retained} was this, once none of it is in use. */
    public void releaseTo(long earlier) {
        bytes = earlier;
    }

    /** Counts one level of recursion. Pair it with {@link #leave}; whoever catches a limit calls {@link #unwindTo}. */
    public void enter() {
        spend();
        if (depth >= MAX_DEPTH)
            throw LimitExceeded.local("the check went deeper than the limit of " + MAX_DEPTH + " levels");
        depth++;
    }

    public void leave() {
        depth--;
    }

    public int depth() {
        return depth;
    }

    public void unwindTo(int earlierDepth) {
        depth = earlierDepth;
    }

    /** How deeply source text may nest. */
    public int maxNesting() {
        return maxNesting;
    }

    public long stepsSpent() {
        return steps;
    }

    private void check() {
        if (steps > maxSteps) throw LimitExceeded.ofRequest("the request used up its limit of " + maxSteps + " steps");
        if (bytes > maxBytes || heapIsShort.getAsBoolean())
            throw LimitExceeded.ofRequest("the request used up its memory limit of " + (maxBytes >> 20) + " MiB");
        if (System.nanoTime() - deadlineNanos > 0) throw LimitExceeded.ofRequest("the request reached its time limit");
        if (isCancelled) throw LimitExceeded.ofRequest("the request was cancelled");
        nextCheck = steps + Math.min(STEPS_BETWEEN_CLOCK_READS, maxSteps - steps);
    }
}
