package dev.tenon.npm;

import dev.tenon.archive.Archive;
import dev.tenon.archive.ArchiveLimits;
import dev.tenon.archive.ArchiveReader;
import dev.tenon.archive.ArchiveWorkspace;
import dev.tenon.archive.MeteredStream;
import dev.tenon.archive.Retention;
import dev.tenon.archive.StoredFile;
import dev.tenon.engine.TooLarge;
import dev.tenon.language.InvalidRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

/**
 * What a check can read of a package.
 *
 * @param weight about how many bytes it holds
 */
record Tarball(ArchiveWorkspace files, Manifest manifest, long packedBytes, int weight) {
    private static final Pattern TYPED = Pattern.compile("(?i)\\.(?:[cm]?ts|tsx|json)$");
    private static final Pattern SCRIPT = Pattern.compile("(?i)\\.(?:[cm]?js|jsx)$");
    private static final int MOST_KEPT_BYTES = 32 << 20;
    private static final int LARGEST_MANIFEST = 2 << 20;

    /** Most of a package is JavaScript, and most checks only ask whether such a file exists. */
    static Tarball read(InputStream body, Integrity integrity, boolean withScripts, ArchiveLimits limits)
            throws IOException {
        MessageDigest digest = integrity.newDigest();
        AtomicLong packed = new AtomicLong();
        AtomicLong kept = new AtomicLong();
        InputStream in = new MeteredStream(new DigestInputStream(body, digest), packed::set);
        ArchiveReader reader = new ArchiveReader(limits, path -> retention(path, withScripts), bytes -> {
            if (kept.addAndGet(bytes) > MOST_KEPT_BYTES)
                throw new Unavailable(
                        "its declarations take more than " + ArchiveLimits.size(MOST_KEPT_BYTES) + " when packed");
        });
        Archive archive;
        try {
            archive = reader.read(in).stripped();
        } catch (TooLarge over) {
            throw new Unavailable(String.valueOf(over.getMessage()).replace("the archive", "its tarball"));
        } catch (InvalidRequest damaged) {
            throw Unavailable.passing("its tarball cannot be read, so its integrity is not verified");
        }
        // What follows the end of the gzip is hashed too.
        new MeteredStream(in, count -> {
                    if (count > limits.packedBytes()) throw new Unavailable("its tarball has no end");
                })
                .transferTo(OutputStream.nullOutputStream());
        if (!integrity.accepts(digest)) throw new Unavailable("its tarball does not match its integrity hash");
        // Like npm, leave out links.
        ArchiveWorkspace files = new ArchiveWorkspace(new Archive(archive.files(), Map.of(), null, false));
        StoredFile manifest = files.stored(Manifest.FILE);
        String text = manifest == null || manifest.size() > LARGEST_MANIFEST
                ? ""
                : manifest.decode(Manifest.FILE).content();
        return new Tarball(files, Manifest.parse(text), packed.get(), (int) kept.get() + text.length());
    }

    private static Retention retention(String path, boolean withScripts) {
        if (TYPED.matcher(path).find()) return Retention.DEFLATED;
        if (SCRIPT.matcher(path).find()) return withScripts ? Retention.DEFLATED : Retention.NAME;
        return Retention.NOTHING;
    }
}
