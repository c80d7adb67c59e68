package dev.tenon.typescript.program;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Caches;
import dev.tenon.language.Job;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.syntax.ImportEqualsDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Parser;
import dev.tenon.typescript.syntax.Reference;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SyntaxTree;
import dev.tenon.typescript.syntax.TsCode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files of one bundle, parsed and bound, with the options that they are checked under. */
public final class Sources {
    private static final int BYTES_PER_NODE = 40;

    final Map<String, Symbol> globals = new LinkedHashMap<>();
    final Map<String, Symbol> wildcardModules = new LinkedHashMap<>();
    final ModuleFinder finder;
    private final Job job;
    private final Configuration configuration;
    private final Caches caches;
    private final String variant;
    private final Map<String, BoundFile> byPath = new HashMap<>();
    private final Map<Node, Optional<SourceFile>> imported = new HashMap<>();
    private final List<BoundFile> files = new ArrayList<>();
    private final List<Diagnostic> reported = new ArrayList<>();

    /** @param variant differs between bundles that one program holds together, so that they share no syntax */
    public Sources(Job job, Configuration configuration, Caches caches, String variant) {
        this.job = job;
        this.configuration = configuration;
        this.caches = caches;
        this.variant = variant;
        this.finder = new ModuleFinder(job.bundle(), configuration.lookup(), job.budget());
    }

    /** Adds a file of the bundle, which imports can then find. */
    public BoundFile add(SourceFile source) {
        BoundFile file = caches.parsed(source, variant, BoundFile.class, () -> {
            SyntaxTree tree = Parser.parse(source, job.budget());
            boolean byExtension = !tree.isDeclarationFile()
                    && (source.path().endsWith(".mts") || source.path().endsWith(".cts"));
            return bind(tree, tree.isModule() || byExtension);
        });
        byPath.put(source.path(), file);
        files.add(file);
        return file;
    }

    /** Adds a module that is no file of the bundle. */
    public BoundFile addModule(SourceFile source) {
        BoundFile file = caches.parsed(
                source, variant + " module", BoundFile.class, () -> bind(Parser.parse(source, job.budget()), true));
        files.add(file);
        return file;
    }

    private BoundFile bind(SyntaxTree tree, boolean asModule) {
        job.budget().retain((long) BYTES_PER_NODE * tree.nodeCount());
        return BoundFile.bind(tree, asModule, job.budget());
    }

    /**
     * Drops the files that the tsconfig leaves out and that nothing in the program leads to, and says so. A tsconfig that
     * picks no file at all, as one that only refers to other projects does, leaves the bundle whole.
     *
     * @param wanted files that stay whatever it says
     */
    public void keepIncluded(List<SourceFile> wanted) {
        Roots roots = configuration.roots();
        if (roots == null
                || files.stream().noneMatch(file -> roots.contains(file.source().path(), job.budget()))) return;
        List<SourceFile> starts = new ArrayList<>(wanted);
        for (BoundFile file : files) {
            String path = file.source().path();
            if (path.contains("node_modules/") || roots.contains(path, job.budget())) starts.add(file.source());
        }
        Set<String> kept = reachedFrom(starts);
        List<String> dropped = files.stream()
                .map(file -> file.source().path())
                .filter(path -> !kept.contains(path))
                .toList();
        if (dropped.isEmpty()) return;
        files.removeIf(file -> !kept.contains(file.source().path()));
        byPath.keySet().retainAll(kept);
        String message = "'" + dropped.get(0) + "'"
                + (dropped.size() == 1 ? " is" : " and " + (dropped.size() - 1) + " more are")
                + " not part of this project, and so not checked";
        job.diagnostics().add(Diagnostic.warning(TsCode.EXCLUDED_FILE, roots.place(), message));
    }

    private Set<String> reachedFrom(List<SourceFile> starts) {
        Set<String> reached = new HashSet<>();
        Deque<SourceFile> pending = new ArrayDeque<>(starts);
        while (!pending.isEmpty()) {
            BoundFile file = file(pending.remove());
            if (file == null || !reached.add(file.source().path())) continue;
            for (StringLiteral specifier : ModuleOrder.specifiers(file)) {
                SourceFile target = fileFor(specifier);
                if (target != null) pending.add(target);
            }
            for (Reference reference : file.tree().references()) {
                SourceFile target = fileFor(file, reference);
                if (target != null) pending.add(target);
            }
        }
        return reached;
    }

    /** Null for a library, and for what is not in the bundle. */
    @Nullable
    SourceFile fileFor(BoundFile from, Reference reference) {
        return switch (reference.target()) {
            case PATH -> finder.findPath(from.source(), reference.value());
            case TYPES -> finder.findTypes(from.source(), reference.value());
            case LIB -> null;
        };
    }

    /** In the order in which they were added. */
    public List<BoundFile> files() {
        return files;
    }

    public @Nullable BoundFile file(SourceFile source) {
        return byPath.get(source.path());
    }

    /** The file of the bundle, of any kind, that a module's name leads to. */
    @Nullable
    SourceFile fileFor(StringLiteral specifier) {
        boolean required = specifier.parent() instanceof ImportEqualsDeclaration;
        return imported.computeIfAbsent(
                        specifier,
                        key -> Optional.ofNullable(finder.find(specifier.tree().file(), specifier.value(), required)))
                .orElse(null);
    }

    public Job job() {
        return job;
    }

    public Options options() {
        return configuration.options();
    }

    /** What checking has found so far, before comments such as ts-ignore have had their say. */
    public List<Diagnostic> reported() {
        return reported;
    }

    /** Whether as many errors were found as an answer shows. */
    public boolean isFull() {
        return reported().size() >= job().diagnostics().cap();
    }

    /** The library of the options, with any that the files refer to. */
    public StandardLibrary library(Libraries libraries) {
        StandardLibrary chosen = libraries.get(options().lib());
        Set<String> more = new HashSet<>();
        for (BoundFile file : files) {
            for (Reference reference : file.tree().references()) {
                String name =
                        reference.target() == Reference.Target.LIB ? LibraryNames.fileFor(reference.value()) : null;
                if (name != null && !chosen.includes(name)) more.add(name);
            }
        }
        if (more.isEmpty()) return chosen;
        more.addAll(options().lib());
        return libraries.get(Set.copyOf(more));
    }
}
