package dev.tenon.npm;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tenon.source.BundlePaths;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads {@code package-lock.json}, versions 1 to 3. */
final class NpmLock {
    private static final String MODULES = "node_modules/";
    private static final int LONGEST_PATH = 1024;

    /** What stands in the {@code node_modules} of each folder or package. */
    private final Map<String, Map<String, Dependency>> children = new HashMap<>();

    private final Map<String, LockFile.Entry> entries = new HashMap<>();

    private NpmLock() {}

    static @Nullable LockFile parse(String text) {
        JsonNode json = Documents.json(text);
        if (!json.isObject()) return null;
        NpmLock lock = new NpmLock();
        if (json.has("packages"))
            json.path("packages").properties().forEach(each -> lock.addListed(each.getKey(), each.getValue()));
        else lock.addNested("", json);
        Map<String, Map<String, Dependency>> folders = new HashMap<>(lock.children);
        folders.keySet().removeIf(path -> path.contains(MODULES));
        return new LockFile(LockFile.Layout.GIVEN, folders, lock.entries, Map.of(), null);
    }

    /** Versions 2 and 3 list every path. */
    private void addListed(String path, JsonNode entry) {
        int modules = path.lastIndexOf(MODULES);
        if (modules < 0) {
            childrenOf(path);
            return;
        }
        if (entry.path("inBundle").asBoolean() && modules != path.indexOf(MODULES)) return;
        String owner = path.substring(0, Math.max(modules - 1, 0));
        String name = path.substring(modules + MODULES.length());
        if (entry.path("link").asBoolean())
            childrenOf(owner)
                    .put(
                            name,
                            new Dependency.Folder(
                                    BundlePaths.normalize(entry.path("resolved").asText())));
        else
            add(
                    owner,
                    name,
                    new Release(
                            entry.path("name").asText(name),
                            entry.path("version").asText()),
                    entry);
    }

    /** Version 1 nests its entries as the folders do. */
    private void addNested(String owner, JsonNode parent) {
        if (owner.length() > LONGEST_PATH) return;
        for (Map.Entry<String, JsonNode> each : parent.path("dependencies").properties()) {
            String name = each.getKey();
            JsonNode entry = each.getValue();
            String version = entry.path("version").asText();
            if (entry.path("bundled").asBoolean()) continue;
            if (version.startsWith("file:") && !entry.has("integrity")) {
                String folder = BundlePaths.normalize(version.substring("file:".length()));
                childrenOf(owner).put(name, new Dependency.Folder(folder));
                childrenOf(folder);
                addNested(folder, entry);
                continue;
            }
            String alias = version.startsWith("npm:") ? version.substring("npm:".length()) : name + "@" + version;
            add(owner, name, new Release(Release.nameIn(alias), Release.afterName(alias)), entry);
            addNested(BundlePaths.join(owner, MODULES + name), entry);
        }
    }

    private void add(String owner, String name, Release release, JsonNode entry) {
        Integrity integrity = Integrity.parse(entry.path("integrity").asText());
        if (!Release.isVersion(release.version())
                || !isFromRegistry(entry.path("resolved").asText(), release)) {
            childrenOf(owner).put(name, Dependency.foreign());
            return;
        }
        String path = BundlePaths.join(owner, MODULES + name);
        entries.put(
                path,
                new LockFile.Entry(
                        release,
                        integrity,
                        childrenOf(path),
                        entry.path("optional").asBoolean()));
        childrenOf(owner).put(name, new Dependency.Locked(path));
    }

    /** Whichever registry it was, the operator's is asked in its place. Each has the version in its addresses. */
    static boolean isFromRegistry(String resolved, Release release) {
        return resolved.isEmpty()
                || (resolved.startsWith("http")
                        && (resolved.contains("/-/")
                                || resolved.contains("/" + release.version() + "/")
                                || resolved.contains("-" + release.version() + ".tgz")));
    }

    private Map<String, Dependency> childrenOf(String owner) {
        return children.computeIfAbsent(owner, unused -> new TreeMap<>());
    }
}
