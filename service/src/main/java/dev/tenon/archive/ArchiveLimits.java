package dev.tenon.archive;

import dev.tenon.engine.TooLarge;

/**
 * What one archive may hold, be it a client's or a package's.
 *
 * @param unpackedBytes counts the entries that are passed over too, since passing over them is work
 */
public record ArchiveLimits(long packedBytes, long unpackedBytes, int entries) {
    public static final ArchiveLimits DEFAULT = new ArchiveLimits(128L << 20, 512L << 20, 100_000);

    public void requirePacked(long bytes) {
        if (bytes > packedBytes)
            throw new TooLarge(
                    "maxArchiveBytes", packedBytes, "the archive is larger than the limit of " + size(packedBytes));
    }

    void requireUnpacked(long bytes) {
        if (bytes > unpackedBytes || bytes < 0)
            throw new TooLarge(
                    "maxUnpackedBytes",
                    unpackedBytes,
                    "the archive unpacks to more than the limit of " + size(unpackedBytes));
    }

    void requireEntries(int count) {
        if (count > entries)
            throw new TooLarge("maxEntries", entries, "the archive has more than the limit of " + entries + " entries");
    }

    /** A limit in words. */
    public static String size(long bytes) {
        return bytes >= 1 << 20 ? (bytes >> 20) + " MiB" : bytes + " bytes";
    }
}
