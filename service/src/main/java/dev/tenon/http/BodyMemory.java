package dev.tenon.http;

import dev.tenon.engine.Overloaded;
import dev.tenon.engine.TooLarge;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Counts the bytes of the bodies and answers in flight. Large bodies may take three quarters of the room, and so may
 * they and the answers together. When room is short, the client that has been slow for longest loses its connection.
 */
final class BodyMemory {
    static final int SMALL_BYTES = 96 << 10;

    /** A client that sends its body within this time is not slow. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);
    /** An answer this short leaves for the socket's buffer at once. */
    private static final int UNWATCHED_BYTES = 8 << 10;

    private final long limit;
    private final AtomicLong used = new AtomicLong();
    private final Set<Claim> senders = new LinkedHashSet<>();
    private final Set<Claim> readers = new LinkedHashSet<>();

    BodyMemory(long limit) {
        this.limit = limit;
    }

    long used() {
        return used.get();
    }

    /** The action closes the request's connection. */
    Claim claim(Runnable disconnect) {
        return new Claim(disconnect);
    }

    private long roomForLarge() {
        return limit - limit / 4;
    }

    /** Tells whether there is room now. */
    private boolean makeRoom(long room, Claim forWhom, long readersPatience) {
        while (used.get() > room) {
            Claim slowest = slowest(readers, forWhom, readersPatience);
            if (slowest == null) slowest = slowest(senders, forWhom, PATIENCE_NANOS);
            if (slowest == null) return false;
            slowest.release();
            slowest.disconnect.run();
        }
        return true;
    }

    private synchronized @Nullable Claim slowest(Set<Claim> waiting, Claim except, long patience) {
        long now = System.nanoTime();
        for (Claim claim : waiting) {
            if (now - claim.waitingSince < patience) break;
            if (claim != except && claim.held.get() > 0) return claim;
        }
        return null;
    }

    /** What one request holds. */
    final class Claim {
        private final AtomicLong held = new AtomicLong();
        private final Runnable disconnect;
        private long waitingSince;
        private volatile boolean isWaiting;

        private Claim(Runnable disconnect) {
            this.disconnect = disconnect;
        }

        /** Throws {@link Overloaded} if there is no room. */
        void grow(long bytes) {
            long room = held.get() + bytes > SMALL_BYTES ? roomForLarge() : limit;
            used.addAndGet(bytes);
            if (!makeRoom(room, this, PATIENCE_NANOS)) {
                used.addAndGet(-bytes);
                throw new Overloaded(Overloaded.Shortage.MEMORY);
            }
            held.addAndGet(bytes);
        }

        /** Throws {@link TooLarge} if this much more would not fit even with no other request in flight. */
        void requireRoomAlone(long bytes) {
            if (held.get() + bytes > roomForLarge())
                throw new TooLarge(
                        "maxSourceBytes",
                        roomForLarge(),
                        "the body and the source that it leads to take more than the limit of " + (roomForLarge() >> 20)
                                + " MiB, which is three quarters of --body-memory-mb");
        }

        /** Never refuses: it accounts for what exists already. */
        void set(long bytes) {
            used.addAndGet(bytes - held.getAndSet(bytes));
        }

        /** The rest of the body is to come at the client's pace. */
        void awaitBody() {
            if (!isWaiting) await(senders);
        }

        /** The answer is to leave at the client's pace. It cannot be refused, so earlier ones make room at once. */
        void holdAnswer(long bytes) {
            set(bytes);
            if (bytes <= UNWATCHED_BYTES) return;
            await(readers);
            makeRoom(roomForLarge(), this, 0);
        }

        private void await(Set<Claim> among) {
            synchronized (BodyMemory.this) {
                waitingSince = System.nanoTime();
                isWaiting = true;
                among.add(this);
            }
        }

        void stopWaiting() {
            if (!isWaiting) return;
            synchronized (BodyMemory.this) {
                isWaiting = false;
                senders.remove(this);
                readers.remove(this);
            }
        }

        void release() {
            stopWaiting();
            set(0);
        }
    }
}
