package dev.tenon.typescript.api;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Caches;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.FileTree;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import dev.tenon.typescript.config.Configuration;
import dev.tenon.typescript.config.ConfigurationReader;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.project.Project;
import dev.tenon.typescript.project.Projects;
import dev.tenon.typescript.resolve.Extension;
import dev.tenon.typescript.resolve.OutputLayout;
import dev.tenon.typescript.resolve.Packages;
import dev.tenon.typescript.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Loads one version of a library. The same search runs over a disk to gather a bundle, and over that bundle to compare it. */
public final class ReleaseLoader {
    public static final String MANIFEST = "package.json";

    private static final List<String> CONFIGURATIONS = List.of("tsconfig.json", "jsconfig.json");
    /** What consumers have, where no configuration says otherwise. */
    private static final List<String> CONSUMERS_LIBRARIES =
            List.of("esnext", "dom", "dom.iterable", "dom.asynciterable");

    private static final Pattern NODE_GLOBAL = Pattern.compile("\\b(?:Buffer|BufferEncoding|NodeJS)\\b");

    private final Projects.Input input;
    private final Caches caches;
    private final String variant;
    private final Budget budget;
    private final Consumer<Diagnostic> report;
    private final FileTree tree;

    /** @param input its anchor is the entry: a module, or a package.json for all that the package exports */
    public ReleaseLoader(
            Projects.Input input, Caches caches, String variant, Budget budget, Consumer<Diagnostic> report) {
        this.input = input;
        this.caches = caches;
        this.variant = variant;
        this.budget = budget;
        this.report = report;
        this.tree = new FileTree(input.workspace(), budget);
    }

    public static boolean isManifest(String path) {
        return BundlePaths.nameOf(path).equals(MANIFEST);
    }

    /** It has no entries if the package names no file that is there. */
    public Release load() {
        SourceFile entry = input.anchor();
        boolean isPackage = isManifest(entry.path());
        SourceFile manifest = isPackage ? entry : nearest(BundlePaths.folderOf(entry.path()), List.of(MANIFEST));
        PackageEntries own =
                manifest == null ? null : new PackageEntries(input.workspace(), manifest, input.sources(), budget);
        List<EntryFile> listed = List.of(new EntryFile(EntryFile.Key.MAIN, entry.path(), entry.span(0, 0), false));
        if (own != null && isPackage) {
            SourceFile configuration = nearest(BundlePaths.folderOf(entry.path()), CONFIGURATIONS);
            List<Optional<OutputLayout>> layout = new ArrayList<>(1);
            listed = own.list(() -> {
                if (layout.isEmpty())
                    layout.add(Optional.ofNullable(
                            configuration == null
                                    ? null
                                    : quietly(configuration, fault -> {})
                                            .lookup()
                                            .layout()));
                return layout.get(0).orElse(null);
            });
        }
        Map<EntryFile.Key, EntryFile> entries = new LinkedHashMap<>();
        for (EntryFile one : listed) entries.putIfAbsent(one.key(), one);
        String name = own != null && (isPackage || entry.path().equals(own.main())) ? own.name : null;
        List<String> paths = listed.stream().map(EntryFile::path).distinct().toList();
        boolean published = isPackage
                && listed.stream().allMatch(one -> one.unlisted() || SyntaxTree.isDeclarationPath(one.path()));
        return new Release(
                name,
                isPackage,
                entries,
                project(own == null ? input.workspace() : own.workspace, paths, isPackage, published));
    }

    private Project project(Workspace workspace, List<String> entries, boolean isPackage, boolean published) {
        SourceFile configuration =
                nearest(BundlePaths.folderOf(isPackage ? input.anchor().path() : entries.get(0)), CONFIGURATIONS);
        if (configuration != null && published && !isForDeclarations(configuration)) configuration = null;
        Map<String, Object> options = new LinkedHashMap<>(input.options());
        if (configuration == null) options.putIfAbsent("lib", CONSUMERS_LIBRARIES);
        if (entries.stream().anyMatch(Extension::isJavaScript)) options.put(Flag.ALLOW_JS.option(), true);
        // What an entry does not import may still declare globals and modules for it.
        List<String> ambient = published
                ? List.of()
                : input.sources().stream()
                        .filter(path -> isPackage
                                ? SyntaxTree.isDeclarationPath(path) && !Packages.isInstalled(path)
                                : !Extension.isJavaScript(path))
                        .toList();
        Projects projects = new Projects(
                new Projects.Input(
                        workspace, input.sources(), input.offered(), input.selection(), options, input.anchor()),
                caches,
                variant,
                budget,
                report);
        return projects.reachedBy(
                entries,
                ambient,
                configuration,
                !published,
                file -> !Packages.isInstalled(file.path())
                        && NODE_GLOBAL.matcher(file.text()).find());
    }

    /** A configuration that was published beside the declarations is mostly that of the build, which consumers never see. */
    private boolean isForDeclarations(SourceFile configuration) {
        if (input.sources().stream()
                .anyMatch(path -> !SyntaxTree.isDeclarationPath(path) && !Packages.isInstalled(path))) return false;
        List<Diagnostic> faults = new ArrayList<>();
        Configuration read = quietly(configuration, faults::add);
        OutputLayout layout = read.lookup().layout();
        return faults.isEmpty()
                && read.types().isEmpty()
                && (layout == null || (layout.outDir() == null && layout.declarationDir() == null));
    }

    private Configuration quietly(SourceFile file, Consumer<Diagnostic> faults) {
        return new ConfigurationReader(tree, new Packages(tree, budget), Map.of(), file, faults, budget).read(file);
    }

    /** In the folder or above it, and not above the workspace's root. */
    private @Nullable SourceFile nearest(String folder, List<String> names) {
        for (String at = folder; !at.startsWith(".."); at = BundlePaths.parentOf(at)) {
            for (String name : names) {
                SourceFile file = tree.read(BundlePaths.join(at, name));
                if (file != null) return file;
            }
        }
        return null;
    }
}
