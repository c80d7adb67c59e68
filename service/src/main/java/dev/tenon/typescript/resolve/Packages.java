package dev.tenon.typescript.resolve;

import dev.tenon.budget.Budget;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.FileTree;
import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The packages of a workspace: the manifest around a file, and which installed copies are the same. */
public final class Packages {
    static final String INSTALLED = "node_modules";

    private final FileTree tree;
    private final Budget budget;
    private final Map<String, Optional<Manifest>> manifests = new HashMap<>();
    private final Map<String, Optional<Manifest>> scopes = new HashMap<>();

    public Packages(FileTree tree, Budget budget) {
        this.tree = tree;
        this.budget = budget;
    }

    public static boolean isInstalled(String path) {
        return path.startsWith(INSTALLED + "/") || path.contains("/" + INSTALLED + "/");
    }

    /** The package that a specifier which is not relative starts with. */
    public static String nameIn(String specifier) {
        int slash = specifier.indexOf('/', specifier.startsWith("@") ? specifier.indexOf('/') + 1 : 0);
        return slash < 0 ? specifier : specifier.substring(0, slash);
    }

    /** The folder of the installed package that holds a file, or null. */
    public static @Nullable String installedAround(String path) {
        if (!isInstalled(path)) return null;
        int start = ("/" + path).lastIndexOf("/" + INSTALLED + "/") + INSTALLED.length() + 1;
        return path.substring(0, start) + nameIn(path.substring(start));
    }

    public @Nullable Manifest in(String folder) {
        return manifests
                .computeIfAbsent(folder, unused -> {
                    SourceFile file = tree.read(BundlePaths.join(folder, "package.json"));
                    if (file == null) return Optional.empty();
                    budget.spend(file.text().length() / 8);
                    budget.retain(Json.bytesOf(file));
                    return Optional.of(new Manifest(folder, file));
                })
                .orElse(null);
    }

    /** The nearest manifest in or above a folder. */
    public @Nullable Manifest around(String folder) {
        return scopes.computeIfAbsent(
                        folder,
                        unused -> tree.upwardsFrom(folder).stream()
                                .map(this::in)
                                .filter(Objects::nonNull)
                                .findFirst())
                .orElse(null);
    }

    /**
     * What a file's extension or its package's {@code type} makes it. Outside Node's own resolution only a dependency's package has a
     * say, and only if it names the format.
     */
    public ModuleFormat formatOf(String path, boolean asNode) {
        Extension extension = Extension.of(path);
        if (extension == null || extension == Extension.JSON) return ModuleFormat.UNSTATED;
        if (extension.format() != ModuleFormat.UNSTATED || !(asNode || isInstalled(path))) return extension.format();
        Manifest manifest = around(BundlePaths.folderOf(path));
        String type = manifest == null ? null : manifest.text("type");
        if ("module".equals(type)) return ModuleFormat.ECMASCRIPT;
        return asNode || "commonjs".equals(type) ? ModuleFormat.COMMON_JS : ModuleFormat.UNSTATED;
    }

    /** An installed file's package, version and path inside it, which all its copies share. Null for any other file. */
    public @Nullable String identityOf(String path) {
        String folder = installedAround(path);
        Manifest manifest = folder == null ? null : in(folder);
        if (folder == null || manifest == null || manifest.text("name") == null || manifest.text("version") == null)
            return null;
        return manifest.text("name") + "@" + manifest.text("version") + path.substring(folder.length());
    }

    /** The versions of the peers beside an installed file's package. Copies that differ in these are different packages. */
    public List<String> peersOf(String path) {
        String folder = installedAround(path);
        Manifest manifest = folder == null ? null : in(folder);
        if (folder == null || manifest == null) return List.of();
        String beside = folder.substring(0, folder.lastIndexOf(INSTALLED + "/") + INSTALLED.length());
        List<String> versions = new ArrayList<>();
        for (String name : manifest.peers()) {
            Manifest peer = in(BundlePaths.resolve(beside, name));
            if (peer != null) versions.add(name + "@" + peer.text("version"));
        }
        return versions;
    }
}
