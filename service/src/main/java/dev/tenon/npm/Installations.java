package dev.tenon.npm;

import dev.tenon.source.BundlePaths;
import dev.tenon.source.FileTree;
import dev.tenon.source.SourceFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells which install each folder of a repository belongs to. A repository may hold several projects. */
final class Installations {
    private final FileTree tree;
    private final List<String> paths;
    private final Map<String, List<String>> packages;
    private final @Nullable Downloads downloads;
    private final Map<String, Installation> byRoot = new HashMap<>();
    private final Map<String, Optional<Site>> sites = new HashMap<>();

    /** A folder that an install gives a {@code node_modules}. */
    record Site(Installation installation, Monorepo.Member member) {}

    Installations(
            FileTree tree, List<String> paths, Map<String, List<String>> packages, @Nullable Downloads downloads) {
        this.tree = tree;
        this.paths = paths;
        this.packages = packages;
        this.downloads = downloads;
    }

    @Nullable
    Site at(String folder) {
        return sites.computeIfAbsent(folder, this::find).orElse(null);
    }

    private Optional<Site> find(String folder) {
        if (("/" + folder + "/").contains("/node_modules/") || !(folder.isEmpty() || hasManifest(folder)))
            return Optional.empty();
        boolean hasLock = LockFile.NAMES.stream().anyMatch(name -> tree.isFile(BundlePaths.join(folder, name)));
        List<String> above = tree.upwardsFrom(folder);
        // The outermost monorepo that claims the folder installs it. A lock file that it has kept is then stale.
        for (int i = above.size() - 1; i > 0; i--) {
            if (!hasManifest(above.get(i)) && !tree.isFile(BundlePaths.join(above.get(i), "pnpm-workspace.yaml")))
                continue;
            Installation installation = rootedAt(above.get(i));
            Monorepo.Member member = installation.monorepo().memberAt(folder);
            if (member != null && (!hasLock || installation.monorepo().isWorkspace(member)))
                return Optional.of(new Site(installation, member));
        }
        Installation own = rootedAt(folder);
        return Optional.of(new Site(own, own.monorepo().top()));
    }

    private boolean hasManifest(String folder) {
        return tree.isFile(BundlePaths.join(folder, Manifest.FILE));
    }

    private Installation rootedAt(String root) {
        return byRoot.computeIfAbsent(
                root,
                unused -> new Installation(
                        new Monorepo(tree, root),
                        new Wishes(packages, root.isEmpty() && downloads != null && declaresNothing()),
                        downloads));
    }

    /** In a project that lists its dependencies, an import of anything else is a mistake. */
    private boolean declaresNothing() {
        for (String path : paths) {
            SourceFile manifest = BundlePaths.nameOf(path).equals(Manifest.FILE) ? tree.read(path) : null;
            if (manifest != null
                    && !Manifest.parse(manifest.text()).declared(true).isEmpty()) return false;
        }
        return tree.upwardsFrom("").stream().skip(1).noneMatch(this::hasManifest);
    }
}
