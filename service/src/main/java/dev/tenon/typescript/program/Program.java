package dev.tenon.typescript.program;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.SourceFile;
import dev.tenon.types.model.Journal;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Merger;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.config.Options;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The library, and the files of the request in hand. It lives as long as its checker: {@link #add} brings a request's
 * files in, and a roll-back takes them out again.
 */
public final class Program {
    /** What a name or import that could not be resolved stands for. It has every meaning, and causes no further error. */
    public final Symbol unknown = Symbol.builtIn("unknown", Meaning.ANY);

    public final Symbol undefined = Symbol.builtIn("undefined", Meaning.PROPERTY);
    public final Symbol arguments = Symbol.builtIn("arguments", Meaning.PROPERTY);
    public final Symbol globalThis = Symbol.builtIn("globalThis", Meaning.VALUE_MODULE);
    public final Names names;
    public final Aliases aliases;
    public final Modules modules;

    private record Loaded(BoundFile file, Sources sources) {}

    private record Merges(Merger merger, Map<String, Symbol> globals, List<Diagnostic> conflicts) {}

    private final StandardLibrary library;
    private final Options options;
    private final List<Sources> bundles = new ArrayList<>(2);
    private Map<SyntaxTree, Loaded> loaded = new HashMap<>();
    private IdentityHashMap<SourceFile, Sources> owners = new IdentityHashMap<>();
    private Budget budget = Budget.unlimited();
    private final Map<SyntaxTree, BoundFile> keptFiles = new HashMap<>();
    private @Nullable Merges kept;
    private List<Diagnostic> conflicts = List.of();
    private boolean hasReported;
    private Merger merger;
    private @Nullable BoundFile lastFile;

    public Program(StandardLibrary library, Options options, Journal journal) {
        this.names = new Names(this, journal);
        this.aliases = new Aliases(this, journal);
        this.modules = new Modules(this, journal);
        journal.onEveryRollBack(this::clear);
        this.library = library;
        this.options = options;
        this.merger = library.merger;
    }

    /** Brings in a bundle and merges its globals. A second bundle sees none of the first one's names. */
    public void add(Sources sources) {
        if (bundles.isEmpty()) {
            budget = sources.job().budget();
            merger = kept != null ? kept.merger : new Merger(library.merger, aliases::resolve, budget, this::report);
        }
        bundles.add(sources);
        for (ProjectFile file : sources.project().files()) {
            // What is parsed for a JSON file is not its text, so nothing is reported there.
            if (file.isJson()) loaded.put(file.bound().tree(), new Loaded(file.bound(), sources));
            else include(file.bound(), sources);
        }
        Linker linker = new Linker(this, sources, merger);
        linker.reportFaults();
        int first = sources.reported().size();
        if (kept == null) linker.merge();
        else linker.restore(kept.globals, kept.conflicts);
        conflicts =
                List.copyOf(sources.reported().subList(first, sources.reported().size()));
    }

    /** Keeps the merges of the one bundle. Each later bundle must have the same files that add to globals or to modules. */
    public void keep() {
        loaded.forEach((tree, each) -> keptFiles.put(tree, each.file));
        kept = new Merges(merger, bundles.get(0).globals, conflicts);
    }

    /** Makes known an earlier version of one of a bundle's files. Nothing is reported in it. */
    public void includeEarlier(ProjectFile file, Sources sources) {
        loaded.put(file.bound().tree(), new Loaded(file.bound(), sources));
        sources.addEarlier(file);
    }

    /** Whether any error was met, in a file that is reported on or not. */
    public boolean hasReported() {
        return hasReported;
    }

    /** Makes a file known that declares no global. */
    public void include(BoundFile file, Sources sources) {
        loaded.put(file.tree(), new Loaded(file, sources));
        owners.put(file.source(), sources);
    }

    private void clear() {
        bundles.clear();
        loaded = new HashMap<>();
        owners = new IdentityHashMap<>();
        merger = library.merger;
        lastFile = null;
        conflicts = List.of();
        hasReported = false;
    }

    public boolean has(Flag flag) {
        return options.has(flag);
    }

    public Options options() {
        return options;
    }

    /** The file around a node as its project has it. Null in the library, and in text that is no file. */
    public @Nullable ProjectFile projectFileOf(Node node) {
        Sources sources = sourcesOf(node);
        return sources == null ? null : sources.fileOf(node);
    }

    public Budget budget() {
        return budget;
    }

    /** Reports to the bundle that holds the place. Nothing is reported in the library. */
    public void report(Diagnostic diagnostic) {
        hasReported = true;
        Sources owner = owners.get(diagnostic.span().file());
        if (owner == null) return;
        budget.retain(200);
        owner.reported().add(diagnostic);
    }

    public void error(Node at, TsError problem, String message) {
        report(TsError.at(at.span(), problem, message));
    }

    /** Whether further errors will only be counted, so that reasons and suggestions are wasted on them. */
    public boolean isFull() {
        return !bundles.isEmpty() && bundles.get(0).isFull();
    }

    public BoundFile fileOf(Node node) {
        SyntaxTree tree = node.tree();
        if (lastFile != null && lastFile.tree().equals(tree)) return lastFile;
        Loaded own = loaded.get(tree);
        lastFile =
                own != null ? own.file : Objects.requireNonNull(library.files.getOrDefault(tree, keptFiles.get(tree)));
        return lastFile;
    }

    public boolean isInLibrary(Node node) {
        return !loaded.containsKey(node.tree());
    }

    /** The bundle that a node belongs to. The library sees the first. */
    @Nullable
    Sources sourcesOf(@Nullable Node node) {
        Loaded own = node == null || bundles.size() < 2 ? null : loaded.get(node.tree());
        return own != null ? own.sources : bundles.isEmpty() ? null : bundles.get(0);
    }

    /** What a declaration declares, with all that merges with it. {@link #unknown} if it declares nothing. */
    public Symbol symbolOf(Node declaration) {
        Symbol symbol = fileOf(declaration).symbolOf(declaration);
        return symbol == null ? unknown : merger.merged(symbol);
    }

    public Symbol merged(Symbol symbol) {
        return merger.merged(symbol);
    }

    public @Nullable Symbol parentOf(Symbol symbol) {
        Symbol parent = symbol.parent();
        return parent == null ? null : merger.merged(parent);
    }

    /** A global as some place sees it, with any meaning. */
    public @Nullable Symbol global(String name, @Nullable Node place) {
        Symbol found = declaredGlobal(name, sourcesOf(place));
        return found != null ? found : library.fallbacks.get(name);
    }

    @Nullable
    Symbol declaredGlobal(String name, @Nullable Sources sources) {
        Symbol found = sources == null ? null : sources.globals.get(name);
        if (found == null) found = library.globals.get(name);
        if (found != null) return merger.merged(found);
        return name.equals("undefined") ? undefined : name.equals("globalThis") ? globalThis : null;
    }

    public Map<String, Symbol> globals(@Nullable Node place) {
        Map<String, Symbol> all = new LinkedHashMap<>();
        globalTables(place).forEach(all::putAll);
        all.replaceAll((name, symbol) -> merger.merged(symbol));
        all.put(globalThis.name(), globalThis);
        budget.spend(all.size());
        return all;
    }

    /** A later table's names replace an earlier one's. */
    List<Map<String, Symbol>> globalTables(@Nullable Node place) {
        Sources sources = sourcesOf(place);
        return List.of(library.fallbacks, library.globals, sources == null ? Map.of() : sources.globals);
    }
}
