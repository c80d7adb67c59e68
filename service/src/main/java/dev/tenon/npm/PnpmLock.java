package dev.tenon.npm;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tenon.source.BundlePaths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads {@code pnpm-lock.yaml}, versions 6 and 9. A key is a name, a version, and in brackets the peers that it was given. */
final class PnpmLock {
    private static final List<String> KINDS = List.of("dependencies", "devDependencies", "optionalDependencies");
    private static final int OLDEST = 6;

    private final JsonNode packages;

    /** Version 9 keeps a package's dependencies apart from its hash, and drops the slash before each key. */
    private final JsonNode snapshots;

    private final String keyStart;

    private PnpmLock(JsonNode yaml) {
        this.packages = yaml.path("packages");
        this.snapshots = yaml.has("snapshots") ? yaml.path("snapshots") : packages;
        this.keyStart = yaml.has("snapshots") ? "" : "/";
    }

    static @Nullable LockFile parse(String text) {
        JsonNode yaml = Documents.yaml(text);
        if (yaml.path("lockfileVersion").asDouble() < OLDEST) return null;
        PnpmLock lock = new PnpmLock(yaml);
        Map<String, Map<String, Dependency>> folders = new HashMap<>();
        if (!yaml.has("importers")) folders.put("", lock.dependenciesOf(yaml, ""));
        for (Map.Entry<String, JsonNode> importer : yaml.path("importers").properties()) {
            String folder = BundlePaths.normalize(importer.getKey());
            folders.put(folder, lock.dependenciesOf(importer.getValue(), folder));
        }
        Map<String, LockFile.Entry> entries = new HashMap<>();
        for (Map.Entry<String, JsonNode> snapshot : lock.snapshots.properties()) {
            String key = snapshot.getKey();
            Integrity integrity =
                    Integrity.parse(lock.resolutionOf(key).path("integrity").asText());
            entries.put(
                    key,
                    new LockFile.Entry(
                            releaseOf(key),
                            integrity,
                            lock.dependenciesOf(snapshot.getValue(), ""),
                            snapshot.getValue().path("optional").asBoolean()));
        }
        return new LockFile(LockFile.Layout.ISOLATED, folders, entries, Map.of(), null);
    }

    private Map<String, Dependency> dependenciesOf(JsonNode owner, String folder) {
        Map<String, Dependency> dependencies = new TreeMap<>();
        for (String kind : KINDS) {
            for (Map.Entry<String, JsonNode> each : owner.path(kind).properties()) {
                JsonNode reference =
                        each.getValue().isObject() ? each.getValue().path("version") : each.getValue();
                dependencies.put(each.getKey(), dependency(each.getKey(), reference.asText(), folder));
            }
        }
        return dependencies;
    }

    /** A reference is a version, or for an alias a whole key. */
    private Dependency dependency(String name, String reference, String folder) {
        if (reference.startsWith("link:"))
            return new Dependency.Folder(BundlePaths.resolve(folder, reference.substring("link:".length())));
        String own = keyStart + name + "@" + reference;
        String key = snapshots.has(own) ? own : reference;
        if (!snapshots.has(key)) return new Dependency.Refused("pnpm-lock.yaml has no entry for it");
        JsonNode resolution = resolutionOf(key);
        if (resolution.has("directory"))
            return new Dependency.Folder(
                    BundlePaths.normalize(resolution.path("directory").asText()));
        return Release.isVersion(releaseOf(key).version()) ? new Dependency.Locked(key) : Dependency.foreign();
    }

    private JsonNode resolutionOf(String key) {
        return (packages.has(key) ? packages.path(key) : packages.path(withoutPeers(key))).path("resolution");
    }

    private static Release releaseOf(String key) {
        String specifier = withoutPeers(key.startsWith("/") ? key.substring(1) : key);
        return new Release(Release.nameIn(specifier), Release.afterName(specifier));
    }

    private static String withoutPeers(String key) {
        int bracket = key.indexOf('(');
        return bracket < 0 ? key : key.substring(0, bracket);
    }
}
