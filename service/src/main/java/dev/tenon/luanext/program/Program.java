package dev.tenon.luanext.program;

import dev.tenon.budget.Budget;
import dev.tenon.language.Caches;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Names;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.config.Libraries;
import dev.tenon.luanext.config.Settings;
import dev.tenon.luanext.outline.Outline;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.SyntaxTree;
import dev.tenon.luanext.syntax.Target;
import dev.tenon.source.Bundle;
import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files of one request, parsed and bound, with the means to follow a name from one to another. */
public final class Program {

    private final Options options;
    private final StandardLibrary library;
    private final Budget budget;
    private final ModuleResolver resolver;
    private final Map<String, ParsedFile> files = new LinkedHashMap<>();
    private final List<BoundFile> ambientFiles = new ArrayList<>();
    private final Map<String, List<Symbol>> globalValues = new LinkedHashMap<>();
    private final Map<String, Symbol> globalTypes = new LinkedHashMap<>();
    private final Map<String, List<Symbol>> declaredModules = new HashMap<>();
    private final Map<List<Symbol>, Namespace> merged = new HashMap<>();
    private final Map<BoundFile, Namespace> modules = new HashMap<>();
    private final IdentityHashMap<Expr.Literal, Optional<Meaning>> resolved = new IdentityHashMap<>();
    private final Map<String, BoundFile> metaModules = new HashMap<>();
    private final Exports exports;
    private final Settings settings;
    private final Libraries libraries;

    private boolean isAnnotated;

    public Program(Bundle bundle, Options options, StandardLibrary library, Budget budget) {
        this.options = options;
        this.library = library;
        this.budget = budget;

        exports = new Exports(this, budget);
        settings = Settings.of(bundle.files(), budget);
        List<SourceFile> plain = bundle.files().stream()
                .filter(file -> FileKind.of(file.path()) == FileKind.PLAIN)
                .toList();
        libraries = new Libraries(settings, plain.stream().map(SourceFile::path).toList(), budget);
        resolver = new ModuleResolver(bundle::file, plain, options, settings, libraries.roots(), budget);
    }

    /** Parses and binds a file, or takes it from the cache. Add all files before asking anything. */
    public BoundFile add(SourceFile file, Caches caches) {
        ParsedFile parsed = ParsedFile.of(file, options, caches, budget);
        BoundFile bound = parsed.bound();

        files.put(file.path(), parsed);
        if (bound.tree().kind() == FileKind.DECLARATIONS) addAmbient(bound);
        isAnnotated |= bound.annotations().isTyped();
        if (!bound.annotations().metaName().isEmpty())
            metaModules.putIfAbsent(bound.annotations().metaName(), bound);
        return bound;
    }

    private void addAmbient(BoundFile file) {
        if (!file.isModule() || !file.declaredModules().isEmpty()) ambientFiles.add(file);
        file.declaredModules()
                .forEach((name, symbol) -> declaredModules
                        .computeIfAbsent(name, any -> new ArrayList<>())
                        .add(symbol));
        if (file.isModule()) return;
        file.topLevel()
                .values()
                .forEach((name, symbol) -> globalValues
                        .computeIfAbsent(name, any -> new ArrayList<>())
                        .add(symbol));
        file.topLevel().types().forEach(globalTypes::putIfAbsent);
    }

    public Options options() {
        return options;
    }

    public Settings settings() {
        return settings;
    }

    public Libraries libraries() {
        return libraries;
    }

    /** Whether its Lua files are typed: some annotation gives a type or strict checks are asked for, and the options do not turn them off. */
    public boolean isAnnotated() {
        return (isAnnotated || options.strictAnnotations()) && options.annotations() != Options.AnnotationLevel.OFF;
    }

    public Outline outline(BoundFile file) {
        return parsed(file).outline(budget);
    }

    /** The version that the settings name picks the library of plain Lua alone, so that it causes no error. */
    public Target libraryVersion(boolean plain) {
        Target configured = plain && !options.hasTarget() ? settings.version() : null;
        return configured != null ? configured : options.target();
    }

    public StandardLibrary library() {
        return library;
    }

    public Exports exports() {
        return exports;
    }

    public List<BoundFile> files() {
        return files.values().stream().map(ParsedFile::bound).toList();
    }

    public @Nullable BoundFile file(SourceFile file) {
        ParsedFile parsed = files.get(file.path());
        return parsed == null ? null : parsed.bound();
    }

    ParsedFile parsed(BoundFile file) {
        return Objects.requireNonNull(files.get(file.file().path()));
    }

    /** The declaration files whose names every file sees. */
    List<BoundFile> ambientFiles() {
        return ambientFiles;
    }

    /** What a name means where no file's own scope has it. Plain Lua lacks what only LuaNext has. */
    public @Nullable Meaning global(String name, boolean plain) {
        List<Symbol> own = globalValues.get(name);
        if (own == null && options.globals().contains(name)) return Meaning.UNTYPED;
        List<Symbol> all = globalDeclarations(name, plain);
        return all.isEmpty() ? null : meaning(all);
    }

    private List<Symbol> globalDeclarations(String name, boolean plain) {
        List<Symbol> standard = library.value(libraryVersion(plain), name);
        Symbol extension = plain || !standard.isEmpty()
                ? null
                : library.extensions().values().get(name);
        if (extension != null) standard = List.of(extension);
        List<Symbol> own = globalValues.get(name);
        if (own == null) return standard;
        List<Symbol> all = new ArrayList<>(own);
        all.addAll(standard);
        return all;
    }

    public @Nullable Symbol globalType(String name) {
        Symbol found = globalTypes.get(name);
        if (found == null) found = library.extensions().types().get(name);
        return found != null ? found : library.types().get(name);
    }

    /** For suggestions. */
    public List<String> globalNames(boolean ofTypes) {
        List<String> names = new ArrayList<>(library.extensions().space(ofTypes).keySet());
        names.addAll(
                ofTypes
                        ? library.types().keySet()
                        : library.values(options.target()).keySet());
        names.addAll(ofTypes ? globalTypes.keySet() : globalValues.keySet());
        if (!ofTypes) names.addAll(options.globals());
        return names;
    }

    /** What a file's own symbol stands for, as a type or as a value. Null if an import brings no such thing. */
    public @Nullable Meaning follow(Symbol symbol, boolean asType) {
        if (symbol.site() instanceof Symbol.Link link) return exports.through(symbol.file(), link, asType);
        if (symbol.kind() != Symbol.Kind.NAMESPACE) return new Meaning(symbol, null, false);
        List<Symbol> all = new ArrayList<>(List.of(symbol));
        if (symbol.file().topLevel().values().get(symbol.name()) == symbol) {
            List<Symbol> global = globalDeclarations(symbol.name(), false);
            if (global.contains(symbol)) all.clear();
            all.addAll(global);
        }
        return meaning(all);
    }

    /** The first of several declarations of a name, or if that is a namespace, all that merge with it. */
    Meaning meaning(List<Symbol> declarations) {
        Symbol first = declarations.get(0);
        if (first.kind() != Symbol.Kind.NAMESPACE) return new Meaning(first, null, false);
        budget.spend(declarations.size());
        Namespace namespace = merged.computeIfAbsent(
                declarations,
                all -> new Namespace(
                        first.name(),
                        all.stream()
                                .filter(each -> each.kind() == Symbol.Kind.NAMESPACE)
                                .map(Symbol::members)
                                .toList(),
                        null));
        return new Meaning(first, namespace, false);
    }

    /** The module that a specifier names, as a namespace or as something untyped. Null if there is none. */
    public @Nullable Meaning resolve(BoundFile from, Expr.Literal specifier) {
        return resolved.computeIfAbsent(specifier, key -> Optional.ofNullable(resolve(from, specifier.text())))
                .orElse(null);
    }

    /** A module may also be one that is only declared, by {@code declare module} or by {@code @meta}. */
    public @Nullable Meaning resolve(BoundFile from, String specifier) {
        SourceFile found = resolver.byPath(from.file(), specifier);
        if (found == null && !PathResolver.isRelative(specifier)) {
            List<Symbol> declared = declaredModules.get(specifier);
            if (declared != null) return meaning(declared);
            BoundFile meta = from.tree().kind() == FileKind.PLAIN ? metaModules.get(specifier) : null;
            found = meta != null ? meta.file() : resolver.byName(from.file(), specifier);
        }
        BoundFile file = found == null ? null : file(found);
        if (file != null) return Meaning.of(namespaceOf(file));
        return specifier.startsWith("@std/") ? Meaning.UNTYPED : null;
    }

    /** The file that a specifier names, if it names one. */
    public @Nullable BoundFile resolveFile(BoundFile from, Expr.Literal specifier) {
        Meaning found = resolve(from, specifier);
        return found == null || found.namespace() == null ? null : found.namespace().module;
    }

    /** What a file offers to those that import it. */
    public Namespace namespaceOf(BoundFile file) {
        return modules.computeIfAbsent(file, Program::offeredBy);
    }

    private static Namespace offeredBy(BoundFile file) {
        String path = PathResolver.withoutExtension(file.file().path());
        boolean offersAll = file.tree().kind() == FileKind.DECLARATIONS && !file.hasExports();
        Namespace namespace =
                new Namespace('"' + path + '"', List.of(offersAll ? declaredBy(file) : file.exports()), file);
        SyntaxTree.NamespaceHeader header = file.tree().namespace();
        Namespace inner = namespace;
        for (int i = header == null ? -1 : header.path().size() - 1; header != null && i >= 0; i--) {
            Namespace outer =
                    i == 0 ? namespace : new Namespace(header.path().get(i - 1).text(), List.of(), null);
            outer.implied.put(header.path().get(i).text(), inner);
            inner = outer;
        }
        return namespace;
    }

    private static Names declaredBy(BoundFile file) {
        Set<Symbol> modules = new HashSet<>();
        for (Stmt statement : file.tree().block().statements()) {
            if (statement instanceof Stmt.Namespace module && module.isModule())
                modules.add(Objects.requireNonNull(file.symbol(module.path().get(0))));
        }
        return modules.size() == 1 ? modules.iterator().next().members() : file.topLevel();
    }
}
