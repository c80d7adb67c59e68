package dev.tenon.archive;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarUtils;

/** How bytes are packed, as their start tells. */
public enum Packing {
    TAR(""),
    ZIP("504b0304"),
    GZIP("1f8b"),
    BZIP2("425a68"),
    XZ("fd377a585a00"),
    ZSTD("28b52ffd"),
    SEVEN_ZIP("377abcaf271c"),
    RAR("526172211a07"),
    NONE("");

    /** How many bytes it takes to tell. */
    static final int HEAD = TarConstants.DEFAULT_RCDSIZE;

    private static final int GZIP_HEAD = 1 << 13;
    private static final String EMPTY_ZIP = "PK\5\6";

    private final String mark;

    Packing(String markInHex) {
        this.mark = markInHex;
    }

    /** Whether the first bytes of a body are those of an archive, gzipped or not. */
    public static boolean isArchive(byte[] bytes, int length) {
        // JSON is the common case, and must not pay for the others.
        if (length < 2 || (bytes[0] == '{' && bytes[1] == '"')) return false;
        Packing packing = of(Arrays.copyOf(bytes, Math.min(length, HEAD)));
        if (packing != GZIP) return packing != NONE;
        try (InputStream inflated = gunzip(new ByteArrayInputStream(bytes, 0, Math.min(length, GZIP_HEAD)))) {
            byte[] head = inflated.readNBytes(HEAD);
            // An empty tar is one block of zeros. More of them are a body like any other, under its limit.
            if (Arrays.equals(head, new byte[HEAD]))
                return inflated.readNBytes(TarConstants.DEFAULT_BLKSIZE).length < TarConstants.DEFAULT_BLKSIZE;
            return of(head) != NONE;
        } catch (IOException damaged) {
            return false;
        }
    }

    /** Inflates every member of a gzip stream, as parallel packers write several. */
    static InputStream gunzip(InputStream packed) throws IOException {
        // Java 17 looks for a further member only if bytes are at hand, which on a network they may not be yet.
        InputStream alwaysAvailable = new FilterInputStream(packed) {
            @Override
            public int available() {
                return 1;
            }
        };
        return new GZIPInputStream(alwaysAvailable, GZIP_HEAD);
    }

    static Packing of(byte[] head) {
        if (isTar(head)) return TAR;
        if (new String(head, StandardCharsets.ISO_8859_1).startsWith(EMPTY_ZIP)) return ZIP;
        String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 8));
        for (Packing packing : values()) {
            if (!packing.mark.isEmpty() && start.startsWith(packing.mark)) return packing;
        }
        return NONE;
    }

    /** The oldest form has no mark, only a checksum, and an empty archive is all zeros. */
    private static boolean isTar(byte[] head) {
        if (TarArchiveInputStream.matches(head, head.length)) return true;
        if (head.length < HEAD) return false;
        try {
            return Arrays.equals(head, new byte[HEAD]) || TarUtils.verifyCheckSum(head);
        } catch (IllegalArgumentException notOctal) {
            return false;
        }
    }
}
