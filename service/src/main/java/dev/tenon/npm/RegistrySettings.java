package dev.tenon.npm;

import dev.tenon.archive.ArchiveLimits;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where packages come from, and how many.
 *
 * @param token sent to the registry's own origin alone
 * @param origins the others to which the registry may send a download
 * @param timeout how long one request may wait for all its packages
 * @param maxPackages how many one request may read
 * @param maxBytes how large their tarballs may be together
 * @param cacheBytes 0 keeps nothing between requests
 */
public record RegistrySettings(
        URI url,
        @Nullable String token,
        List<URI> origins,
        Duration timeout,
        int maxPackages,
        long maxBytes,
        long cacheBytes,
        ArchiveLimits tarballs) {
    public static final Duration TIMEOUT = Duration.ofSeconds(30);
    public static final int MAX_PACKAGES = 1000;
    public static final long MAX_BYTES = 256L << 20;

    /** Leaves out the token. */
    @Override
    public String toString() {
        return "RegistrySettings[" + url + "]";
    }
}
