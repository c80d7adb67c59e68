package dev.tenon.typescript.program;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.ImportDeclaration;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Parser;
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
import java.util.Objects;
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
    private Map<Node, Optional<Symbol>> resolved = new HashMap<>();
    private Map<Symbol, Exports> exports = new HashMap<>();
    private Map<String, Symbol> jsonModules = new HashMap<>();

    Modules(Program program) {
        this.program = program;
    }

    void clear() {
        resolved = new HashMap<>();
        jsonModules = new HashMap<>();
        ambiguous.clear();
        forgetExports();
    }

    void forgetExports() {
        exports = new HashMap<>();
    }

    /** The module, or null if it is missing, which is reported, or declared without a body, which makes all of it any. */
    public @Nullable Symbol resolve(StringLiteral specifier) {
        Optional<Symbol> known = resolved.get(specifier);
        if (known == null) {
            known = Optional.ofNullable(find(specifier));
            resolved.put(specifier, known);
            if (known.isEmpty()) reportMissing(specifier);
            else if (namesDeclarationFile(specifier))
                program.error(
                        specifier,
                        TsCode.INVALID_IMPORT,
                        2846,
                        "a declaration file is imported by that name only with 'import type'");
        }
        Symbol module = known.orElse(null);
        if (module == null
                || (module.valueDeclaration() instanceof ModuleDeclaration declaration && !declaration.hasBody()))
            return null;
        return program.merged(module);
    }

    private static boolean namesDeclarationFile(StringLiteral specifier) {
        String name = specifier.value();
        boolean runs = specifier.parent() instanceof ImportDeclaration imports
                ? !imports.typeOnly() && !imports.sideEffectOnly()
                : specifier.parent() instanceof ExportDeclaration exports && !exports.typeOnly();
        return runs && (name.endsWith(".d.ts") || name.endsWith(".d.mts") || name.endsWith(".d.cts"));
    }

    @Nullable
    Symbol find(StringLiteral specifier) {
        Sources sources = program.sourcesOf(specifier);
        if (sources == null) return null;
        String name = specifier.value();
        Symbol ambient = ModuleFinder.isRelative(name) ? null : program.declaredGlobal('"' + name + '"', sources);
        if (ambient != null) return ambient;
        SourceFile source = sources.fileFor(specifier);
        BoundFile file = source == null ? null : sources.file(source);
        if (file != null) return file.module();
        if (source != null && source.path().endsWith(".json") && program.has(Flag.RESOLVE_JSON_MODULE))
            return json(source, sources);
        StarPattern wildcard = StarPattern.best(sources.wildcardModules.keySet(), name, program.budget());
        return wildcard == null ? null : sources.wildcardModules.get(wildcard.pattern());
    }

    /** JSON is an expression of TypeScript, so a JSON file is read as a module that exports that expression. */
    private Symbol json(SourceFile source, Sources sources) {
        return jsonModules.computeIfAbsent(source.path(), path -> {
            Json.readValue(source, sources.job().diagnostics()::add);
            SyntaxTree tree = Parser.parse(
                    new SourceFile(path, "const json = " + source.text() + "\nexport = json"), program.budget());
            BoundFile file = BoundFile.bind(tree, true, program.budget());
            program.includeSilently(file, sources);
            return Objects.requireNonNull(file.module());
        });
    }

    private void reportMissing(StringLiteral specifier) {
        Sources sources = program.sourcesOf(specifier);
        SourceFile source = sources == null ? null : sources.fileFor(specifier);
        String name = "'" + specifier.value() + "'";
        boolean forEffects =
                specifier.parent() instanceof ImportDeclaration declaration && declaration.sideEffectOnly();
        if (forEffects && (source != null || !program.has(Flag.NO_UNCHECKED_SIDE_EFFECT_IMPORTS))) return;
        if (sources == null || source == null || source.path().endsWith(".json")) {
            program.error(
                    specifier,
                    CommonCode.MODULE_NOT_FOUND,
                    forEffects ? 2882 : 2307,
                    "the module " + name + " is not in the bundle");
        } else if (sources.file(source) != null) {
            program.error(
                    specifier, TsCode.INVALID_IMPORT, 2306, name + " is not a module: it has no import or export");
        } else if (source.path().endsWith(".tsx")) {
            program.report(Diagnostic.unsupported(specifier.span(), name + " is a JSX file, which is not checked"));
        } else if (program.has(Flag.NO_IMPLICIT_ANY)) {
            program.error(
                    specifier,
                    TsCode.UNTYPED_MODULE,
                    7016,
                    name + " is JavaScript with no declaration file, so it has no types");
        }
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
        file.tree().moduleSpecifiers().forEach(this::resolve);
        Symbol module = file.module();
        if (module != null && starsOf(module).size() > 1) gathered(program.merged(module));
        while (!ambiguous.isEmpty()) {
            Ambiguity both = ambiguous.pop();
            if (program.aliases.resolve(both.first).equals(program.aliases.resolve(both.second))) continue;
            String message =
                    "'" + both.name + "' is already exported by an earlier 'export *'; export the one you mean by name";
            program.report(Diagnostic.error(CommonCode.DUPLICATE_EXPORT, both.secondStar.span(), message)
                    .withTsc(2308)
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

    /** Whether a default import gives the whole module, as it does for CommonJS. */
    public boolean isOwnDefault(Symbol module) {
        Node declaration = module.declarations().get(0);
        if (module.exports().containsKey(Symbol.EXPORT_EQUALS)) return true;
        boolean declaredOnly = declaration.tree().isDeclarationFile() || declaration instanceof ModuleDeclaration;
        return declaredOnly
                && !declaration.tree().file().path().endsWith(".mts")
                && !module.exports().containsKey(Symbol.DEFAULT)
                && !module.exports().containsKey("__esModule");
    }
}
