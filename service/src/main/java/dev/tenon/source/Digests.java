package dev.tenon.source;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;

/** Hashes for cache keys. */
public final class Digests {
    private Digests() {}

    /** SHA-256 over the parts and their lengths. */
    public static String of(List<String> parts) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (String part : parts) {
                // Code units, not UTF-8, which would confuse lone surrogates.
                ByteBuffer bytes = ByteBuffer.allocate(4 + 2 * part.length()).putInt(part.length());
                bytes.asCharBuffer().put(part.toCharArray());
                digest.update(bytes.array());
            }
            return Base64.getEncoder().encodeToString(digest.digest());
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("every JVM has SHA-256", missing);
        }
    }
}
