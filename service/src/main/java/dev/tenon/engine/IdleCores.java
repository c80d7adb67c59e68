package dev.tenon.engine;

import dev.tenon.budget.Budget;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Threads that work ahead of a request, on the processors that no worker is using. They end when there is nothing to do. */
final class IdleCores {
    private static final int MOST_WAITING = 1 << 14;

    private final int processors = Runtime.getRuntime().availableProcessors();
    private final ThreadPoolExecutor threads;
    private volatile IntSupplier busy = () -> 1;

    IdleCores() {
        int count = Math.max(processors - 1, 1);
        this.threads = new ThreadPoolExecutor(
                count,
                count,
                1,
                TimeUnit.SECONDS,
                new LatestFirst(),
                IdleCores::thread,
                new ThreadPoolExecutor.DiscardPolicy());
        threads.allowCoreThreadTimeOut(true);
    }

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(null, work, "tenon-ahead", Budget.STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    void leaveRoomFor(IntSupplier busyWorkers) {
        busy = busyWorkers;
    }

    /** The work may never run. */
    void offer(Runnable work) {
        if (busy.getAsInt() < processors) threads.execute(work);
    }

    /** A request takes its own work from the front, so the two meet only at the end. */
    private static final class LatestFirst extends LinkedBlockingDeque<Runnable> {
        private static final long serialVersionUID = 1L;

        LatestFirst() {
            super(MOST_WAITING);
        }

        @Override
        public boolean offer(Runnable work) {
            return offerFirst(work);
        }
    }
}
