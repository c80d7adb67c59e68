package dev.tenon.npm;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a tarball must hash to.
 *
 * @param digests in base64; any one will do
 */
record Integrity(String algorithm, List<String> digests) {
    private static final List<String> STRONGEST_FIRST = List.of("sha512", "sha384", "sha256", "sha1");

    /** From a subresource integrity string. Null if that has no hash of a known kind. */
    static @Nullable Integrity parse(String text) {
        for (String algorithm : STRONGEST_FIRST) {
            List<String> digests = new ArrayList<>();
            for (String hash : text.split(" ", -1)) {
                if (hash.startsWith(algorithm + "-")) digests.add(hash.substring(algorithm.length() + 1));
            }
            if (!digests.isEmpty()) return new Integrity(algorithm, List.copyOf(digests));
        }
        return null;
    }

    /** From the SHA-1 in hexadecimal that old packages have alone. */
    static @Nullable Integrity ofShasum(String hex) {
        if (!hex.matches("\\p{XDigit}{40}")) return null;
        return new Integrity(
                "sha1",
                List.of(Base64.getEncoder().encodeToString(HexFormat.of().parseHex(hex))));
    }

    MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance(algorithm.toUpperCase(Locale.ROOT).replace("SHA", "SHA-"));
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("every JVM has " + algorithm, missing);
        }
    }

    boolean accepts(MessageDigest digest) {
        return digests.contains(Base64.getEncoder().encodeToString(digest.digest()));
    }
}
