package dev.tenon.typescript.program;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The options that say where imports lead. Folders and substitutions are relative to the bundle's root.
 *
 * @param paths the substitutions for each pattern
 * @param conditions further conditions that hold in a package's {@code exports}
 */
public record Lookup(
        @Nullable String baseUrl,
        Map<String, List<String>> paths,
        List<String> rootDirs,
        List<String> typeRoots,
        List<String> conditions) {
    public static Lookup defaults() {
        return new Lookup(null, Map.of(), List.of(), List.of(), List.of());
    }
}
