package dev.tenon.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Tells after each read how many bytes have been read so far. Closing it leaves its source open. */
public final class MeteredStream extends InputStream {
    private final InputStream source;
    private final LongConsumer meter;
    private long count;

    /** The meter throws to end the reading. */
    public MeteredStream(InputStream source, LongConsumer meter) {
        this.source = source;
        this.meter = meter;
    }

    /** All of a stream, with the memory for each piece asked for as it comes. */
    public static byte[] readAll(InputStream source, LongConsumer memory) throws IOException {
        long[] told = {0};
        return new MeteredStream(source, total -> {
                    memory.accept(total - told[0]);
                    told[0] = total;
                })
                .readAllBytes();
    }

    long count() {
        return count;
    }

    @Override
    public int read() throws IOException {
        int next = source.read();
        if (next >= 0) meter.accept(++count);
        return next;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int read = source.read(bytes, offset, length);
        if (read > 0) {
            count += read;
            meter.accept(count);
        }
        return read;
    }
}
