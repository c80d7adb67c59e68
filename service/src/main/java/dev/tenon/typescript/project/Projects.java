package dev.tenon.typescript.project;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Caches;
import dev.tenon.language.Selection;
import dev.tenon.source.Bundle;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.FileTree;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import dev.tenon.typescript.config.Configuration;
import dev.tenon.typescript.config.ConfigurationReader;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.config.JsxOptions;
import dev.tenon.typescript.config.Options;
import dev.tenon.typescript.errors.TsCode;
import dev.tenon.typescript.parser.Parser;
import dev.tenon.typescript.resolve.Extension;
import dev.tenon.typescript.resolve.ModuleResolver;
import dev.tenon.typescript.resolve.Packages;
import dev.tenon.typescript.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The projects of one request. The same search runs over a disk to gather a bundle, and over that bundle to check it. */
public final class Projects {
    /**
     * What to load from.
     *
     * @param sources the paths of the TypeScript and JavaScript files that are offered
     * @param offered the paths of all files that are, among which the configurations are found
     * @param anchor where to report on what concerns no one file
     */
    public record Input(
            Workspace workspace,
            List<String> sources,
            List<String> offered,
            Selection selection,
            Map<String, Object> options,
            SourceFile anchor) {}

    /** Fewer files are resolved faster than they are compared. */
    private static final int FEWEST_REMEMBERED = 4;

    private final Input input;
    private final Caches caches;
    private final String variant;
    private final List<Diagnostic> faults = new ArrayList<>();
    private Consumer<Options> announced = options -> {};
    private final Budget budget;
    private final Consumer<Diagnostic> report;
    private final FileTree tree;
    private final Packages packages;
    private final ParsedFiles parsed;
    private final ConfigurationReader reader;

    /** @param variant differs between bundles that one program holds together, so that they share no syntax */
    public Projects(Input input, Caches caches, String variant, Budget budget, Consumer<Diagnostic> report) {
        this.input = input;
        this.budget = budget;
        this.caches = caches;
        this.variant = variant;
        this.report = fault -> {
            faults.add(fault);
            report.accept(fault);
        };
        tree = new FileTree(input.workspace, budget);
        packages = new Packages(tree, budget);
        parsed = new ParsedFiles(caches, variant, budget, this.report);
        Map<String, Object> options = new LinkedHashMap<>(input.options);
        if (asksForJavaScript(input.selection) && !hasConfiguration(input.offered, input.selection))
            options.putIfAbsent(Flag.CHECK_JS.option(), true);
        reader = new ConfigurationReader(tree, packages, options, input.anchor, this.report, budget);
    }

    /** Tells the options of each project before its files are loaded. */
    public void announceTo(Consumer<Options> listener) {
        announced = listener;
    }

    public static boolean asksForJavaScript(Selection selection) {
        return "javascript".equals(selection.language()) || "js".equals(selection.language());
    }

    public static boolean hasConfiguration(List<String> paths, Selection selection) {
        return !selection.projects().isEmpty()
                || !ProjectFinder.configurationsAmong(paths).isEmpty();
    }

    /** The file that was read last, where a limit that ended the loading belongs. */
    public SourceFile current() {
        return Objects.requireNonNullElse(parsed.current, input.anchor);
    }

    /**
     * All the sources as one project, under the topmost configuration, whatever files that picks.
     *
     * @param beside a module that is no file of the workspace; it is then the last of the project's files
     */
    public Project whole(@Nullable SourceFile beside) {
        List<String> found = ProjectFinder.configurationsAmong(input.offered);
        Configuration configuration = lenient(reader.read(found.isEmpty() ? null : tree.read(found.get(0))));
        announced.accept(configuration.options());
        ProjectLoader loader = new ProjectLoader(tree, packages, parsed, configuration, budget);
        List<ProjectFile> files = loader.load(admitted(input.sources, configuration), report);
        if (beside != null) loader.addModule(beside);
        return new Project(configuration, files, pathsOf(files), loader::resolveAtRoot);
    }

    /**
     * A library's entries and all that they lead to, as one project.
     *
     * @param ambient files that are read for the globals that they may declare, if the configuration picks them
     * @param checked whether it checks the files that the entries reach, other than installed ones
     * @param needsNode whether a file uses Node's globals, whose types are then read though no configuration lists them
     */
    public Project reachedBy(
            List<String> entries,
            List<String> ambient,
            @Nullable SourceFile file,
            boolean checked,
            Predicate<SourceFile> needsNode) {
        Configuration configuration = lenient(reader.read(file));
        Set<String> roots = new LinkedHashSet<>(ambient);
        if (file != null && !roots.isEmpty()) {
            Set<String> picked = new RootFinder(tree, configuration, budget).find(fault -> {});
            if (!picked.isEmpty()) roots.removeIf(path -> !picked.contains(path) && !Packages.isInstalled(path));
        }
        roots.addAll(entries);
        ProjectLoader loader = new ProjectLoader(tree, packages, parsed, configuration, budget);
        List<ProjectFile> files = loader.load(roots, report);
        if (file == null
                && files.stream().anyMatch(each -> needsNode.test(each.bound().source())))
            loader.addNodeTypes(BundlePaths.folderOf(input.anchor.path()), 0);
        Project project = new Project(configuration, files, Set.of(), loader::resolveAtRoot);
        Set<String> reached = checked ? project.reachedFrom(entries) : new HashSet<>();
        reached.removeIf(path -> Packages.isInstalled(path) && !entries.contains(path));
        return project.checking(reached);
    }

    /** With no configuration file, JSX is React's where React has types, and is otherwise left as it is. */
    private Configuration lenient(Configuration configuration) {
        if (configuration.file() != null || configuration.options().jsx().mode() != JsxOptions.Mode.NONE)
            return configuration;
        String user =
                input.sources.stream().filter(SyntaxTree::allowsJsx).findFirst().orElse(null);
        String runtime = user == null
                ? null
                : new ModuleResolver(tree, packages, configuration.lookup(), Map.of(), budget)
                        .module(BundlePaths.folderOf(user), "react/jsx-runtime", false)
                        .path();
        boolean isTyped = runtime != null && !Extension.isJavaScript(runtime);
        return configuration.withOptions(
                configuration.options().withJsx(isTyped ? JsxOptions.Mode.REACT_JSX : JsxOptions.Mode.PRESERVE));
    }

    private static List<String> admitted(Collection<String> paths, Configuration configuration) {
        boolean allowsJavaScript = configuration.options().has(Flag.ALLOW_JS);
        return paths.stream()
                .filter(path -> !Extension.isJavaScript(path) || (allowsJavaScript && !Packages.isInstalled(path)))
                .toList();
    }

    private static Set<String> pathsOf(List<ProjectFile> files) {
        return files.stream().map(ProjectFile::path).collect(Collectors.toSet());
    }

    /**
     * Each project that has a file to check. With no configuration that is one project of all the sources.
     *
     * @param wanted files that are checked even where no configuration picks them
     */
    public List<Project> all(List<String> wanted) {
        if (!caches.enabled()
                || !(input.workspace instanceof Bundle bundle)
                || bundle.files().size() < FEWEST_REMEMBERED) return find(wanted);
        KnownProjects.Key key = KnownProjects.Key.of(variant, bundle, input, wanted);
        KnownProjects known = caches.take(key, KnownProjects.class);
        if (known != null) known = known.updated(bundle, parsed::of);
        if (known != null) known.faults().forEach(report);
        List<Project> projects = known != null ? known.projects() : find(wanted);
        if (known == null) known = remembered(projects, bundle);
        if (known != null) caches.give(key, known, key.bytes() + known.bytes());
        return projects;
    }

    /** Null if something was reported in a source, whose text may change. */
    private @Nullable KnownProjects remembered(List<Project> projects, Bundle bundle) {
        if (!faults.stream()
                .allMatch(fault -> Extension.of(fault.span().file().path()) == Extension.JSON
                        && fault.category() != Category.LIMIT)) return null;
        return new KnownProjects(
                projects.stream()
                        .map(project -> project.withFiles(project.files()))
                        .toList(),
                projects.stream()
                        .map(project -> project.files().stream()
                                .map(file -> Objects.requireNonNull(parsed.goalOf(file.bound())))
                                .toList())
                        .toList(),
                List.copyOf(faults),
                reader.pathsRead().stream()
                        .map(tree::realPath)
                        .map(bundle::file)
                        .filter(Objects::nonNull)
                        .toList());
    }

    private List<Project> find(List<String> wanted) {
        if (!hasConfiguration(input.offered, input.selection)) return List.of(whole(null));
        ProjectFinder finder = new ProjectFinder(tree, reader, report, budget);
        List<String> named = input.selection.projects();
        List<ProjectPlan> plans =
                named.isEmpty() ? finder.found(ProjectFinder.configurationsAmong(input.offered)) : finder.named(named);
        adopt(wanted, plans);
        Set<String> picked = new HashSet<>();
        for (ProjectPlan plan : plans) if (!plan.takesLeftovers) picked.addAll(plan.roots);
        List<Project> projects = new ArrayList<>();
        Set<String> covered = new HashSet<>();
        for (ProjectPlan plan : plans) {
            if (plan.roots.stream()
                    .noneMatch(path -> isSelected(path) && !(plan.takesLeftovers && covered.contains(path)))) continue;
            Project project = load(plan);
            Set<String> checked = input.selection.only().isEmpty()
                    ? pathsOf(project.files())
                    : project.reachedFrom(project.files().stream()
                            .map(ProjectFile::path)
                            .filter(this::isSelected)
                            .toList());
            checked.removeIf(path -> plan.takesLeftovers
                    ? covered.contains(path)
                    : picked.contains(path)
                            && !plan.roots.contains(path)
                            && input.selection.only().isEmpty());
            if (plan.takesLeftovers)
                plan.referenced(budget)
                        .forEach(other ->
                                checked.removeIf(path -> other.roots.contains(path) && !plan.roots.contains(path)));
            covered.addAll(checked);
            projects.add(project.checking(checked));
        }
        if (named.isEmpty()) reportExcluded(covered, plans.get(0));
        return projects;
    }

    private Project load(ProjectPlan plan) {
        announced.accept(plan.configuration.options());
        ProjectLoader loader = new ProjectLoader(tree, packages, parsed, plan.configuration, budget);
        for (ProjectPlan other : plan.referenced(budget)) loader.referTo(other, plan.roots);
        return new Project(plan.configuration, loader.load(plan.roots, report), Set.of(), loader::resolveAtRoot);
    }

    private boolean isSelected(String path) {
        List<String> only = input.selection.only();
        budget.spend(only.size());
        return only.isEmpty() || only.stream().anyMatch(each -> BundlePaths.isWithin(path, each));
    }

    /**
     * A file that is asked for by name joins the nearest project, if none picks it. So do all the selected files if none of them is
     * picked, since nothing would be checked otherwise.
     */
    private void adopt(List<String> wanted, List<ProjectPlan> plans) {
        Set<String> picked = new HashSet<>();
        plans.forEach(plan -> picked.addAll(plan.roots));
        boolean picksNone = picked.stream().noneMatch(this::isSelected);
        Set<String> named = new HashSet<>(wanted);
        named.addAll(input.selection.only());
        for (String path : input.sources) {
            if (picked.contains(path)
                    || !(named.contains(path) || (picksNone && isSelected(path) && !Packages.isInstalled(path))))
                continue;
            budget.spend(plans.size());
            ProjectPlan nearest = plans.stream()
                    .filter(plan -> BundlePaths.isWithin(
                            path, plan.configuration.lookup().folder()))
                    .max(Comparator.comparingInt(
                            plan -> plan.configuration.lookup().folder().length()))
                    .orElse(plans.get(0));
            nearest.roots.addAll(admitted(List.of(path), nearest.configuration));
        }
    }

    private void reportExcluded(Set<String> covered, ProjectPlan topmost) {
        Set<String> behindLinks = covered.stream().map(tree::realPath).collect(Collectors.toSet());
        List<String> left = input.sources.stream()
                .filter(path -> !covered.contains(path)
                        && !behindLinks.contains(path)
                        && !Extension.isJavaScript(path)
                        && !Packages.isInstalled(path))
                .filter(path -> !path.startsWith("..") && isSelected(path) && tree.isFile(path))
                .toList();
        if (left.isEmpty()) return;
        String message =
                "'" + left.get(0) + "'" + (left.size() == 1 ? " is" : " and " + (left.size() - 1) + " more are")
                        + " not part of this project, and so not checked";
        report.accept(Diagnostic.warning(
                TsCode.EXCLUDED_FILE, topmost.configuration.roots().place().get(), message));
    }

    /** Whether two texts of one file have the same imports and references, in any project. */
    public static boolean askForTheSame(
            SourceFile before, SourceFile after, Caches caches, String variant, Budget budget) {
        ParsedFiles parsed = new ParsedFiles(caches, variant, budget, fault -> {});
        Parser.Goal goal =
                Extension.of(after.path()) == Extension.TS ? Parser.Goal.AS_WRITTEN : Parser.Goal.MODULE_WITH_JSX;
        return KnownProjects.demandsInAnyFormat(parsed.code(before, goal))
                .equals(KnownProjects.demandsInAnyFormat(parsed.code(after, goal)));
    }
}
