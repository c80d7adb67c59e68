package dev.tenon.luanext.program;

import dev.tenon.budget.Budget;
import dev.tenon.luanext.config.Settings;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the file that {@code require} loads in plain Lua, by the runtime's path. */
final class RequirePath {
    /** Where Neovim finds a plugin's modules. */
    private static final List<String> OF_PLUGINS = List.of("lua/?.lua", "lua/?/init.lua");

    private final Function<String, @Nullable SourceFile> files;
    private final Settings settings;
    private final Budget budget;
    private final List<String> templates = new ArrayList<>();
    private final Set<String> roots = new LinkedHashSet<>();
    private final Map<String, List<SourceFile>> byEnding = new HashMap<>();

    RequirePath(
            Function<String, @Nullable SourceFile> files,
            List<SourceFile> known,
            Settings settings,
            Set<String> libraries,
            Budget budget) {
        this.files = files;
        this.settings = settings;
        this.budget = budget;
        templates.addAll(settings.requirePath());
        templates.addAll(OF_PLUGINS);
        roots.add(settings.root());
        roots.addAll(libraries);
        for (SourceFile file : known)
            byEnding.computeIfAbsent(ending(file.path()), name -> new ArrayList<>(1))
                    .add(file);
    }

    /** A file's name, and for an {@code init.lua} its folder's too. */
    private static String ending(String path) {
        int slash = path.lastIndexOf('/');
        return path.substring((path.endsWith("/init.lua") ? path.lastIndexOf('/', slash - 1) : slash) + 1);
    }

    /** A path from the root or from a library wins. Otherwise it may start in any folder, if that gives one file or one that is nearest. */
    @Nullable
    SourceFile find(SourceFile from, String module) {
        SourceFile loose = null;
        int nearest = -1;
        for (String template : templates) {
            budget.spend(1 + (long) template.length() * module.length() / 16);
            String path = BundlePaths.normalize(template.replace("?", module.replace('.', '/')));
            if (FileKind.of(path) != FileKind.PLAIN) continue;
            for (String root : roots) {
                budget.spend();
                SourceFile exact = files.apply(BundlePaths.resolve(root, path));
                if (exact != null) return exact;
            }
            for (SourceFile file : byEnding.getOrDefault(ending(path), List.of())) {
                budget.spend();
                if (!("/" + file.path()).endsWith("/" + path)) continue;
                String folder = file.path().substring(0, Math.max(0, file.path().length() - path.length() - 1));

                // A file that bears the name of a module from elsewhere, as a plugin's adapter for it does, is not that
                // module.
                boolean isInsidePlugin = ("/" + folder + "/").contains("/lua/") && !("/" + folder).endsWith("/lua");
                if (settings.hasStrictPath() || file.equals(from) || isInsidePlugin) continue;
                int shared = sharedLength(from.path(), folder);
                if (shared >= nearest) loose = shared > nearest || file.equals(loose) ? file : null;
                nearest = Math.max(nearest, shared);
            }
        }
        return loose;
    }

    private static int sharedLength(String a, String b) {
        int length = 0;
        while (length < a.length() && length < b.length() && a.charAt(length) == b.charAt(length)) length++;
        return length;
    }
}
