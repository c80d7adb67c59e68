package dev.tenon.npm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tenon.source.BundlePaths;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads {@code yarn.lock}. Berry's is YAML. Classic's has the same shape, in a syntax of its own. */
final class YarnLock {
    private static final String WORKSPACE = "workspace:";

    private final Map<String, Dependency> descriptors = new HashMap<>();

    private YarnLock() {}

    static @Nullable LockFile parse(String text) {
        JsonNode tree =
                text.lines().anyMatch(line -> line.startsWith("__metadata:")) ? Documents.yaml(text) : classic(text);
        if (tree == null || !tree.isObject()) return null;
        YarnLock lock = new YarnLock();
        Map<String, Dependency> byKey = new HashMap<>();
        for (Map.Entry<String, JsonNode> each : tree.properties()) {
            Dependency dependency = meaningOf(each.getKey(), each.getValue());
            byKey.put(each.getKey(), dependency);
            for (String descriptor : each.getKey().split(",", -1))
                lock.descriptors.put(plain(unquoted(descriptor)), dependency);
        }
        Set<String> optional = optionalNames(tree);
        Map<String, LockFile.Entry> entries = new HashMap<>();
        Map<String, Map<String, Dependency>> folders = new HashMap<>();
        byKey.forEach((key, dependency) -> {
            JsonNode entry = tree.path(key);
            if (dependency instanceof Dependency.Folder folder) folders.put(folder.path(), lock.dependenciesOf(entry));
            if (dependency instanceof Dependency.Locked locked)
                entries.put(
                        locked.key(),
                        new LockFile.Entry(
                                releaseOf(key, entry),
                                integrityOf(entry),
                                lock.dependenciesOf(entry),
                                optional.contains(releaseOf(key, entry).name())));
        });
        return new LockFile(LockFile.Layout.HOISTED, folders, entries, lock.descriptors, null);
    }

    /** Those that some package can do without, and that none needs. */
    private static Set<String> optionalNames(JsonNode tree) {
        Set<String> optional = new HashSet<>();
        Set<String> needed = new HashSet<>();
        for (JsonNode entry : tree) {
            optional.addAll(
                    Documents.strings(entry.path("optionalDependencies")).keySet());
            for (String name : Documents.strings(entry.path("dependencies")).keySet())
                (entry.path("dependenciesMeta").path(name).path("optional").asBoolean() ? optional : needed).add(name);
        }
        optional.removeAll(needed);
        return optional;
    }

    private static Dependency meaningOf(String key, JsonNode entry) {
        Release release = releaseOf(key, entry);
        String source = Release.afterName(entry.path("resolution").asText());
        if (source.startsWith(WORKSPACE))
            return new Dependency.Folder(BundlePaths.normalize(source.substring(WORKSPACE.length())));
        // Berry patches some packages of its own accord, to work without node_modules.
        boolean isFromRegistry = entry.has("resolution")
                ? source.startsWith("npm:") || (source.startsWith("patch:") && source.contains("@npm%3A"))
                : entry.has("resolved")
                        && NpmLock.isFromRegistry(entry.path("resolved").asText(), release);
        return isFromRegistry && Release.isVersion(release.version())
                ? new Dependency.Locked(release.toString())
                : Dependency.foreign();
    }

    private static Release releaseOf(String key, JsonNode entry) {
        String descriptor = entry.path("resolution").asText(unquoted(key.split(",", 2)[0]));
        String name = Release.nameIn(descriptor);
        if (!entry.has("resolution")
                && Dependency.of(name, Release.afterName(descriptor)) instanceof Dependency.Range range)
            name = range.name();
        return new Release(name, entry.path("version").asText());
    }

    /** Berry's checksum is of its own zip, so the registry is asked for the tarball's. */
    private static @Nullable Integrity integrityOf(JsonNode entry) {
        Integrity integrity = Integrity.parse(entry.path("integrity").asText());
        String resolved = entry.path("resolved").asText();
        return integrity != null ? integrity : Integrity.ofShasum(resolved.substring(resolved.indexOf('#') + 1));
    }

    /** One that has no entry was overridden, or comes from a catalog, and is left as a range. */
    private Map<String, Dependency> dependenciesOf(JsonNode entry) {
        Map<String, Dependency> dependencies = new TreeMap<>();
        for (String kind : List.of("dependencies", "optionalDependencies"))
            Documents.strings(entry.path(kind))
                    .forEach((name, specifier) -> dependencies.put(
                            name,
                            descriptors.getOrDefault(plain(name + "@" + specifier), Dependency.of(name, specifier))));
        return dependencies;
    }

    /** Berry writes the protocol before every range, where a {@code package.json} has none. */
    static String plain(String descriptor) {
        return descriptor.replace("@npm:", "@");
    }

    /** A line is a name and a value, or a name and a colon with more lines indented below it. */
    private static @Nullable JsonNode classic(String text) {
        ObjectNode[] open = {Documents.JSON.createObjectNode(), null, null};
        for (String raw : (Iterable<String>) text.lines()::iterator) {
            String line = raw.strip();
            if (line.isEmpty() || line.startsWith("#")) continue;
            int depth = raw.indexOf(line.charAt(0)) / 2;
            if (depth >= open.length || open[depth] == null) return null;
            if (line.endsWith(":") && depth + 1 < open.length) {
                open[depth + 1] = open[depth].putObject(line.substring(0, line.length() - 1));
                continue;
            }
            int space = line.indexOf(' ', line.startsWith("\"") ? line.indexOf('"', 1) : 0);
            if (depth == 0 || space < 0) return null;
            open[depth].put(unquoted(line.substring(0, space)), unquoted(line.substring(space)));
        }
        return open[0];
    }

    private static String unquoted(String text) {
        return text.strip().replace("\"", "");
    }
}
