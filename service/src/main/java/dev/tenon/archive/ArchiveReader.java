package dev.tenon.archive;

import dev.tenon.language.InvalidRequest;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.LongConsumer;

/**
 * Reads a tar, a gzipped tar or a zip.
 *
 * @param retention what to keep of an entry, by its path
 * @param memory is told of the bytes that are about to be held, and throws to refuse
 */
public record ArchiveReader(ArchiveLimits limits, Function<String, Retention> retention, LongConsumer memory) {
    private static final int BUFFER = 1 << 16;

    /** An HTTP client may gzip a body that is gzipped already. */
    private static final int MOST_GZIP_LAYERS = 2;

    /**
     * Reads the stream to its end. Throws {@link InvalidRequest} if it is no sound archive, and
     * {@link dev.tenon.engine.TooLarge} past a limit. A stream tells of its own failure with an unchecked exception.
     */
    public Archive read(InputStream packed) {
        return read(entries -> unpack(new MeteredStream(packed, limits::requirePacked), entries, 0));
    }

    /** The same for bytes that are in memory already, where a zip needs no copy. */
    public Archive read(byte[] bytes, int length) {
        if (Packing.of(Arrays.copyOf(bytes, Math.min(length, Packing.HEAD))) != Packing.ZIP)
            return read(new ByteArrayInputStream(bytes, 0, length));
        limits.requirePacked(length);
        return read(entries -> ZipReader.read(bytes, length, limits, entries));
    }

    private interface Unpacking {
        void into(Entries entries) throws IOException;
    }

    private Archive read(Unpacking unpacking) {
        Entries entries = new Entries(limits, retention, memory);
        try {
            unpacking.into(entries);
        } catch (EOFException cut) {
            throw new InvalidRequest("", "the archive is cut short");
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException malformed) {
            throw new InvalidRequest("", "the archive is damaged or cut short");
        } catch (StackOverflowError tooMany) {
            // Java 17's gzip stream calls itself once for each empty member.
            throw damaged("it has too many empty parts");
        }
        return entries.archive();
    }

    private void unpack(InputStream source, Entries entries, int layers) throws IOException {
        InputStream in = new BufferedInputStream(source, BUFFER);
        in.mark(Packing.HEAD);
        byte[] head = in.readNBytes(Packing.HEAD);
        in.reset();
        Packing packing = Packing.of(head);
        if (packing == Packing.GZIP && layers < MOST_GZIP_LAYERS) {
            try (InputStream inflated = Packing.gunzip(in)) {
                unpack(new MeteredStream(inflated, limits::requireUnpacked), entries, layers + 1);
            }
        } else if (packing == Packing.TAR) {
            new TarReader(in, entries).read();
            // Gzip's checksum comes last.
            in.transferTo(OutputStream.nullOutputStream());
        } else if (packing == Packing.ZIP) {
            byte[] whole = MeteredStream.readAll(new MeteredStream(in, limits::requirePacked), memory);
            ZipReader.read(whole, whole.length, limits, entries);
        } else {
            throw unknown(packing, head.length == 0);
        }
    }

    private static InvalidRequest unknown(Packing packing, boolean isEmpty) {
        String found = packing == Packing.SEVEN_ZIP ? "7z" : packing.name().toLowerCase(Locale.ROOT);
        String cause =
                isEmpty ? "is empty" : packing == Packing.NONE ? "is in no known format" : "is packed with " + found;
        return new InvalidRequest("", "the archive " + cause + "; send a tar, a gzipped tar or a zip");
    }

    static InvalidRequest damaged(String cause) {
        return new InvalidRequest("", "the archive is damaged: " + cause);
    }
}
