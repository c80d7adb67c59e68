package dev.tenon.http;

import dev.tenon.engine.Overloaded;
import java.util.concurrent.atomic.AtomicLong;

/** Counts the bytes of the bodies and answers in flight. A quarter of the room is kept for small requests. */
final class BodyMemory {
    static final int SMALL_BYTES = 96 << 10;

    private final long limit;
    private final AtomicLong used = new AtomicLong();

    BodyMemory(long limit) {
        this.limit = limit;
    }

    long used() {
        return used.get();
    }

    Claim claim() {
        return new Claim();
    }

    /** What one request holds. One thread uses it at a time. */
    final class Claim {
        private long held;

        /** Throws {@link Overloaded} if there is no room. */
        void grow(long bytes) {
            long room = held + bytes > SMALL_BYTES ? limit - limit / 4 : limit;
            if (used.addAndGet(bytes) > room) {
                used.addAndGet(-bytes);
                throw new Overloaded(Overloaded.Shortage.MEMORY);
            }
            held += bytes;
        }

        /** Never refuses: it accounts for what exists already, such as an answer. */
        void set(long bytes) {
            used.addAndGet(bytes - held);
            held = bytes;
        }
    }
}
