package dev.tenon.report;

/**
 * An answer in one format.
 *
 * @param ok whether the bundle has no errors, every pair fits, or the versions are compatible
 * @param language the one language of the request, or {@code mixed}
 */
public record Rendered(byte[] body, Format format, boolean ok, boolean complete, String language) {}
