package dev.tenon.http;

import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/**
 * Jetty's threads. Once an answer is written, Jetty hands the connection to one of them only to look for the next
 * request. That never blocks (see {@link Dispatcher}) and costs less than waking a thread, so it is done on the spot.
 */
final class ConnectionThreads extends QueuedThreadPool {
    static final int MOST = 64;
    private static final int FEWEST = 4;

    /** Set while a thread serves a connection on the spot, so that pipelined requests cannot deepen its stack. */
    private final ThreadLocal<Boolean> resuming = ThreadLocal.withInitial(() -> false);

    ConnectionThreads() {
        super(MOST, FEWEST);
        setName("tenon-http");
    }

    @Override
    public void execute(Runnable job) {
        if (!(job instanceof Connection) || resuming.get()) {
            super.execute(job);
            return;
        }
        resuming.set(true);
        try {
            job.run();
        } finally {
            resuming.set(false);
        }
    }
}
