package dev.tenon.archive;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What was kept of an archive.
 *
 * @param links the targets of symbolic links as they are written, by path
 * @param topFolder the folder that holds every entry, if there is just one
 * @param wrapsProject whether that folder has a project's own files, as in the archives of GitHub, GitLab and npm
 */
public record Archive(
        Map<String, StoredFile> files,
        Map<String, String> links,
        @Nullable String topFolder,
        boolean wrapsProject) {
    /** Drops the first part of every path, and the files that have no other, as {@code tar --strip-components=1} does. */
    public Archive stripped() {
        return new Archive(stripped(files), stripped(links), null, false);
    }

    /** Without the top folder, if that only wraps a project. */
    public Archive unwrapped() {
        return wrapsProject ? stripped() : this;
    }

    private static <T> Map<String, T> stripped(Map<String, T> entries) {
        Map<String, T> shorter = new HashMap<>();
        entries.forEach((path, entry) -> {
            int slash = path.indexOf('/');
            if (slash >= 0) shorter.put(path.substring(slash + 1), entry);
        });
        return Collections.unmodifiableMap(shorter);
    }
}
