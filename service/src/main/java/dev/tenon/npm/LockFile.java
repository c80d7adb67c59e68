package dev.tenon.npm;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A lock file of any package manager, as a graph.
 *
 * @param folders what each of the project's folders depends on, by its path from the lock file's
 * @param descriptors what {@code name@specifier} stands for, where a lock file does not list folders
 * @param fault why it could not be read
 */
record LockFile(
        Layout layout,
        Map<String, Map<String, Dependency>> folders,
        Map<String, Entry> entries,
        Map<String, Dependency> descriptors,
        @Nullable String fault) {
    /** Their names, in the order in which they count. */
    static final List<String> NAMES =
            List.of("npm-shrinkwrap.json", "pnpm-lock.yaml", "package-lock.json", "yarn.lock");

    /** Stands in where a project has none. */
    static final LockFile NONE = new LockFile(Layout.HOISTED, Map.of(), Map.of(), Map.of(), null);

    /** How a package manager lays packages out. */
    enum Layout {
        /** The key of each entry is its path. */
        GIVEN,
        /** The project sees the dependencies of its dependencies. */
        HOISTED,
        /** Only packages see what they do not declare. */
        ISOLATED
    }

    /**
     * One package.
     *
     * @param integrity null where the lock file has none that fits the registry's tarball
     * @param isOptional whether an install goes on without it
     */
    record Entry(
            Release release, @Nullable Integrity integrity, Map<String, Dependency> dependencies, boolean isOptional) {}

    static LockFile parse(String name, String text) {
        LockFile lock = switch (name) {
            case "pnpm-lock.yaml" -> PnpmLock.parse(text);
            case "yarn.lock" -> YarnLock.parse(text);
            default -> NpmLock.parse(text);
        };
        if (lock != null) return lock;
        String cause =
                text.contains("\n<<<<<<< ") ? "has a merge conflict" : "is malformed, or of a version that is not read";
        return new LockFile(Layout.HOISTED, Map.of(), Map.of(), Map.of(), name + " " + cause);
    }
}
