package dev.tenon.typescript.api;

import dev.tenon.language.Change;
import dev.tenon.source.Span;

/**
 * The file that a subpath leads to under {@code import} or under {@code require}.
 *
 * @param unlisted whether only a wildcard exposes it, among the files that the package is built from
 */
public record EntryFile(Key key, String path, Span place, boolean unlisted) {
    /** What is the same entry in two versions. */
    public record Key(String subpath, boolean requires) {
        public static final Key MAIN = new Key(Change.MAIN_ENTRY, false);
    }
}
