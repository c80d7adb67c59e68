package dev.tenon.intake;

import dev.tenon.archive.Retention;
import dev.tenon.engine.Languages;
import dev.tenon.source.BundlePaths;
import java.util.List;
import java.util.Set;

/** Tells by its path what a file of a repository is to a check. */
public record FileKinds(Languages languages) {
    /** What tells a registry's client which packages a project has, beside its {@code package.json}. */
    public static final List<String> INSTALL_FILES =
            List.of("package-lock.json", "npm-shrinkwrap.json", "pnpm-lock.yaml", "pnpm-workspace.yaml", "yarn.lock");

    /** These may hold a token, so they are never sent anywhere. Only how to lay packages out is read from them. */
    private static final Set<String> SETTINGS = Set.of(".npmrc", ".yarnrc.yml");

    private static final List<String> JAVASCRIPT = List.of(".js", ".jsx", ".mjs", ".cjs");

    /** What to keep of an archive's entry. */
    public Retention retention(String path) {
        String name = BundlePaths.nameOf(path);
        boolean isRead = isWanted(name)
                || BundlePaths.hasExtension(name, ".json")
                || BundlePaths.hasExtension(name, ".jsonc")
                || INSTALL_FILES.contains(name)
                || SETTINGS.contains(name);
        return isRead && !("/" + path).contains("/.git/") ? Retention.CONTENT : Retention.NOTHING;
    }

    /** Whether a check starts from it. Files in hidden folders, and dependencies, are read only where something leads to them. */
    public boolean isOffered(String path) {
        String folder = "/" + BundlePaths.folderOf(path) + "/";
        return !folder.contains("/.") && !folder.contains("/node_modules/") && isWanted(BundlePaths.nameOf(path));
    }

    /** JavaScript is offered, and read only where an option or a configuration asks for it. */
    public boolean isWanted(String name) {
        return !name.startsWith("._")
                && (languages.ofPath(name) != null
                        || languages.isConfiguration(name)
                        || JAVASCRIPT.stream().anyMatch(extension -> BundlePaths.hasExtension(name, extension)));
    }

    /** Whether a patch that names it cannot be understood without it. */
    boolean isSource(String path) {
        return !path.startsWith("../") && !BundlePaths.nameOf(path).startsWith("._") && languages.ofPath(path) != null;
    }
}
