package dev.tenon.typescript.program;

import dev.tenon.budget.Budget;
import dev.tenon.source.Bundle;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the file that an import names, as {@code moduleResolution: "bundler"} does, inside the bundle alone. */
public final class ModuleFinder {
    private static final int LONGEST_SPECIFIER = 4096;
    private static final int MOST_REDIRECTS = 16;
    private static final List<String> TYPED = List.of(".ts", ".tsx", ".d.ts");
    private static final List<String> UNTYPED = List.of(".js", ".jsx");

    private final Bundle bundle;
    private final Lookup lookup;
    private final Budget budget;
    private final Map<String, Map<?, ?>> manifests = new HashMap<>();
    /** Types are looked for everywhere first. A second search finds JavaScript, which is a module without types. */
    private boolean wantTypes = true;

    private String importCondition = "import";
    private int redirects;

    public ModuleFinder(Bundle bundle, Lookup lookup, Budget budget) {
        this.bundle = bundle;
        this.lookup = lookup;
        this.budget = budget;
    }

    public static boolean isRelative(String specifier) {
        return specifier.startsWith("./")
                || specifier.startsWith("../")
                || specifier.startsWith("/")
                || specifier.equals(".")
                || specifier.equals("..")
                || specifier.startsWith(".\\")
                || specifier.startsWith("..\\");
    }

    /** A TypeScript or JSON file, or else a JavaScript one, or null. */
    public @Nullable SourceFile find(SourceFile from, String specifier, boolean required) {
        if (specifier.isEmpty() || specifier.length() > LONGEST_SPECIFIER) return null;
        String folder = BundlePaths.folderOf(from.path());
        importCondition = required || isCommonJs(from.path()) ? "require" : "import";
        redirects = 0;
        wantTypes = true;
        SourceFile typed = search(folder, specifier);
        if (typed != null) return typed;
        wantTypes = false;
        return search(folder, specifier);
    }

    /** Only a dependency's package.json has a say, and only if it names the format. */
    private boolean isCommonJs(String path) {
        if (path.endsWith(".cts") || path.endsWith(".mts")) return path.endsWith(".cts");
        return path.contains("node_modules/")
                && "commonjs"
                        .equals(manifest(packageAround(BundlePaths.folderOf(path)))
                                .get("type"));
    }

    private String packageAround(String folder) {
        String root = folder;
        while (!root.isEmpty() && at(root + "/package.json") == null) root = BundlePaths.folderOf(root);
        return root;
    }

    /** The file of a {@code <reference types>}. */
    @Nullable
    SourceFile findTypes(SourceFile from, String name) {
        wantTypes = true;
        for (String root : lookup.typeRoots()) {
            SourceFile found = fileOrFolder(BundlePaths.resolve(root, name));
            if (found != null) return found;
        }
        return find(from, name, false);
    }

    /** The file of a {@code <reference path>}. */
    @Nullable
    SourceFile findPath(SourceFile from, String relative) {
        wantTypes = true;
        String path = BundlePaths.resolve(BundlePaths.folderOf(from.path()), relative);
        SourceFile exact = at(path);
        return exact != null ? exact : withExtension(path, TYPED);
    }

    private @Nullable SourceFile search(String folder, String specifier) {
        if (isRelative(specifier)) return relative(specifier.startsWith("/") ? "" : folder, specifier);
        SourceFile found = mapped(lookup.paths(), "", specifier);
        if (found == null && lookup.baseUrl() != null)
            found = fileOrFolder(BundlePaths.resolve(lookup.baseUrl(), specifier));
        if (found == null) found = fromOwnPackage(folder, specifier);
        return found != null ? found : fromNodeModules(folder, specifier);
    }

    private @Nullable SourceFile relative(String folder, String specifier) {
        String path = BundlePaths.resolve(folder, specifier);
        boolean namesFolder = specifier.endsWith("/") || specifier.endsWith(".");
        SourceFile found = namesFolder ? folder(path) : fileOrFolder(path);
        for (String root : lookup.rootDirs()) {
            budget.spend();
            if (found != null || !path.startsWith(root + "/")) continue;
            for (String other : lookup.rootDirs()) {
                if (found == null) found = fileOrFolder(BundlePaths.resolve(other, path.substring(root.length())));
            }
        }
        return found;
    }

    private @Nullable SourceFile mapped(Map<?, ?> patterns, String folder, String name) {
        StarPattern match = StarPattern.best(patterns.keySet(), name, budget);
        List<String> targets = match == null ? null : Json.strings(patterns.get(match.pattern()));
        if (match == null || targets == null) return null;
        for (String target : targets) {
            String path = BundlePaths.resolve(folder, match.fill(target));
            SourceFile found = file(path);
            if (found == null) found = path.equals(folder) ? index(path) : folder(path);
            if (found != null) return found;
        }
        return null;
    }

    /** A {@code #name} of the nearest package.json's {@code imports}, or that package's own name. */
    private @Nullable SourceFile fromOwnPackage(String folder, String specifier) {
        String root = packageAround(folder);
        Map<?, ?> manifest = manifest(root);
        if (specifier.startsWith("#")) {
            return manifest.get("imports") instanceof Map<?, ?> imports ? subpath(root, imports, specifier) : null;
        }
        Object exports = manifest.get("exports");
        if (exports != null
                && manifest.get("name") instanceof String name
                && (specifier + "/").startsWith(name + "/")) {
            return exported(root, exports, "." + specifier.substring(name.length()));
        }
        return null;
    }

    private @Nullable SourceFile fromNodeModules(String folder, String specifier) {
        int slash = specifier.indexOf('/', specifier.startsWith("@") ? specifier.indexOf('/') + 1 : 0);
        String name = slash < 0 ? specifier : specifier.substring(0, slash);
        String rest = slash < 0 ? "" : specifier.substring(slash + 1);
        String typesName = name.startsWith("@") ? name.substring(1).replace("/", "__") : name;
        for (String at = folder; ; at = BundlePaths.folderOf(at)) {
            String modules = at.isEmpty() ? "node_modules/" : at + "/node_modules/";
            SourceFile found = inPackage(modules + name, rest);
            if (found == null && wantTypes) found = inPackage(modules + "@types/" + typesName, rest);
            if (found != null || at.isEmpty()) return found;
        }
    }

    private @Nullable SourceFile inPackage(String root, String rest) {
        Map<?, ?> manifest = manifest(root);
        Object exports = manifest.get("exports");
        if (exports != null) return exported(root, exports, rest.isEmpty() ? "." : "./" + rest);
        if (rest.isEmpty()) return fileOrFolder(root);
        SourceFile versioned = mapped(typesVersion(manifest), root, rest);
        return versioned != null ? versioned : fileOrFolder(BundlePaths.resolve(root, rest));
    }

    private @Nullable SourceFile exported(String root, Object exports, String subpath) {
        if (exports instanceof Map<?, ?> map
                && !map.isEmpty()
                && map.keySet().iterator().next().toString().startsWith(".")) {
            return subpath(root, map, subpath);
        }
        return subpath.equals(".") ? target(root, exports, new StarPattern(".", "")) : null;
    }

    private @Nullable SourceFile subpath(String root, Map<?, ?> map, String name) {
        StarPattern match = StarPattern.best(map.keySet(), name, budget);
        return match == null ? null : target(root, map.get(match.pattern()), match);
    }

    private @Nullable SourceFile target(String root, @Nullable Object target, StarPattern match) {
        budget.spend();
        if (target instanceof String text) {
            if (text.startsWith("./")) return named(BundlePaths.resolve(root, match.fill(text)));
            boolean toPackage = match.pattern().startsWith("#") && !isRelative(text) && ++redirects <= MOST_REDIRECTS;
            return toPackage ? search(root, match.fill(text)) : null;
        }
        List<Object> choices = new ArrayList<>();
        if (target instanceof List<?> list) choices.addAll(list);
        if (target instanceof Map<?, ?> conditions) {
            conditions.forEach((condition, choice) -> {
                if (conditionHolds(condition.toString())) choices.add(choice);
            });
        }
        for (Object choice : choices) {
            SourceFile found = target(root, choice, match);
            if (found != null) return found;
        }
        return null;
    }

    private boolean conditionHolds(String condition) {
        budget.spend(lookup.conditions().size() + 1L);
        if (condition.startsWith("types@")) return VersionRange.holds(condition.substring("types@".length()));
        return condition.equals("default")
                || condition.equals("types")
                || condition.equals(importCondition)
                || lookup.conditions().contains(condition);
    }

    private Map<?, ?> typesVersion(Map<?, ?> manifest) {
        if (wantTypes && manifest.get("typesVersions") instanceof Map<?, ?> versions) {
            for (Map.Entry<?, ?> entry : versions.entrySet()) {
                budget.spend();
                if (VersionRange.holds(entry.getKey().toString()) && entry.getValue() instanceof Map<?, ?> paths)
                    return paths;
            }
        }
        return Map.of();
    }

    private @Nullable SourceFile fileOrFolder(String path) {
        SourceFile file = file(path);
        return file != null ? file : folder(path);
    }

    private @Nullable SourceFile folder(String path) {
        Map<?, ?> manifest = manifest(path);
        String entry = "index";
        for (String field : wantTypes ? List.of("main", "types", "typings") : List.of("main")) {
            if (manifest.get(field) instanceof String named && !named.isEmpty()) entry = BundlePaths.normalize(named);
        }
        SourceFile found = ++redirects > MOST_REDIRECTS ? null : mapped(typesVersion(manifest), path, entry);
        redirects--;
        String main = BundlePaths.resolve(path, entry);
        if (found == null) found = file(main);
        if (found == null) found = index(main);
        return found != null ? found : index(path);
    }

    private @Nullable SourceFile index(String folder) {
        return withExtension(folder.isEmpty() ? "index" : folder + "/index", wantTypes ? TYPED : UNTYPED);
    }

    private @Nullable SourceFile file(String path) {
        SourceFile named = named(path);
        return named != null ? named : withExtension(path, wantTypes ? TYPED : UNTYPED);
    }

    /** The file that a path with an extension stands for: {@code a.js} names {@code a.ts}. */
    private @Nullable SourceFile named(String path) {
        int dot = path.lastIndexOf('.');
        if (dot <= path.lastIndexOf('/')) return null;
        String extension = path.substring(dot);
        String stem = path.substring(0, dot);
        if (!wantTypes) return List.of(".js", ".jsx", ".mjs", ".cjs").contains(extension) ? at(path) : null;
        return switch (extension) {
            case ".ts", ".js" -> withExtension(stem, TYPED);
            case ".tsx", ".jsx" -> withExtension(stem, List.of(".tsx", ".ts", ".d.ts"));
            case ".mts", ".mjs" -> withExtension(stem, List.of(".mts", ".d.mts"));
            case ".cts", ".cjs" -> withExtension(stem, List.of(".cts", ".d.cts"));
            case ".json" -> withExtension(stem, List.of(".d.json.ts", ".json"));
            default -> at(stem + ".d" + extension + ".ts");
        };
    }

    private @Nullable SourceFile withExtension(String stem, List<String> extensions) {
        for (String extension : extensions) {
            SourceFile file = at(stem + extension);
            if (file != null) return file;
        }
        return null;
    }

    /** As for tsc, a package.json that does not parse is an empty one. */
    private Map<?, ?> manifest(String folder) {
        SourceFile file = at(folder.isEmpty() ? "package.json" : folder + "/package.json");
        if (file == null) return Map.of();
        return manifests.computeIfAbsent(folder, unused -> Json.read(file, fault -> {}));
    }

    private @Nullable SourceFile at(String path) {
        budget.spend(1L + path.length() / 16);
        return bundle.file(path);
    }
}
