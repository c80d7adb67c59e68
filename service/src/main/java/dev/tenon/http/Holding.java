package dev.tenon.http;

import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;

/** Charges what a request unpacks and reads to its claim, and ends that work once its client has gone. */
final class Holding implements LongConsumer {
    private final BodyMemory.Claim claim;
    private boolean isAbandoned;

    Holding(BodyMemory.Claim claim) {
        this.claim = claim;
    }

    @Override
    public synchronized void accept(long bytes) {
        if (isAbandoned) throw new CancellationException();
        claim.requireRoomAlone(bytes);
        claim.grow(bytes);
    }

    /** Lets go of all but this much. */
    synchronized void keep(long bytes) {
        if (!isAbandoned) claim.set(bytes);
    }

    synchronized void abandon() {
        isAbandoned = true;
        claim.release();
    }
}
