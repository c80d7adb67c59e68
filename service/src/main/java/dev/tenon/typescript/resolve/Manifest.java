package dev.tenon.typescript.resolve;

import dev.tenon.source.SourceFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A {@code package.json}. As for tsc, one that does not parse is empty. */
public final class Manifest {
    private final String folder;
    private final Map<?, ?> fields;
    private final Map<String, StarPatterns<Optional<Object>>> patterns = new HashMap<>();

    Manifest(String folder, SourceFile file) {
        this.folder = folder;
        this.fields = Json.read(file, fault -> {});
    }

    public String folder() {
        return folder;
    }

    /** A field that holds a string other than the empty one. */
    public @Nullable String text(String field) {
        return fields.get(field) instanceof String text && !text.isEmpty() ? text : null;
    }

    boolean hasExports() {
        return fields.get("exports") != null;
    }

    /** By subpath, with {@code .} for the package itself. */
    StarPatterns<Optional<Object>> exports() {
        return patterns.computeIfAbsent("exports", field -> {
            Object exports = fields.get(field);
            if (exports instanceof Map<?, ?> map
                    && map.keySet().stream().anyMatch(key -> key.toString().startsWith("."))) return withFolders(map);
            return StarPatterns.of(exports == null ? Map.of() : Map.of(".", exports));
        });
    }

    StarPatterns<Optional<Object>> imports() {
        return patterns.computeIfAbsent("imports", field -> withFolders(objectAt(field)));
    }

    /** An old form maps a folder, by a key and targets that end with a slash. */
    private static StarPatterns<Optional<Object>> withFolders(Map<?, ?> map) {
        StarPatterns<Optional<Object>> all = StarPatterns.of(map);
        map.forEach((key, target) -> {
            if (key.toString().endsWith("/") && !map.containsKey(key + "*"))
                all.put(key + "*", Optional.ofNullable(target));
        });
        return all;
    }

    /** The entry of {@code typesVersions} for the TypeScript that Tenon follows. */
    StarPatterns<Optional<Object>> typesVersion() {
        return patterns.computeIfAbsent("typesVersions", field -> {
            for (Map.Entry<?, ?> entry : objectAt(field).entrySet()) {
                if (VersionRange.holds(entry.getKey().toString()))
                    return StarPatterns.of(entry.getValue() instanceof Map<?, ?> paths ? paths : Map.of());
            }
            return new StarPatterns<>();
        });
    }

    List<String> peers() {
        return objectAt("peerDependencies").keySet().stream()
                .map(Object::toString)
                .toList();
    }

    /** A package of types says so when the library that it was for has its own. */
    boolean isStub() {
        return fields.containsKey("typings") && fields.get("typings") == null;
    }

    private Map<?, ?> objectAt(String field) {
        return fields.get(field) instanceof Map<?, ?> object ? object : Map.of();
    }
}
