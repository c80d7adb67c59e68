package dev.tenon.http;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** Where the service stands between its start and its stop, and how much work it has taken on. */
final class Lifecycle {
    private static final long POLL_MILLIS = 20;

    private final AtomicInteger inFlight = new AtomicInteger();
    private final AtomicReference<Phase> phase = new AtomicReference<>(Phase.WARMING);

    /** A draining service says that it is not ready, but still takes work. A closed one takes none. */
    private enum Phase {
        WARMING,
        READY,
        DRAINING,
        CLOSED
    }

    void becomeReady() {
        phase.compareAndSet(Phase.WARMING, Phase.READY);
    }

    boolean isReady() {
        return phase.get() == Phase.READY;
    }

    boolean isDraining() {
        return phase.get() == Phase.DRAINING || isClosed();
    }

    boolean isClosed() {
        return phase.get() == Phase.CLOSED;
    }

    void begin() {
        inFlight.incrementAndGet();
    }

    void end() {
        inFlight.decrementAndGet();
    }

    /** Takes work for the delay, while load balancers notice, then waits at most the patience for what is in flight. */
    synchronized void drain(Duration delay, Duration patience) throws InterruptedException {
        phase.set(Phase.DRAINING);
        Thread.sleep(delay.toMillis());
        phase.set(Phase.CLOSED);
        long deadline = System.nanoTime() + patience.toNanos();
        while (inFlight.get() > 0 && System.nanoTime() - deadline < 0) Thread.sleep(POLL_MILLIS);
    }
}
