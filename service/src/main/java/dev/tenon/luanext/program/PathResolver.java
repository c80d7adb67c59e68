package dev.tenon.luanext.program;

import dev.tenon.budget.Budget;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the file that a specifier names. */
public final class PathResolver {
    private static final List<String> EXTENSIONS = List.of(".luax", ".lnx", ".d.luax", ".lua");

    private final Function<String, @Nullable SourceFile> files;
    private final Options options;
    private final Budget budget;

    PathResolver(Function<String, @Nullable SourceFile> files, Options options, Budget budget) {
        this.files = files;
        this.options = options;
        this.budget = budget;
    }

    static boolean isRelative(String specifier) {
        return specifier.startsWith("./")
                || specifier.startsWith("../")
                || specifier.equals(".")
                || specifier.equals("..");
    }

    public static String withoutExtension(String path) {
        if (BundlePaths.hasExtension(path, ".d.luax")) return path.substring(0, path.length() - ".d.luax".length());
        for (String extension : EXTENSIONS)
            if (BundlePaths.hasExtension(path, extension)) return path.substring(0, path.length() - extension.length());
        return path;
    }

    /** By the {@code paths} option. An exact key wins, then the longest prefix. */
    @Nullable
    SourceFile mapped(String specifier) {
        String best = options.paths().containsKey(specifier) ? specifier : null;
        String matched = "";
        int longest = best == null ? -1 : Integer.MAX_VALUE;
        for (String key : options.paths().keySet()) {
            budget.spend();
            int star = key.indexOf('*');
            if (star > longest
                    && specifier.length() >= key.length() - 1
                    && specifier.startsWith(key.substring(0, star))
                    && specifier.endsWith(key.substring(star + 1))) {
                best = key;
                longest = star;
                matched = specifier.substring(star, specifier.length() - (key.length() - star - 1));
            }
        }
        if (best == null) return null;
        for (String replacement : options.paths().getOrDefault(best, List.of())) {
            SourceFile found = at(BundlePaths.resolve(options.baseUrl(), substitute(replacement, '*', matched)));
            if (found != null) return found;
        }
        return null;
    }

    private String substitute(String template, char hole, String text) {
        budget.spend(template.chars().filter(c -> c == hole).count() * text.length());
        return template.replace(String.valueOf(hole), text);
    }

    @Nullable
    SourceFile relative(SourceFile from, String specifier) {
        return at(BundlePaths.resolve(BundlePaths.folderOf(from.path()), specifier));
    }

    /** As a dotted name, from the base folder and then in the module paths. */
    @Nullable
    SourceFile named(String specifier) {
        String path = specifier.replace('.', '/');
        SourceFile found = at(BundlePaths.resolve(options.baseUrl(), path));
        for (int i = 0; found == null && i < options.modulePaths().size(); i++) {
            found = at(BundlePaths.normalize(
                    substitute(withoutExtension(options.modulePaths().get(i)), '?', path)));
        }
        return found != null || path.equals(specifier) ? found : at(BundlePaths.resolve(options.baseUrl(), specifier));
    }

    private @Nullable SourceFile at(String path) {
        budget.spend(1 + path.length() / 4);
        SourceFile found = withoutExtension(path).equals(path) ? null : files.apply(path);
        // Emitted declarations stand in for their source, even where it is imported with its extension.
        if (found == null && (path.endsWith(".luax") || path.endsWith(".lnx")))
            found = files.apply(withoutExtension(path) + ".d.luax");
        String folder = path.isEmpty() ? "" : path + "/";
        for (String stem : List.of(path, folder + "index", folder + "init")) {
            for (int i = 0; found == null && i < EXTENSIONS.size(); i++) found = files.apply(stem + EXTENSIONS.get(i));
        }
        return found;
    }
}
