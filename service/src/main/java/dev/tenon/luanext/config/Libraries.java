package dev.tenon.luanext.config;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.luanext.syntax.LuaCode;
import dev.tenon.source.BundlePaths;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds a project's libraries among the paths of a bundle, and tells which files get no findings. */
public final class Libraries {
    /** In Neovim's runtime, and in no plugin. */
    private static final List<String> OF_NEOVIM = List.of("/lua/vim/_meta.lua", "/lua/vim/shared.lua");

    private static final Set<String> COMMON_NAMES = Set.of("lua", "src", "lib", "library");

    private final Settings settings;
    private final Budget budget;
    private final Set<String> roots = new LinkedHashSet<>();
    private final List<Diagnostic> missing = new ArrayList<>();

    /** @param paths those of the Lua files */
    public Libraries(Settings settings, List<String> paths, Budget budget) {
        this.settings = settings;
        this.budget = budget;
        Set<String> places = new TreeSet<>();
        for (String path : settings.libraries().isEmpty() ? List.<String>of() : paths) {
            for (String at = path; !at.isEmpty() && places.add(at); ) at = BundlePaths.folderOf(at);
        }
        for (Settings.Entry library : settings.libraries()) {
            String inProject = inProject(settings, library.path());
            String root = inProject == null
                    ? locate(library.path(), places)
                    : inProject.isEmpty() || places.contains(inProject) ? inProject : null;
            if (root != null) roots.add(root);
            else
                missing.add(Diagnostic.warning(
                        LuaCode.MISSING_LIBRARY,
                        library.span(),
                        "this library was not found, so unknown globals and types are not reported"));
        }
    }

    /** The path that an entry means, if it is given from the project's folder. */
    public static @Nullable String inProject(Settings settings, String entry) {
        String path = entry.replace("${workspaceFolder}", ".").replace('\\', '/');
        boolean isElsewhere =
                path.startsWith("/") || path.startsWith("~") || path.contains("$") || path.indexOf(':') == 1;
        return isElsewhere ? null : BundlePaths.resolve(settings.root(), path);
    }

    /** A library from elsewhere is the folder whose path ends most like the entry. */
    private @Nullable String locate(String entry, Set<String> places) {
        budget.spend(places.size());
        String path = "/" + BundlePaths.normalize(entry);
        int variable = path.lastIndexOf('$');
        int slash = variable < 0 ? 0 : path.indexOf('/', variable);
        String tail = slash < 0 ? "" : path.substring(slash).replace("/~/", "/");
        String best = null;
        int most = -1;
        for (String place : places) {
            String own = "/" + place.replace("../", "");
            if (entry.contains("VIMRUNTIME") || path.contains("/nvim/runtime")) {
                for (String marker : OF_NEOVIM) {
                    if (own.endsWith(marker) && place.length() > marker.length())
                        return place.substring(0, place.length() - marker.length());
                }
                continue;
            }
            boolean isOutside = place.startsWith("../") && !place.endsWith("..");
            int shared = sharedNames(own, tail);
            // A plugin's own 'lua' folder is not the one of its dependency.
            boolean isTelling = shared > 1 || (shared == 1 && !COMMON_NAMES.contains(BundlePaths.nameOf(place)));
            if ((isTelling || (isOutside && (shared > 0 || tail.isEmpty()))) && shared > most) {
                best = place;
                most = shared;
            }
        }
        return best;
    }

    /** How many names two paths end with in common. */
    private static int sharedNames(String a, String b) {
        int names = 0;
        for (int i = a.length() - 1, j = b.length() - 1; i >= 0 && j >= 0 && a.charAt(i) == b.charAt(j); i--, j--)
            if (a.charAt(i) == '/') names++;
        return names;
    }

    /** The folders and files that were found. */
    public Set<String> roots() {
        return roots;
    }

    /** One warning for each that was not. */
    public List<Diagnostic> missing() {
        return missing;
    }

    /** Whether a file is in a library, or is ignored. A library that holds the project itself spares nothing. */
    public boolean spares(String path) {
        if (roots.isEmpty() && settings.ignored().isEmpty()) return false;
        if (!roots.isEmpty() && path.startsWith("../")) return true;
        for (String at = path; !at.isEmpty() && !at.equals(settings.root()); at = BundlePaths.folderOf(at)) {
            if (roots.contains(at) && !isOwnCode(at)) return true;
        }
        return isIgnored(settings, path, budget);
    }

    /** Plugins list their own {@code lua} folder as a library, to have it loaded. */
    private boolean isOwnCode(String root) {
        return root.equals(BundlePaths.resolve(settings.root(), "lua"));
    }

    /** Whether a file or a folder is one that the settings ignore, or lies in one. */
    public static boolean isIgnored(Settings settings, String path, Budget budget) {
        String prefix = settings.root().isEmpty() ? "" : settings.root() + "/";
        if (!path.startsWith(prefix) || path.startsWith("../")) return false;
        List<String> names = List.of(path.substring(prefix.length()).split("/", -1));
        for (String written : settings.ignored()) {
            String pattern = BundlePaths.normalize(written.replace("${workspaceFolder}", ""));
            boolean isAnchored = written.startsWith("/") || written.startsWith("./");
            List<String> parts = List.of(((isAnchored ? "" : "**/") + pattern + "/**").split("/", -1));
            budget.spend((long) (pattern.length() + 1) * (1 + path.length() / 16));
            if (!pattern.isEmpty() && Wildcards.matchPath(parts, names)) return true;
        }
        return false;
    }
}
