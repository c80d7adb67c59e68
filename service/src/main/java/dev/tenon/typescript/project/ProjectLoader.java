package dev.tenon.typescript.project;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.FileTree;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.config.Configuration;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.config.JsxOptions;
import dev.tenon.typescript.config.Options;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.parser.Parser;
import dev.tenon.typescript.resolve.Extension;
import dev.tenon.typescript.resolve.Lookup;
import dev.tenon.typescript.resolve.ModuleFormat;
import dev.tenon.typescript.resolve.ModuleResolver;
import dev.tenon.typescript.resolve.OutputLayout;
import dev.tenon.typescript.resolve.Packages;
import dev.tenon.typescript.resolve.Resolution;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Reference;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads one project's files, depth first from its roots. */
final class ProjectLoader {
    /** Node's modules that are often imported without {@code node:}. Its types package declares them all. */
    private static final Set<String> NODE_MODULES = Set.of(
            "assert buffer child_process crypto events fs http https net os path process readline stream tls url util zlib"
                    .split(" ", -1));

    private final FileTree tree;
    private final Packages packages;
    private final ParsedFiles parsed;
    private final Configuration configuration;
    private final Budget budget;
    private final Map<String, String> sourcesByOutput = new HashMap<>();
    private final Map<String, Configuration> owners = new HashMap<>();
    private final IdentityHashMap<Configuration, ModuleResolver> resolvers = new IdentityHashMap<>();
    private final Set<String> seen = new HashSet<>();
    private final Map<String, List<String>> copies = new HashMap<>();
    private final List<ProjectFile> files = new ArrayList<>();

    ProjectLoader(FileTree tree, Packages packages, ParsedFiles parsed, Configuration configuration, Budget budget) {
        this.tree = tree;
        this.packages = packages;
        this.parsed = parsed;
        this.configuration = configuration;
        this.budget = budget;
    }

    /** A referenced project's sources stand in for its output, and their imports follow its own options. */
    void referTo(ProjectPlan other, Set<String> ownRoots) {
        OutputLayout layout =
                Objects.requireNonNull(other.configuration.lookup().layout());
        budget.spend(other.roots.size());
        for (String source : other.roots) {
            if (!ownRoots.contains(source)) owners.putIfAbsent(source, other.configuration);
            String output = layout.declarationOf(source);
            if (output != null) sourcesByOutput.putIfAbsent(output, source);
        }
    }

    /** Makes a file part of the project that is no file of the workspace, and that no import can name. */
    void addModule(SourceFile source) {
        follow(parsed.code(source, Parser.Goal.MODULE), configuration, ModuleFormat.UNSTATED, 0);
    }

    List<ProjectFile> load(Collection<String> roots, Consumer<Diagnostic> report) {
        if (roots.size() > 1) for (String root : roots) if (!Packages.isInstalled(root)) expect(root);
        for (String root : roots) {
            if (firstCopyOf(root).equals(root)) add(root, 0);
        }
        ModuleResolver resolver = resolverOf(configuration);
        boolean requires = configuration.lookup().strategy() != Lookup.Strategy.BUNDLER;
        for (Configuration.Mention listed : configuration.types()) {
            for (String name : listed.text().equals("*") ? resolver.allTypePackages() : List.of(listed.text())) {
                String path = resolver.types(configuration.lookup().folder(), name, requires);
                if (path != null) add(firstCopyOf(path), 1);
                else if (!listed.text().equals("*"))
                    report.accept(TsError.at(
                            listed.place().get(),
                            ModuleError.REFERENCED_TYPES_MISSING,
                            "the types of '" + name + "' are not in the bundle"));
            }
        }
        return files;
    }

    Resolution resolveAtRoot(String specifier) {
        return resolverOf(configuration).module("", specifier, false);
    }

    private ModuleResolver resolverOf(Configuration owner) {
        return resolvers.computeIfAbsent(
                owner, unused -> new ModuleResolver(tree, packages, owner.lookup(), sourcesByOutput, budget));
    }

    /** @param depth how many installed packages lie on the way to it */
    private void add(String path, int depth) {
        SourceFile source = seen.add(path) ? tree.read(path) : null;
        if (source == null) return;
        Configuration owner = owners.getOrDefault(path, configuration);
        ModuleFormat format = packages.formatOf(path, owner.lookup().strategy() == Lookup.Strategy.NODE16);
        BoundFile bound = parsed.of(source, goalOf(path, format, owner));
        if (bound != null) follow(bound, owner, format, depth);
    }

    /** Only for a file that is sure to be added, since a workspace may record what is read. */
    private void expect(String path) {
        SourceFile source = seen.contains(path) ? null : tree.read(path);
        if (source == null) return;
        Configuration owner = owners.getOrDefault(path, configuration);
        ModuleFormat format = packages.formatOf(path, owner.lookup().strategy() == Lookup.Strategy.NODE16);
        parsed.expect(source, goalOf(path, format, owner));
    }

    /** The files of its own package that a declaration file leads to. */
    private void expectNeighbours(ProjectFile file, ModuleResolver resolver, String folder) {
        SyntaxTree syntax = file.bound().tree();
        if (!syntax.isDeclarationFile() || configuration.options().has(Flag.NO_RESOLVE)) return;
        List<@Nullable String> paths = new ArrayList<>();
        for (Reference reference : syntax.references())
            if (reference.target() == Reference.Target.PATH) paths.add(resolver.referenced(folder, reference.value()));
        for (StringLiteral specifier : syntax.moduleSpecifiers()) {
            if (ModuleResolver.isRelative(specifier.value()))
                paths.add(resolver.module(folder, specifier.value(), file.requires(specifier))
                        .path());
        }
        // The first is needed at once.
        for (String path : paths.subList(Math.min(1, paths.size()), paths.size()))
            if (path != null && SyntaxTree.isDeclarationPath(path)) expect(path);
    }

    private static Parser.Goal goalOf(String path, ModuleFormat format, Configuration owner) {
        Extension extension = Objects.requireNonNullElse(Extension.of(path), Extension.TS);
        if (SyntaxTree.isDeclarationPath(path) || owner.detection() == Configuration.Detection.LEGACY)
            return Parser.Goal.AS_WRITTEN;
        if (owner.detection() == Configuration.Detection.FORCE
                || format == ModuleFormat.ECMASCRIPT
                || extension.format() != ModuleFormat.UNSTATED) return Parser.Goal.MODULE;
        return extension != Extension.TS && owner.options().jsx().mode().isAutomatic()
                ? Parser.Goal.MODULE_WITH_JSX
                : Parser.Goal.AS_WRITTEN;
    }

    /** {@link KnownProjects} compares all that this reads of the syntax. */
    private void follow(BoundFile bound, Configuration owner, ModuleFormat format, int depth) {
        budget.enter();
        budget.retain(500L + 100L * bound.tree().moduleSpecifiers().size());
        ProjectFile file = new ProjectFile(
                bound,
                format,
                owner.options().module(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>());
        ModuleResolver resolver = resolverOf(owner);
        String folder = BundlePaths.folderOf(file.path());
        expectNeighbours(file, resolver, folder);
        followReferences(file, resolver, depth);
        for (String name : impliedImports(file, owner.options()))
            file.implied().put(name, reach(resolver.module(folder, name, file.isCommonJs()), depth));
        for (StringLiteral specifier : bound.tree().moduleSpecifiers()) {
            Resolution resolution = reach(resolver.module(folder, specifier.value(), file.requires(specifier)), depth);
            file.imports().put(specifier, resolution);
            if (resolution.path() == null && configuration.file() == null && isOfNode(specifier.value()))
                addNodeTypes(folder, depth);
        }
        // To add to a module is not to import it.
        for (ModuleDeclaration augmentation : bound.augmentations()) {
            if (!(augmentation.name() instanceof StringLiteral name)) continue;
            Resolution resolution = resolver.module(folder, name.value(), file.isCommonJs());
            String path = resolution.path();
            file.imports().put(name, path == null ? resolution : resolution.redirectedTo(firstCopyOf(path)));
        }
        files.add(file);
        budget.leave();
    }

    /** Does nothing where they are not installed. */
    void addNodeTypes(String folder, int depth) {
        String types = resolverOf(configuration).types(folder, "node", false);
        if (types != null) add(firstCopyOf(types), depth + 1);
    }

    private static boolean isOfNode(String specifier) {
        return specifier.startsWith("node:") || NODE_MODULES.contains(Packages.nameIn(specifier));
    }

    private void followReferences(ProjectFile file, ModuleResolver resolver, int depth) {
        String folder = BundlePaths.folderOf(file.path());
        for (Reference.Target target : List.of(Reference.Target.PATH, Reference.Target.TYPES)) {
            for (Reference reference : file.bound().tree().references()) {
                if (reference.target() != target) continue;
                boolean requires = reference.mode() == null
                        ? file.isCommonJs()
                        : reference.mode().equals("require");
                String path = target == Reference.Target.PATH
                        ? resolver.referenced(folder, reference.value())
                        : resolver.types(folder, reference.value(), requires);
                if (path != null)
                    file.references()
                            .put(
                                    reference,
                                    Objects.requireNonNull(
                                            reach(Resolution.to(path), depth).path()));
            }
        }
    }

    private static List<String> impliedImports(ProjectFile file, Options options) {
        SyntaxTree tree = file.bound().tree();
        if (tree.isDeclarationFile() || file.isJson()) return List.of();
        List<String> names = new ArrayList<>();
        if (options.has(Flag.IMPORT_HELPERS) && tree.isModule()) names.add("tslib");
        String runtime = tree.allowsJsx() ? options.jsx().runtimeFor(tree.pragmas()) : null;
        if (runtime != null) names.add(runtime);
        return names;
    }

    /** Reads what an import leads to, if the options let it into the program. */
    private Resolution reach(Resolution resolution, int depth) {
        if (resolution.path() == null) return resolution;
        String path = firstCopyOf(resolution.path());
        Options options = configuration.options();
        Extension extension = Extension.of(path);
        int deeper = Packages.isInstalled(path) ? depth + 1 : depth;
        boolean isAdmitted = extension != null && !options.has(Flag.NO_RESOLVE);
        if (extension == Extension.TSX || extension == Extension.JSX)
            isAdmitted &= options.jsx().mode() != JsxOptions.Mode.NONE;
        if (extension != null && extension.isJavaScript())
            isAdmitted &= (options.has(Flag.ALLOW_JS) || owners.containsKey(path))
                    && (!Packages.isInstalled(path) || deeper <= configuration.javaScriptDepth());
        if (isAdmitted) add(path, deeper);
        return path.equals(resolution.path()) ? resolution : resolution.redirectedTo(path);
    }

    /** A package that is installed twice at one version, with the same peers, is one package. */
    private String firstCopyOf(String path) {
        String identity = seen.contains(path) ? null : packages.identityOf(path);
        if (identity == null) return path;
        List<String> known = copies.computeIfAbsent(identity, unused -> new ArrayList<>());
        for (String copy : known) {
            budget.spend();
            if (copy.equals(path) || packages.peersOf(copy).equals(packages.peersOf(path))) return copy;
        }
        known.add(path);
        return path;
    }
}
