package dev.tenon.typescript.project;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.InvalidRequest;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.FileTree;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.config.Configuration;
import dev.tenon.typescript.config.ConfigurationReader;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.resolve.Packages;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the configurations of a workspace, and follows their references. */
final class ProjectFinder {
    private static final List<String> NAMES = List.of("tsconfig.json", "jsconfig.json");

    private final FileTree tree;
    private final ConfigurationReader reader;
    private final Consumer<Diagnostic> report;
    private final Budget budget;
    private final Map<String, ProjectPlan> plans = new LinkedHashMap<>();
    private final Set<String> open = new HashSet<>();

    ProjectFinder(FileTree tree, ConfigurationReader reader, Consumer<Diagnostic> report, Budget budget) {
        this.tree = tree;
        this.reader = reader;
        this.report = report;
        this.budget = budget;
    }

    /** Those among the paths that make a project, the topmost first. One in a hidden folder counts only where there is no other. */
    static List<String> configurationsAmong(List<String> paths) {
        List<String> found = paths.stream()
                .filter(path -> path.endsWith("sconfig.json")
                        && NAMES.contains(BundlePaths.nameOf(path))
                        && !Packages.isInstalled(path))
                .sorted(Comparator.comparingLong((String path) ->
                                path.chars().filter(c -> c == '/').count())
                        .thenComparing(BundlePaths::folderOf)
                        .thenComparing(Comparator.<String>reverseOrder()))
                .toList();
        List<String> visible = found.stream()
                .filter(path -> !path.startsWith(".") && !path.contains("/."))
                .toList();
        return visible.isEmpty() ? found : visible;
    }

    /** The projects that a request names, and what they refer to. */
    List<ProjectPlan> named(List<String> paths) {
        for (int i = 0; i < paths.size(); i++) {
            SourceFile file = fileAt(paths.get(i));
            if (file == null)
                throw new InvalidRequest(
                        "/project/" + i, "'project[" + i + "]' is a folder with no tsconfig.json or jsconfig.json");
            plan(file, false);
        }
        return List.copyOf(plans.values());
    }

    /** The first of the configurations and what it refers to, and then the others. */
    List<ProjectPlan> found(List<String> configurations) {
        for (String path : configurations) {
            SourceFile file = tree.read(path);
            if (file != null) plan(file, !plans.isEmpty());
        }
        return List.copyOf(plans.values());
    }

    private @Nullable SourceFile fileAt(String path) {
        if (tree.isFile(path)) return tree.read(path);
        return NAMES.stream()
                .map(name -> tree.read(BundlePaths.join(path, name)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private ProjectPlan plan(SourceFile file, boolean takesLeftovers) {
        ProjectPlan known = plans.get(file.path());
        if (known != null) return known;
        Configuration configuration = reader.read(file);
        ProjectPlan plan = new ProjectPlan(
                configuration, new RootFinder(tree, configuration, budget).find(report), takesLeftovers);
        plans.put(file.path(), plan);
        open.add(file.path());
        budget.enter();
        for (Configuration.Mention reference : configuration.references()) {
            SourceFile referenced = fileAt(reference.text());
            if (referenced == null)
                reject(
                        reference,
                        ModuleError.CONFIGURATION_MISSING,
                        "the project '" + reference.text() + "' is not in the bundle");
            else if (open.contains(referenced.path()))
                reject(
                        reference,
                        ModuleError.CIRCULAR_REFERENCES,
                        "the chain of 'references' through '" + referenced.path() + "' leads back here");
            else plan.references.add(plan(referenced, takesLeftovers));
        }
        budget.leave();
        open.remove(file.path());
        return plan;
    }

    private void reject(Configuration.Mention reference, TsError problem, String message) {
        report.accept(TsError.at(reference.place().get(), problem, message));
    }
}
