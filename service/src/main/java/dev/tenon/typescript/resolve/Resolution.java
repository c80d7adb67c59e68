package dev.tenon.typescript.resolve;

import org.jspecify.annotations.Nullable;

/**
 * Where an import leads.
 *
 * @param path null if it leads nowhere
 * @param namesSource whether the specifier's own TypeScript extension picked the file
 * @param withExtension for a relative name that an ECMAScript module must write in full: how, or itself if no file fits
 * @param brokenLink a link that loops or leads to nothing, where the search ended at one
 */
public record Resolution(
        @Nullable String path,
        boolean namesSource,
        @Nullable String withExtension,
        @Nullable String brokenLink) {
    public static Resolution to(@Nullable String path) {
        return new Resolution(path, false, null, null);
    }

    public Resolution redirectedTo(String other) {
        return new Resolution(other, namesSource, withExtension, brokenLink);
    }
}
