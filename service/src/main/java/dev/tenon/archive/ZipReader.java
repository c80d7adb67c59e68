package dev.tenon.archive;

import dev.tenon.engine.InputFile;
import dev.tenon.engine.Wording;
import dev.tenon.language.InvalidRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Reads a zip. It must be whole in memory, since only the directory at its end tells which entries are links. */
final class ZipReader {
    private static final Set<Integer> METHODS = Set.of(
            ZipMethod.STORED.getCode(),
            ZipMethod.DEFLATED.getCode(),
            ZipMethod.ENHANCED_DEFLATED.getCode(),
            ZipMethod.BZIP2.getCode());

    private ZipReader() {}

    static void read(byte[] bytes, int length, ArchiveLimits limits, Entries entries) throws IOException {
        // The library lists every entry before it gives the first.
        limits.requireEntries(directoryRecords(bytes, length));
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes).truncate(length))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) entries.count(entry.getSize());
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String name = nameOf(entry).replace('\\', '/');
                if (name.endsWith("/")) entries.folder(name);
                else if (entry.isUnixSymlink()) entries.symbolicLink(name, targetOf(zip, entry));
                else entries.file(name, entry.getSize(), () -> open(zip, entry));
            }
        }
    }

    /** At least as many as there are. */
    private static int directoryRecords(byte[] bytes, int length) {
        int count = 0;
        for (int i = 0; i + 3 < length; i++) {
            if (bytes[i] == 'P' && bytes[i + 1] == 'K' && bytes[i + 2] == 1 && bytes[i + 3] == 2) count++;
        }
        return count;
    }

    /** macOS writes UTF-8 without saying so, and Windows its console's code page. */
    private static String nameOf(ZipArchiveEntry entry) {
        if (entry.getNameSource() != ZipArchiveEntry.NameSource.NAME) return entry.getName();
        String name = new String(entry.getRawName(), StandardCharsets.UTF_8);
        return name.indexOf(InputFile.UNDECODABLE) < 0
                ? name
                : new String(entry.getRawName(), Charset.forName("IBM437"));
    }

    private static String targetOf(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        try (InputStream in = open(zip, entry)) {
            return new String(in.readNBytes(Entries.LONGEST_PATH + 1), StandardCharsets.UTF_8);
        }
    }

    /** The library holds content against neither the size nor the checksum of its entry. */
    private static InputStream open(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        String name = Wording.quote(nameOf(entry));
        if (entry.getGeneralPurposeBit().usesEncryption())
            throw new InvalidRequest("", "the archive's entry " + name + " is encrypted");
        if (!METHODS.contains(entry.getMethod()))
            throw new InvalidRequest("", "the archive's entry " + name + " is packed by a rare method; use deflate");
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            private long count;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int read = super.read(bytes, offset, length);
                count += Math.max(read, 0);
                if (count > entry.getSize() || (read < 0 && getChecksum().getValue() != entry.getCrc()))
                    throw ArchiveReader.damaged(name + " does not match its size and checksum");
                return read;
            }
        };
    }
}
