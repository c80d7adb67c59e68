package dev.tenon.http;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pages' Content-Security-Policy: nothing from another host, and nothing inline but an import map. */
final class ContentPolicy {
    private static final Pattern IMPORT_MAP = Pattern.compile("<script type=\"importmap\">([^<]*)</script>");

    private ContentPolicy() {}
    /** Browsers take an import map only inline, so the policy names it by its hash. */
    static String allowingImportMapOf(byte[] page) {
        // A browser hashes the text after it has turned each CRLF into LF.
        Matcher map = IMPORT_MAP.matcher(new String(page, StandardCharsets.UTF_8).replace("\r\n", "\n"));
        if (!map.find()) throw new IllegalStateException("the playground has no import map");
        return "default-src 'none'; script-src 'self' 'sha256-" + sha256(map.group(1))
                + "'; style-src 'self'; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    }

    private static String sha256(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
