package dev.tenon.typescript.resolve;

import dev.tenon.budget.Budget;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.FileTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a module by the name of its package: through {@code imports}, {@code exports} and {@code node_modules}. */
final class PackageProbe {
    /** What a target of null gives: no file, and no other condition is tried. */
    private static final String HIDDEN = "";

    private static final int MOST_REDIRECTS = 16;
    private static final Pattern LEAVES_PACKAGE = Pattern.compile("(^|/)(\\.\\.?|node_modules)(/|$)");

    private final FileTree tree;
    private final Packages packages;
    private final FileProbe files;
    private final Lookup lookup;
    private final Budget budget;
    private int redirects;

    PackageProbe(FileTree tree, Packages packages, FileProbe files, Lookup lookup, Budget budget) {
        this.tree = tree;
        this.packages = packages;
        this.files = files;
        this.lookup = lookup;
        this.budget = budget;
    }

    /** The folder under {@code @types} for a specifier. */
    static String typesName(String specifier) {
        return specifier.startsWith("@") ? specifier.substring(1).replaceFirst("/", "__") : specifier;
    }

    @Nullable
    String find(String folder, String specifier, Search search) {
        String own = inOwnPackage(folder, specifier, search);
        return own != null || specifier.contains(":") ? own : installed(folder, specifier, search);
    }

    /** A {@code #name} of the nearest package's {@code imports}, or that package's own name. */
    private @Nullable String inOwnPackage(String folder, String specifier, Search search) {
        boolean isPrivate = specifier.startsWith("#");
        if (!lookup.has(isPrivate ? Lookup.Feature.IMPORTS : Lookup.Feature.EXPORTS)) return null;
        Manifest manifest = packages.around(folder);
        if (manifest == null) return null;
        if (isPrivate) return mapped(manifest, manifest.imports(), specifier, search);
        String name = manifest.text("name");
        if (name == null || !manifest.hasExports() || !(specifier + "/").startsWith(name + "/")) return null;
        for (Search attempt : search.typesFirst()) {
            String found = mapped(manifest, manifest.exports(), "." + specifier.substring(name.length()), attempt);
            if (found != null) return found;
        }
        return null;
    }

    /** Types are looked for in every folder upwards before JavaScript is in any. */
    @Nullable
    String installed(String folder, String specifier, Search search) {
        List<String> places = tree.upwardsFrom(folder).stream()
                .filter(above -> !BundlePaths.nameOf(above).equals(Packages.INSTALLED))
                .map(above -> BundlePaths.join(above, Packages.INSTALLED))
                .filter(files::isFolder)
                .toList();
        for (Search attempt : search.typesFirst()) {
            for (String place : places) {
                String found = inPlace(place, specifier, attempt);
                if (found == null && attempt.seeks(Search.Sought.DECLARATION))
                    found = inPlace(
                            place + "/@types",
                            typesName(specifier),
                            attempt.seeking(Set.of(Search.Sought.DECLARATION)));
                if (found != null) return found;
            }
        }
        return null;
    }

    private @Nullable String inPlace(String place, String specifier, Search search) {
        String name = Packages.nameIn(specifier);
        String rest = BundlePaths.normalize(specifier.substring(name.length()));
        String root = BundlePaths.resolve(place, name);
        Manifest manifest = packages.in(root);
        if (manifest != null && manifest.hasExports() && lookup.has(Lookup.Feature.EXPORTS))
            return mapped(manifest, manifest.exports(), "." + specifier.substring(name.length()), search);
        String path = BundlePaths.resolve(root, rest);
        if (rest.isEmpty()) {
            String found = search.exact() ? null : files.file(path, search);
            if (found == null) found = files.folder(path, manifest, search);
            return found != null || manifest == null ? found : files.file(path + "/index.js", search);
        }
        Manifest nested = packages.in(path);
        StarPatterns.Match<Optional<Object>> versioned = manifest == null || nested != null
                ? null
                : manifest.typesVersion().best(rest, budget);
        Function<String, @Nullable String> load = target -> {
            String found = files.file(target, search);
            return found != null ? found : files.folder(target, nested, search);
        };
        return versioned != null ? files.substituted(root, versioned, load) : load.apply(path);
    }

    private @Nullable String mapped(Manifest manifest, StarPatterns<Optional<Object>> map, String name, Search search) {
        StarPatterns.Match<Optional<Object>> match = map.best(name, budget);
        String found = match == null
                ? null
                : target(manifest, match.value().orElse(null), match, name.startsWith("#"), search);
        return HIDDEN.equals(found) ? null : found;
    }

    private @Nullable String target(
            Manifest manifest, @Nullable Object target, StarPatterns.Match<?> match, boolean isImport, Search search) {
        budget.spend();
        if (target instanceof String text) {
            String filled = text.endsWith("/") ? match.fill(text + "*") : match.fill(text);
            if (text.startsWith("./")) return inside(manifest, filled.substring(2), search);
            return isImport && !ModuleResolver.isRelative(text) ? redirected(manifest, filled, search) : null;
        }
        List<@Nullable Object> choices = new ArrayList<>();
        if (target instanceof List<?> list) choices.addAll(list);
        if (target instanceof Map<?, ?> conditions) {
            conditions.forEach((condition, choice) -> {
                if (holds(condition.toString(), search)) choices.add(choice);
            });
        }
        for (Object choice : choices) {
            String found = target(manifest, choice, match, isImport, search);
            if (found != null) return found;
        }
        return target == null ? HIDDEN : null;
    }

    private @Nullable String redirected(Manifest manifest, String specifier, Search search) {
        budget.spend(100);
        try {
            return ++redirects > MOST_REDIRECTS ? null : find(manifest.folder(), specifier, search);
        } finally {
            redirects--;
        }
    }

    /** What the project itself would build into that place counts before what stands there. */
    private @Nullable String inside(Manifest manifest, String relative, Search search) {
        if (LEAVES_PACKAGE.matcher(relative).find()) return null;
        String path = BundlePaths.resolve(manifest.folder(), relative);
        OutputLayout layout = lookup.layout();
        if (layout != null && !Packages.isInstalled(path) && BundlePaths.isWithin(lookup.folder(), manifest.folder())) {
            for (String source : layout.sourcesOf(path)) {
                Extension extension = Extension.of(source);
                if (extension != null && search.admits(extension) && tree.isFile(source))
                    return files.declared(source, search);
            }
        }
        return files.declared(path, search);
    }

    private boolean holds(String condition, Search search) {
        budget.spend(lookup.conditions().size() + 1L);
        if (condition.startsWith("types@")) return VersionRange.holds(condition.substring("types@".length()));
        return switch (condition) {
                    case "default", "types" -> true;
                    case "node" -> lookup.strategy() != Lookup.Strategy.BUNDLER;
                    case "import" -> !search.requires();
                    case "require" -> search.requires();
                    default -> false;
                }
                || lookup.conditions().contains(condition);
    }
}
