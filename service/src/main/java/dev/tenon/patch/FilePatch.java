package dev.tenon.patch;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a patch does to one file.
 *
 * @param oldPath null for a file that is new, or a copy
 * @param newPath null for a file that was deleted
 */
record FilePatch(@Nullable String oldPath, @Nullable String newPath, Form form, List<Hunk> hunks) {
    /** What the hunks are about. */
    enum Form {
        TEXT,
        /** There are none, although the content changed. */
        BINARY,
        /** The target of a symbolic link. */
        LINK
    }
}
