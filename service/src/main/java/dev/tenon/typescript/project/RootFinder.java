package dev.tenon.typescript.project;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.FileTree;
import dev.tenon.source.Workspace;
import dev.tenon.typescript.config.Configuration;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.config.Options;
import dev.tenon.typescript.config.RootFiles;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.resolve.Extension;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Finds the files that a configuration's {@code files}, {@code include} and {@code exclude} pick. */
final class RootFinder {
    /** A link may lead back to a folder, which is then not searched again for the same patterns. */
    private record Visit(String realFolder, Set<Globs> steps) {}

    private final FileTree tree;
    private final Configuration configuration;
    private final Budget budget;
    private final List<String> patterns = new ArrayList<>();
    private final Map<Integer, List<String>> byPattern = new TreeMap<>();
    private final Set<Visit> visited = new HashSet<>();

    RootFinder(FileTree tree, Configuration configuration, Budget budget) {
        this.tree = tree;
        this.configuration = configuration;
        this.budget = budget;
    }

    /** The listed files, and then what each pattern matches. */
    Set<String> find(Consumer<Diagnostic> report) {
        RootFiles roots = configuration.roots();
        Set<String> found = new LinkedHashSet<>();
        for (Configuration.Mention listed : roots.files()) {
            if (tree.isFile(listed.text())) found.add(listed.text());
            else
                report.accept(TsError.at(
                        listed.place().get(),
                        ModuleError.CONFIGURATION_MISSING,
                        "the file '" + listed.text() + "' is not in the bundle"));
        }
        for (String pattern : roots.include()) {
            String last = BundlePaths.nameOf(pattern);
            boolean isFolder = last.equals("..") || last.chars().noneMatch(c -> c == '.' || c == '*' || c == '?');
            if (!last.equals("**")) patterns.add(isFolder ? BundlePaths.join(pattern, "**/*") : pattern);
        }
        Set<Globs> excluded = Globs.start(roots.exclude(), budget);
        if (Globs.firstMatch(excluded) == Globs.NONE) walk("", Globs.start(patterns, budget), excluded);
        Set<String> all = new HashSet<>(found);
        byPattern.values().forEach(all::addAll);
        for (List<String> matched : byPattern.values()) {
            for (String path : matched) if (!isShadowed(path, all)) found.add(path);
        }
        return found;
    }

    private void walk(String folder, Set<Globs> included, Set<Globs> excluded) {
        budget.enter();
        Map<String, Workspace.Kind> entries = new TreeMap<>();
        if (Globs.needsListing(included) && visited.add(new Visit(tree.realPath(folder), included)))
            tree.list(folder).forEach(entry -> entries.put(entry.name(), entry.kind()));
        for (String name : Globs.namedAfter(included)) {
            String path = BundlePaths.join(folder, name);
            entries.computeIfAbsent(
                    name,
                    unused -> tree.isFolder(path)
                            ? Workspace.Kind.FOLDER
                            : tree.isFile(path) ? Workspace.Kind.FILE : null);
        }
        for (Workspace.Kind kind : List.of(Workspace.Kind.FILE, Workspace.Kind.FOLDER)) {
            entries.forEach((name, actual) -> {
                if (actual == kind && (kind == Workspace.Kind.FOLDER || Extension.of(name) != null))
                    enter(BundlePaths.join(folder, name), kind, Globs.step(included, name, true, budget), excluded);
            });
        }
        budget.leave();
    }

    private void enter(String path, Workspace.Kind kind, Set<Globs> included, Set<Globs> excludedAbove) {
        if (included.isEmpty()) return;
        Set<Globs> excluded = Globs.step(excludedAbove, BundlePaths.nameOf(path), false, budget);
        if (Globs.firstMatch(excluded) != Globs.NONE) return;
        int pattern = Globs.firstMatch(included);
        if (kind == Workspace.Kind.FOLDER) walk(path, included, excluded);
        else if (pattern != Globs.NONE && isWanted(Objects.requireNonNull(Extension.of(path)), patterns.get(pattern)))
            byPattern.computeIfAbsent(pattern, unused -> new ArrayList<>()).add(tree.canonical(path));
    }

    private boolean isWanted(Extension extension, String pattern) {
        Options options = configuration.options();
        if (extension == Extension.JSON) return pattern.endsWith(".json") && options.has(Flag.RESOLVE_JSON_MODULE);
        return extension.isTypeScript() || options.has(Flag.ALLOW_JS);
    }

    /** What was built from a source gives way to it. JavaScript and its declarations are both kept. */
    private static boolean isShadowed(String path, Set<String> all) {
        Extension own = Objects.requireNonNull(Extension.of(path));
        for (Extension better : own.whenBuilt().standIns()) {
            if (better == own) break;
            if (!(better == Extension.D_TS && own.isJavaScript()) && all.contains(own.stemOf(path) + better.text()))
                return true;
        }
        return false;
    }
}
