package dev.tenon.archive;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** Reads a tar as a stream. */
final class TarReader {
    /** The library holds an entry's extended headers in memory, and calls itself for each. */
    private static final int MOST_HEADER_BYTES = 256 << 10;

    private final Entries entries;
    private final MeteredStream bytes;
    private final TarArchiveInputStream tar;
    private long headersEndBy = Long.MAX_VALUE;
    private boolean sawEnd;

    TarReader(InputStream in, Entries entries) {
        this.entries = entries;
        this.bytes = new MeteredStream(in, this::requireShortHeaders);
        // The library takes an archive that stops between two entries for a whole one.
        this.tar = new TarArchiveInputStream(bytes, "UTF-8") {
            @Override
            protected boolean isEOFRecord(byte @Nullable [] record) {
                boolean isEnd = super.isEOFRecord(record);
                sawEnd |= isEnd && record != null;
                return isEnd;
            }
        };
    }

    void read() throws IOException {
        for (TarArchiveEntry entry = next(); entry != null; entry = next()) {
            if (!entry.isCheckSumOK()) throw new IOException("a header's checksum is wrong");
            String name = entry.getName();
            entries.count(entry.getRealSize());
            if (entry.isDirectory()) entries.folder(name);
            else if (entry.isSymbolicLink()) entries.symbolicLink(name, entry.getLinkName());
            else if (entry.isLink()) entries.hardLink(name, entry.getLinkName());
            else if (entry.isFile()) entries.file(name, entry.getRealSize(), () -> new MeteredStream(tar, count -> {}));
            if (tar.read() >= 0) tar.transferTo(OutputStream.nullOutputStream());
        }
        if (!sawEnd) throw new EOFException();
    }

    private @Nullable TarArchiveEntry next() throws IOException {
        headersEndBy = bytes.count() + MOST_HEADER_BYTES;
        TarArchiveEntry entry = tar.getNextEntry();
        headersEndBy = Long.MAX_VALUE;
        return entry;
    }

    private void requireShortHeaders(long count) {
        if (count > headersEndBy) throw ArchiveReader.damaged("the headers of one entry are over 256 KiB long");
    }
}
