package dev.tenon.intake;

import dev.tenon.budget.Budget;
import dev.tenon.engine.Capacity;
import dev.tenon.engine.Overloaded;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The threads that unpack and gather. As with the workers, small requests have their own, and wait behind no large one. */
public final class IntakeThreads implements AutoCloseable {
    private static final int SMALL_BYTES = 96 << 10;

    private final ThreadPoolExecutor small;
    private final ThreadPoolExecutor large;

    /** No thread is started until it is needed. */
    public IntakeThreads(Capacity capacity) {
        this.small = pool(capacity);
        this.large = pool(capacity);
    }

    private static ThreadPoolExecutor pool(Capacity capacity) {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                capacity.workers(),
                capacity.workers(),
                1,
                TimeUnit.MINUTES,
                new LinkedBlockingQueue<>(capacity.queue()),
                IntakeThreads::thread,
                (task, full) -> {
                    throw new Overloaded(full.isShutdown() ? Overloaded.Shortage.STOPPING : Overloaded.Shortage.QUEUE);
                });
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    /** One with the stack that gathering needs. */
    public static Thread thread(Runnable task) {
        Thread thread = new Thread(null, task, "tenon-intake", Budget.STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /** It throws {@link Overloaded} when its queue is full. */
    public Executor forSize(long bodyBytes) {
        return bodyBytes <= SMALL_BYTES ? small : large;
    }

    @Override
    public void close() {
        small.shutdown();
        large.shutdown();
    }
}
