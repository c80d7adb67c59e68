package dev.tenon.typescript.program;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Job;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.LibraryNames;
import dev.tenon.typescript.config.Options;
import dev.tenon.typescript.project.Project;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.resolve.Resolution;
import dev.tenon.typescript.resolve.StarPatterns;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Reference;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One project on its way through one checker: the globals that its files declare, and what has been found in them. */
public final class Sources {
    final Map<String, Symbol> globals = new LinkedHashMap<>();
    final StarPatterns<Symbol> wildcardModules = new StarPatterns<>();

    private final Job job;
    private final Project project;
    private final List<BoundFile> files;
    private final Map<SyntaxTree, ProjectFile> byTree = new HashMap<>();
    private final List<Diagnostic> reported = new ArrayList<>();

    public Sources(Job job, Project project) {
        this.job = job;
        this.project = project;
        this.files = project.files().stream().map(ProjectFile::bound).toList();
        for (ProjectFile file : project.files()) byTree.put(file.bound().tree(), file);
    }

    /** Makes the imports of a file known that is no part of the project, and declares no global. */
    public void attach(ProjectFile file) {
        byTree.put(file.bound().tree(), file);
    }

    public Project project() {
        return project;
    }

    /** In the order in which their globals merge. */
    public List<BoundFile> files() {
        return files;
    }

    public @Nullable BoundFile file(SourceFile source) {
        return fileAt(source.path());
    }

    @Nullable
    BoundFile fileAt(@Nullable String path) {
        ProjectFile file = project.file(path);
        return file == null ? null : file.bound();
    }

    /** Null for a node of the library, or of text that is no file of the project. */
    public @Nullable ProjectFile fileOf(Node node) {
        return byTree.get(node.tree());
    }

    void addEarlier(ProjectFile file) {
        byTree.put(file.bound().tree(), file);
    }

    Resolution resolutionOf(StringLiteral specifier) {
        ProjectFile file = fileOf(specifier);
        if (file == null) return project.resolveAtRoot(specifier.value());
        return Objects.requireNonNullElseGet(file.imports().get(specifier), () -> Resolution.to(null));
    }

    public Job job() {
        return job;
    }

    public Options options() {
        return project.options();
    }

    /** What checking has found so far, before comments such as ts-ignore have had their say. */
    public List<Diagnostic> reported() {
        return reported;
    }

    /** Whether as many errors were found as an answer shows. */
    public boolean isFull() {
        return reported().size() >= job().diagnostics().cap();
    }

    /** The libraries of the options, with any that the files refer to. */
    public Set<String> libraries() {
        Set<String> names = new HashSet<>(options().lib());
        for (BoundFile file : files) {
            for (Reference reference : file.tree().references()) {
                String name =
                        reference.target() == Reference.Target.LIB ? LibraryNames.fileFor(reference.value()) : null;
                if (name != null) names.add(name);
            }
        }
        return names;
    }
}
