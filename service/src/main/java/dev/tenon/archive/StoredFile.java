package dev.tenon.archive;

import dev.tenon.engine.InputFile;
import dev.tenon.engine.TooLarge;
import dev.tenon.engine.Wording;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.util.function.LongConsumer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** The bytes of an entry, which are decoded only if a check reads them. Safe to share between threads. */
public final class StoredFile {
    /** Stands for an entry of which only the name was kept. */
    static final StoredFile NAME_ONLY = new StoredFile(new byte[0], 0, false);

    /** A larger file is not kept, and refuses the request that reads it. */
    public static final int LARGEST = 32 << 20;

    private static final int PIECE = 1 << 14;

    private final byte[] bytes;
    private final long size;
    private final boolean deflated;

    /** While a cache of parsed files holds the text, each request gets that very string and no copy. */
    private volatile @Nullable Decoded decoded;

    private record Decoded(WeakReference<String> text, InputFile.Encoding encoding) {}

    private StoredFile(byte[] bytes, long size, boolean deflated) {
        this.bytes = bytes;
        this.size = size;
        this.deflated = deflated;
    }

    static StoredFile plain(byte[] bytes) {
        return new StoredFile(bytes, bytes.length, false);
    }

    static StoredFile oversized(long size) {
        return new StoredFile(new byte[0], size, false);
    }

    /** Tells the memory of each piece before it takes it. */
    static StoredFile deflating(InputStream content, LongConsumer memory) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] piece, int offset, int length) {
                memory.accept(length);
                super.write(piece, offset, length);
            }
        };
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            long size;
            try (OutputStream out = new DeflaterOutputStream(packed, deflater, PIECE)) {
                size = content.transferTo(out);
            }
            return new StoredFile(packed.toByteArray(), size, true);
        } finally {
            deflater.end();
        }
    }

    public boolean hasContent() {
        return this != NAME_ONLY;
    }

    /** The bytes of the file itself, however it is held. */
    public long size() {
        return size;
    }

    public InputFile decode(String path) {
        if (size > LARGEST)
            throw new TooLarge(
                    "maxFileBytes",
                    LARGEST,
                    Wording.quote(path) + " is larger than the limit of " + ArchiveLimits.size(LARGEST));
        Decoded known = decoded;
        String text = known == null ? null : known.text().get();
        if (known != null && text != null) return new InputFile(path, text, known.encoding());
        InputFile file = InputFile.decode(path, deflated ? inflated() : bytes);
        decoded = new Decoded(new WeakReference<>(file.content()), file.encoding());
        return file;
    }

    /** As the last decoding found it. */
    InputFile.Encoding encoding() {
        Decoded known = decoded;
        return known == null ? InputFile.Encoding.UTF_8 : known.encoding();
    }

    private byte[] inflated() {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
            byte[] whole = new byte[Math.toIntExact(size)];
            in.readNBytes(whole, 0, whole.length);
            return whole;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
