package dev.tenon.typescript.program;

import dev.tenon.types.model.Journal;
import dev.tenon.types.model.Table;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.resolve.ModuleFormat;
import dev.tenon.typescript.resolve.ModuleResolver;
import dev.tenon.typescript.resolve.Resolution;
import dev.tenon.typescript.resolve.StarPatterns;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.ExportSpecifier;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.NamespaceExport;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.StringLiteral;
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

/** The module that a specifier names, and what a module exports. */
public final class Modules {
    /** A module's exports, and the names among them that came only through {@code export type *}. */
    private record Exports(Map<String, Symbol> symbols, Map<String, Node> typeOnly) {}

    private record Ambiguity(
            String name, Symbol first, Symbol second, ExportDeclaration firstStar, ExportDeclaration secondStar) {}

    private final Program program;
    private final Deque<Ambiguity> ambiguous = new ArrayDeque<>();
    private final Table<Node, Optional<Symbol>> resolved;
    private final Table<Symbol, Exports> exports;
    private final Specifiers specifiers;

    Modules(Program program, Journal journal) {
        this.resolved = journal.table();
        this.exports = journal.table();
        journal.onEveryRollBack(ambiguous::clear);
        this.program = program;
        this.specifiers = new Specifiers(program);
    }

    void forgetExports() {
        exports.clear();
    }

    /** The module, or null if it is missing, which is reported, or declared without a body, which makes all of it any. */
    public @Nullable Symbol resolve(StringLiteral specifier) {
        Optional<Symbol> known = resolved.get(specifier);
        if (known == null) {
            known = Optional.ofNullable(find(specifier));
            resolved.put(specifier, known);
            Sources sources = program.sourcesOf(specifier);
            if (sources != null && known.isEmpty()) specifiers.reportMissing(specifier, sources);
            else if (sources != null && isFile(known.orElseThrow())) specifiers.check(specifier, sources);
        }
        Symbol module = known.orElse(null);
        if (module == null
                || (module.valueDeclaration() instanceof ModuleDeclaration declaration && !declaration.hasBody()))
            return null;
        return program.merged(module);
    }

    private static boolean isFile(Symbol module) {
        return module.declarations().get(0) instanceof SourceFileNode;
    }

    @Nullable
    Symbol find(StringLiteral specifier) {
        Sources sources = program.sourcesOf(specifier);
        return sources == null ? null : find(specifier.value(), sources.resolutionOf(specifier), sources);
    }

    /** A module that a file imports without saying so, such as the runtime of its JSX. Null if it is missing. */
    public @Nullable Symbol implied(Node place, String name) {
        Sources sources = program.sourcesOf(place);
        ProjectFile file = program.projectFileOf(place);
        Resolution resolution = file == null ? null : file.implied().get(name);
        Symbol module = sources == null || resolution == null ? null : find(name, resolution, sources);
        return module == null ? null : program.merged(module);
    }

    private @Nullable Symbol find(String name, Resolution resolution, Sources sources) {
        Symbol ambient = ModuleResolver.isRelative(name) ? null : program.declaredGlobal('"' + name + '"', sources);
        if (ambient != null) return ambient;
        BoundFile file = sources.fileAt(resolution.path());
        if (file != null) return file.module();
        StarPatterns.Match<Symbol> wildcard = sources.wildcardModules.best(name, program.budget());
        return wildcard == null ? null : wildcard.value();
    }

    /** What the module stands for as a whole: the target of its {@code export =}, or else itself. */
    public Symbol valueOf(Symbol module) {
        Symbol assigned = program.merged(module).exports().get(Symbol.EXPORT_EQUALS);
        return assigned == null ? program.merged(module) : program.aliases.resolve(assigned);
    }

    /** One export of a module, namespace, enum or class. It may be an alias. */
    public @Nullable Symbol export(Symbol container, String name) {
        if (container.equals(program.globalThis)) return program.global(name, null);
        Symbol found = container.exports().get(name);
        if (found == null && container.isExternalModule())
            found = exportsOf(container).get(name);
        return found == null ? null : program.merged(found);
    }

    /** All exports, with those of {@code export *}. Pass each through {@link Aliases#resolve}. */
    public Map<String, Symbol> exportsOf(Symbol container) {
        if (container.equals(program.globalThis)) return program.globals(null);
        return container.isExternalModule() ? gathered(container).symbols : container.exports();
    }

    /** The {@code export type *} through which alone a module exports a name, if any. */
    public @Nullable Node typeOnlyStar(Symbol module, String name) {
        return !module.isExternalModule() || module.exports().containsKey(name)
                ? null
                : gathered(module).typeOnly.get(name);
    }

    private Exports gathered(Symbol module) {
        Exports known = exports.get(module);
        if (known == null) {
            known = gather(module);
            exports.put(module, known);
        }
        return known;
    }

    private Exports gather(Symbol module) {
        List<ExportDeclaration> stars = starsOf(module);
        if (stars.isEmpty()) return new Exports(module.exports(), Map.of());
        Exports all = new Exports(new LinkedHashMap<>(module.exports()), new HashMap<>());
        Map<String, ExportDeclaration> origins = new HashMap<>();
        for (ExportDeclaration star : stars) {
            Exports passed = new Exports(new LinkedHashMap<>(), new HashMap<>());
            collect(star, null, new HashSet<>(Set.of(module)), passed);
            passed.symbols.forEach((name, symbol) -> {
                Symbol earlier = all.symbols.putIfAbsent(name, symbol);
                ExportDeclaration origin = origins.get(name);
                Node typeOnly = passed.typeOnly.get(name);
                if (typeOnly == null) all.typeOnly.remove(name);
                if (earlier == null) {
                    origins.put(name, star);
                    if (typeOnly != null) all.typeOnly.put(name, typeOnly);
                } else if (origin != null && !earlier.equals(symbol)) {
                    ambiguous.add(new Ambiguity(name, earlier, symbol, origin, star));
                }
            });
        }
        program.budget().retain(50L * all.symbols.size());
        return all;
    }

    /** Resolves every module that a file names, and reports a name that two of its {@code export *} give differently. */
    public void check(BoundFile file) {
        // What a doc comment imports is looked for only when it is used.
        for (StringLiteral specifier : file.tree().moduleSpecifiers())
            if (!specifier.has(Modifiers.DOC)) resolve(specifier);
        Symbol module = file.module();
        if (module != null && starsOf(module).size() > 1) gathered(program.merged(module));
        while (!ambiguous.isEmpty()) {
            Ambiguity both = ambiguous.pop();
            if (program.aliases.resolve(both.first).equals(program.aliases.resolve(both.second))) continue;
            String message =
                    "'" + both.name + "' is already exported by an earlier 'export *'; export the one you mean by name";
            program.report(TsError.at(both.secondStar.span(), ModuleError.AMBIGUOUS_STAR_EXPORT, message)
                    .withRelated(both.firstStar.span(), "it is first exported here"));
        }
    }

    private void collect(ExportDeclaration star, @Nullable Node outerTypeOnly, Set<Symbol> seen, Exports into) {
        StringLiteral specifier = star.module();
        Symbol module = specifier == null ? null : resolve(specifier);
        if (module == null || !seen.add(module)) return;
        Node typeOnly = outerTypeOnly == null && star.typeOnly() ? star : outerTypeOnly;
        program.budget().enter();
        program.budget().spend(module.exports().size());
        module.exports().forEach((name, symbol) -> {
            if (name.equals(Symbol.DEFAULT) || name.equals(Symbol.EXPORT_EQUALS)) return;
            if (into.symbols.putIfAbsent(name, symbol) == null && typeOnly != null) into.typeOnly.put(name, typeOnly);
        });
        for (ExportDeclaration inner : starsOf(module)) collect(inner, typeOnly, seen, into);
        program.budget().leave();
    }

    private List<ExportDeclaration> starsOf(Symbol module) {
        List<ExportDeclaration> stars = new ArrayList<>();
        for (Node declaration : module.declarations()) {
            declaration.forEachChild(statement -> {
                program.budget().spend();
                if (statement instanceof ExportDeclaration export && export.star()) stars.add(export);
            });
        }
        return stars;
    }

    /** Whether Node gives an import only the whole module, as its default: that is so for CommonJS and JSON in an ECMAScript module. */
    public boolean isWrapped(Symbol module, StringLiteral specifier) {
        ProjectFile from = program.projectFileOf(specifier);
        ProjectFile to =
                isFile(module) ? program.projectFileOf(module.declarations().get(0)) : null;
        return from != null
                && to != null
                && from.module().isNode()
                && !from.requires(specifier)
                && to.format() != ModuleFormat.ECMASCRIPT;
    }

    /** Whether a default import gives the whole module, as it does for CommonJS. */
    public boolean isOwnDefault(Symbol module, @Nullable StringLiteral specifier) {
        Node declaration = module.declarations().get(0);
        if (specifier != null && isWrapped(module, specifier)) return true;
        ProjectFile from = specifier == null ? null : program.projectFileOf(specifier);
        ProjectFile to = isFile(module) ? program.projectFileOf(declaration) : null;
        boolean isImported = specifier == null || from == null || !from.requires(specifier);
        if (to != null && to.format() == ModuleFormat.ECMASCRIPT && isImported) return false;
        if (!program.has(Flag.ALLOW_SYNTHETIC_DEFAULT_IMPORTS)) return false;
        if (declaration.tree().isCommonJs()) return !module.exports().containsKey("__esModule");
        if (!declaration.tree().isDeclarationFile() && isFile(module))
            return module.exports().containsKey(Symbol.EXPORT_EQUALS);
        Map<String, Symbol> exported = valueOf(module).exports();
        Symbol byDefault = exported.get(Symbol.DEFAULT);
        return (byDefault == null || !isWrittenAsDefault(byDefault)) && !exported.containsKey("__esModule");
    }

    private static boolean isWrittenAsDefault(Symbol export) {
        return export.declarations().stream()
                .anyMatch(node -> node instanceof ExportAssignment
                        || node instanceof ExportSpecifier
                        || node instanceof NamespaceExport
                        || node.has(Modifiers.DEFAULT));
    }
}
