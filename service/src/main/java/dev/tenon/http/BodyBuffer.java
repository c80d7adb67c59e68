package dev.tenon.http;

import dev.tenon.engine.TooLarge;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Gathers a body, under the size limit. It claims memory as bytes arrive, never on the word of a Content-Length. */
final class BodyBuffer {
    private final BodyMemory.Claim memory;
    private final int limit;
    private final long expected;
    private final String stage;
    private byte[] bytes = new byte[0];
    private int length;

    /** The expected length is negative where it is not known. */
    BodyBuffer(BodyMemory.Claim memory, int limit, long expected) {
        this(memory, limit, expected, "");
        if (expected > limit) throw tooLarge();
    }

    private BodyBuffer(BodyMemory.Claim memory, int limit, long expected, String stage) {
        this.memory = memory;
        this.limit = limit;
        this.expected = expected;
        this.stage = stage;
    }

    void append(ByteBuffer more) {
        int count = more.remaining();
        if (count > limit - length) throw tooLarge();
        if (length + count > bytes.length) {
            int capacity = (int) Math.max(length + count, Math.min(2L * bytes.length, expected < 0 ? limit : expected));
            memory.grow(capacity - bytes.length);
            bytes = Arrays.copyOf(bytes, capacity);
        }
        more.get(bytes, length, count);
        length += count;
    }

    Body body() {
        return new Body(bytes, length);
    }

    Body inflate() {
        BodyBuffer inflated = new BodyBuffer(memory, limit, -1, " after gunzip");
        Gzip.unpack(body(), inflated::append);
        memory.set(inflated.bytes.length);
        return inflated.body();
    }

    TooLarge tooLarge() {
        String size = limit % (1 << 20) == 0 ? (limit >> 20) + " MiB" : limit + " bytes";
        return new TooLarge("maxBodyBytes", limit, "the body is larger" + stage + " than the limit of " + size);
    }
}
