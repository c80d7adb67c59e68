package dev.tenon.npm;

import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.util.concurrent.atomic.LongAdder;

/** A response's body, which ends at a deadline. It fails with {@link Unavailable}, which no reader takes for damage. */
final class DownloadStream extends InputStream {
    private final InputStream body;
    private final long deadlineNanos;
    private final LongAdder total;

    DownloadStream(InputStream body, long deadlineNanos, LongAdder total) {
        this.body = body;
        this.deadlineNanos = deadlineNanos;
        this.total = total;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) {
        try {
            if (System.nanoTime() - deadlineNanos > 0) throw new SocketTimeoutException();
            int count = body.read(bytes, offset, length);
            total.add(Math.max(count, 0));
            return count;
        } catch (IOException failure) {
            throw Unavailable.passing(RegistryClient.causeOf(failure));
        }
    }
}
