package dev.tenon.typescript.api;

import dev.tenon.budget.Budget;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.FileTree;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.source.Workspace;
import dev.tenon.typescript.resolve.Extension;
import dev.tenon.typescript.resolve.Json;
import dev.tenon.typescript.resolve.Lookup;
import dev.tenon.typescript.resolve.ModuleFormat;
import dev.tenon.typescript.resolve.ModuleResolver;
import dev.tenon.typescript.resolve.OutputLayout;
import dev.tenon.typescript.resolve.Packages;
import dev.tenon.typescript.resolve.StarPatterns;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the ways in which a package can be imported, and finds the file behind each as a consumer's compiler would. */
final class PackageEntries {
    private static final Pattern NAME = Pattern.compile("(?:@[\\w~-][\\w.~-]{0,100}/)?[\\w~-][\\w.~-]{0,200}");
    private static final Pattern INNER_FILE = Pattern.compile(
            "/(?:dist|lib|src|build|out|es|esm|cjs|umd|types|typings|ts\\d[\\d.]*|tests?)/|-(?=\\w*[A-Z\\d])\\w{8}(?:\\.[cm]?js)?$");
    private static final Pattern OUTPUT_FOLDERS =
            Pattern.compile("^(?:(?:dist|lib|build|out|es|esm|cjs|types|typings)/)++");
    private static final List<String> USUAL_ENTRIES = List.of("src/index", "lib/index");

    /** The package's name, or null if it has none that could be imported. */
    final @Nullable String name;

    final Workspace workspace;
    private final SourceFile manifest;
    private final Map<?, ?> fields;
    private final String folder;
    private final String installedAs;
    private final List<String> ownFiles;
    private final FileTree tree;
    private final Packages packages;
    private final ModuleResolver asBundler;
    private final ModuleResolver asNode;
    private final Map<String, Span> places;
    private final Budget budget;

    /** @param sources the paths of the TypeScript and JavaScript files of the workspace */
    PackageEntries(Workspace files, SourceFile manifest, List<String> sources, Budget budget) {
        this.manifest = manifest;
        this.budget = budget;
        budget.spend(manifest.text().length() / 4);
        budget.retain(20L * manifest.text().length());
        fields = Json.read(manifest, fault -> {});
        places = Json.places(manifest);
        folder = BundlePaths.folderOf(manifest.path());
        name = fields.get("name") instanceof String text && NAME.matcher(text).matches() ? text : null;
        installedAs = name == null ? "~self" : name;
        ownFiles = sources.stream()
                .filter(path -> BundlePaths.isWithin(path, folder))
                .map(path -> BundlePaths.relative(folder, path))
                .filter(path -> !Packages.isInstalled(path) && !path.startsWith(".."))
                .toList();
        workspace = new SelfInstalled(files, folder, installedAs);
        tree = new FileTree(workspace, budget);
        packages = new Packages(tree, budget);
        asBundler = resolver(Lookup.Strategy.BUNDLER);
        asNode = resolver(Lookup.Strategy.NODE16);
    }

    private ModuleResolver resolver(Lookup.Strategy strategy) {
        Lookup lookup = new Lookup(
                strategy,
                folder,
                null,
                new StarPatterns<>(),
                List.of(),
                null,
                List.of(),
                List.of(""),
                Set.of(Lookup.Feature.values()),
                null);
        return new ModuleResolver(tree, packages, lookup, Map.of(), budget);
    }

    /**
     * JavaScript counts only in a package that has no other types.
     *
     * @param layout where the package's configuration builds its sources, for entries that have not been built
     */
    List<EntryFile> list(Supplier<@Nullable OutputLayout> layout) {
        List<EntryFile> all = new ArrayList<>();
        Map<String, @Nullable Object> subpaths = subpaths();
        subpaths.forEach((written, target) -> {
            Span place = places.getOrDefault(
                    "/exports/" + written.replace("~", "~0").replace("/", "~1"),
                    places.getOrDefault("/exports", manifest.span(0, 0)));
            String pattern = written.endsWith("/") ? written + "*" : written;
            List<String> targets = new ArrayList<>();
            collectTargets(target, targets);
            if (!pattern.contains("*")) {
                add(pattern, targets, layout, place, false, all);
                return;
            }
            boolean exposesAll = targets.contains("*");
            for (String subpath : matches(pattern, targets))
                if (!subpaths.containsKey(subpath))
                    add(
                            subpath,
                            List.of(),
                            layout,
                            place,
                            exposesAll || INNER_FILE.matcher(subpath).find(),
                            all);
        });
        if (all.isEmpty() && fields.get("exports") == null) {
            String usual = firstSource(USUAL_ENTRIES);
            String only = usual == null && ownFiles.size() == 1 ? BundlePaths.join(folder, ownFiles.get(0)) : usual;
            if (only != null) all.add(new EntryFile(EntryFile.Key.MAIN, only, manifest.span(0, 0), false));
        }
        if (all.stream().anyMatch(entry -> !Extension.isJavaScript(entry.path()) && !entry.unlisted()))
            all.removeIf(entry -> Extension.isJavaScript(entry.path()));
        return all;
    }

    /** The file that importing the package by its name leads to. */
    @Nullable
    String main() {
        return asBundler.module(folder, installedAs, false).path();
    }

    private Map<String, @Nullable Object> subpaths() {
        Map<String, @Nullable Object> subpaths = new LinkedHashMap<>();
        Object exports = fields.get("exports");
        if (exports instanceof Map<?, ?> map) {
            map.forEach((key, target) -> {
                if (key.toString().startsWith(".")) subpaths.put(key.toString(), target);
            });
        }
        if (subpaths.isEmpty())
            subpaths.put(
                    ".",
                    exports != null
                            ? exports
                            : Stream.of("types", "typings", "main")
                                    .map(fields::get)
                                    .filter(Objects::nonNull)
                                    .toList());
        return subpaths;
    }

    private void collectTargets(@Nullable Object target, List<String> targets) {
        budget.spend();
        if (target instanceof String text) targets.add(BundlePaths.normalize(text.endsWith("/") ? text + "*" : text));
        else if (target instanceof List<?> choices) choices.forEach(choice -> collectTargets(choice, targets));
        else if (target instanceof Map<?, ?> conditions)
            conditions.values().forEach(choice -> collectTargets(choice, targets));
    }

    /** The subpaths that a pattern may give for the package's files. Whether each does is for the resolver to say. */
    private Set<String> matches(String pattern, List<String> targets) {
        Set<String> subpaths = new TreeSet<>();
        for (String target : new LinkedHashSet<>(targets)) {
            int star = target.indexOf('*');
            if (star < 0) continue;
            String prefix = target.substring(0, star);
            String suffix = target.substring(star + 1);
            for (String file : ownFiles) {
                budget.spend(1L + pattern.length() / 8);
                Extension extension = Extension.of(file);
                if (extension == null) continue;
                String built = extension.stemOf(file) + extension.whenBuilt().text();
                String named = built.endsWith(suffix) ? built : file;
                if (named.length() > prefix.length() + suffix.length()
                        && named.startsWith(prefix)
                        && named.endsWith(suffix))
                    subpaths.add(
                            pattern.replace("*", named.substring(prefix.length(), named.length() - suffix.length())));
            }
        }
        return subpaths;
    }

    private void add(
            String subpath,
            List<String> targets,
            Supplier<@Nullable OutputLayout> layout,
            Span place,
            boolean unlisted,
            List<EntryFile> all) {
        budget.retain(400);
        String specifier = installedAs + subpath.substring(1);
        String imported = asBundler.module(folder, specifier, false).path();
        String required = asNode.module(folder, specifier, true).path();
        if (required != null && packages.formatOf(required, true) == ModuleFormat.ECMASCRIPT) required = null;
        if (imported == null && required == null) {
            imported = sourceOf(targets, layout);
            boolean isModule = "module".equals(fields.get("type"));
            if (targets.stream()
                    .map(Extension::of)
                    .anyMatch(built -> built == Extension.CJS
                            || (built != null && !isModule && built.format() == ModuleFormat.UNSTATED)))
                required = imported;
        }
        if (isCode(imported))
            all.add(new EntryFile(
                    new EntryFile.Key(subpath, false), Objects.requireNonNull(imported), place, unlisted));
        if (isCode(required))
            all.add(new EntryFile(new EntryFile.Key(subpath, true), Objects.requireNonNull(required), place, unlisted));
    }

    private static boolean isCode(@Nullable String path) {
        return path != null && Extension.of(path) != null && Extension.of(path) != Extension.JSON;
    }

    /** The source of a file that has not been built: by the configuration, or else where such sources usually are. */
    private @Nullable String sourceOf(List<String> targets, Supplier<@Nullable OutputLayout> layout) {
        List<String> stems = new ArrayList<>();
        for (String target : targets) {
            Extension extension = Extension.of(target);
            if (extension == null || extension == Extension.JSON) continue;
            String stem = extension.stemOf(target);
            OutputLayout outputs = layout.get();
            for (String output : outputs == null
                    ? List.<String>of()
                    : Stream.of(outputs.declarationDir(), outputs.outDir())
                            .filter(Objects::nonNull)
                            .toList()) {
                String built = BundlePaths.join(folder, stem);
                if (outputs != null && BundlePaths.isWithin(built, output))
                    stems.add(BundlePaths.relative(
                            folder, BundlePaths.resolve(outputs.rootDir(), BundlePaths.relative(output, built))));
            }
            String inside = OUTPUT_FOLDERS.matcher(stem).replaceFirst("");
            stems.addAll(List.of("src/" + inside, "source/" + inside, inside));
        }
        return firstSource(stems);
    }

    private @Nullable String firstSource(List<String> stems) {
        for (String stem : stems) {
            for (String ending :
                    List.of(".ts", ".tsx", ".mts", ".cts", ".d.ts", "/index.ts", "/index.tsx", ".js", ".mjs")) {
                String path = BundlePaths.resolve(folder, stem + ending);
                if (tree.isFile(path)) return path;
            }
        }
        return null;
    }
}
