package dev.tenon.rask.resolve;

import dev.tenon.diagnostic.Code;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.rask.model.Definition;
import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Namespace;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Sighting;
import dev.tenon.rask.model.Symbol;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.Unit;
import dev.tenon.rask.syntax.Ident;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Looks up top-level names: a package's own, then its imports, then the library's. */
public final class Names {
    private static final Pattern UNSUPPORTED_FAMILIES = Pattern.compile("Atomic\\w*|[fiu](?:8|16|32|64)x\\d+");

    final Imports imports;
    private final Program program;

    Names(Program program) {
        this.program = program;
        this.imports = new Imports(program);
    }

    /** Null if there is no such name. The use of a library name that is not checked is reported here. */
    public @Nullable Symbol find(Unit unit, Ident name) {
        return noting(unit, name, peek(unit, name.text()));
    }

    /** Like {@link #find}, but a function, constant or package does not hide a type of the library. */
    @Nullable
    Symbol findType(Unit unit, Ident name) {
        Symbol own = inPackage(unit.namespace(), name.text());
        if (own instanceof TypeDef || own instanceof Symbol.Opaque) return noting(unit, name, own);
        Symbol builtin = inPrelude(unit, name.text());
        return builtin != null ? noting(unit, name, builtin) : own;
    }

    /** Like {@link #findType}, with the built-in traits before the library's types. */
    @Nullable
    Symbol findTrait(Unit unit, Ident name) {
        Symbol own = inPackage(unit.namespace(), name.text());
        if (own != null && !(own instanceof Definition definition && definition.isLibrary())) return own;
        String full = switch (name.text()) {
            case "Eq" -> "Equal";
            case "Ord" -> "Comparable";
            case "Clone" -> "Cloneable";
            default -> name.text();
        };
        Symbol builtin = program.library.traits.declared.get(full);
        return builtin != null ? builtin : findType(unit, name);
    }

    /** Like {@link #find}, but reports nothing. */
    public @Nullable Symbol peek(Unit unit, String name) {
        Symbol own = inPackage(unit.namespace(), name);
        return own != null ? own : inPrelude(unit, name);
    }

    boolean isType(Unit unit, String name) {
        Symbol own = inPackage(unit.namespace(), name);
        return own instanceof TypeDef || own instanceof Symbol.Opaque || inPrelude(unit, name) != null;
    }

    private @Nullable Symbol noting(Unit unit, Ident name, @Nullable Symbol symbol) {
        if (symbol != Symbol.Opaque.UNSUPPORTED) return symbol;
        program.reporter.unsupported(unit.span(name), "the library's " + Reporter.quote(name.text()));
        return Symbol.Opaque.UNKNOWN;
    }

    private @Nullable Symbol inPackage(Namespace namespace, String name) {
        Symbol symbol = namespace.declared.get(name);
        if (symbol == null) symbol = namespace.imported.get(name);
        for (int i = 0; symbol == null && i < namespace.globs.size(); i++) {
            program.budget.spend();
            symbol = publicName(namespace.globs.get(i), name);
        }
        return symbol;
    }

    private @Nullable Symbol inPrelude(Unit unit, String name) {
        Symbol symbol = program.library.prelude.declared.get(name);
        if (symbol instanceof TypeDef def && def.isMarked("internal") && !unit.namespace().library) return null;
        return symbol == null && UNSUPPORTED_FAMILIES.matcher(name).matches() ? Symbol.Opaque.UNSUPPORTED : symbol;
    }

    /** What other packages find under a name, or null. */
    public @Nullable Symbol publicName(Namespace namespace, String name) {
        Symbol symbol = namespace.declared.get(name);
        if (symbol != null && !(symbol instanceof Definition definition && !definition.isPublic())) return symbol;
        Namespace.Import export = namespace.exports.get(name);
        return export == null ? null : imports.resolve(export.unit(), export.syntax());
    }

    /** A name inside a package or module. One that is missing or hidden is reported, and is unknown. */
    public Symbol member(Unit unit, Namespace namespace, Ident name, Code missing) {
        program.probes.see(unit, name, () -> new Sighting.InPackage(namespace));
        Symbol symbol = publicName(namespace, name.text());
        if (symbol == null && namespace.library)
            symbol = libraryName(unit, namespace, name.text(), missing == RaskCode.UNKNOWN_IMPORT);
        symbol = noting(unit, name, symbol);
        if (symbol != null) return symbol;
        String message = (namespace.library ? "the module " : "the package ") + Reporter.quote(namespace.name)
                + " has no " + Reporter.quote(name.text());
        if (namespace.declared.get(name.text()) instanceof Definition hidden) {
            Diagnostic error = Diagnostic.error(
                    RaskCode.NOT_VISIBLE,
                    unit.span(name),
                    Reporter.quote(hidden.name) + " is not public in the package " + Reporter.quote(namespace.name));
            program.reporter.add(hidden.relate(error));
        } else if (namespace.library && unit.older())
            program.reporter.add(Diagnostic.unsupported(unit.span(name), message + " today, so this is not checked"));
        else if (!namespace.incomplete)
            program.reporter.misspelt(missing, unit.span(name), message, () -> List.of(publicNames(namespace)));
        return Symbol.Opaque.UNKNOWN;
    }

    /** Library types are reached through any module, and an import may name anything that the library has. */
    private @Nullable Symbol libraryName(Unit unit, Namespace module, String name, boolean importing) {
        Symbol symbol = inPrelude(unit, name);
        if (symbol instanceof FuncDef && !importing && !module.name.equals("async")) return null;
        if (symbol != null || !importing) return symbol;
        for (Namespace other : program.library.modules.values())
            if (other.declared.containsKey(name)) return other.declared.get(name);
        return program.library.traits.declared.get(name);
    }

    public List<String> publicNames(Namespace namespace) {
        program.budget.spend(namespace.declared.size());
        List<String> names = new ArrayList<>(namespace.exports.keySet());
        namespace.declared.forEach((name, symbol) -> {
            if (!(symbol instanceof Definition definition) || definition.isPublic()) names.add(name);
        });
        return names;
    }

    /** Reports a name that is not there, unless its package has parts that could not be read. */
    public void missing(Unit unit, Ident name, Code code, String kind, Collection<String> nearby) {
        Namespace namespace = unit.namespace();
        if (namespace.incomplete
                || namespace.hasUnknownGlob
                || namespace.globs.stream().anyMatch(glob -> glob.incomplete)) return;
        String quoted = Reporter.quote(name.text());
        if (program.library.modules.containsKey(name.text())
                || program.packages.find(List.of(name), namespace) != null) {
            program.reporter.add(Diagnostic.error(code, unit.span(name), quoted + " is used without being imported")
                    .withFix(Fix.of("Import " + quoted, unit.file().span(0, 0), "import " + name.text() + "\n")));
            return;
        }
        program.reporter.misspelt(
                code,
                unit.span(name),
                "there is no " + kind + " " + quoted,
                () -> candidates(unit, name.text(), code, nearby));
    }

    /** The names that could stand in the place of a missing one. In an expression, the first letter tells a type from a value. */
    private List<Collection<String>> candidates(Unit unit, String missing, Code code, Collection<String> nearby) {
        Predicate<String> alike =
                name -> code != RaskCode.UNDEFINED_NAME || Ident.isCapitalised(name) == Ident.isCapitalised(missing);
        List<Collection<String>> groups = new ArrayList<>();
        groups.add(nearby.stream().limit(Reporter.MOST_CANDIDATES).filter(alike).toList());
        Map<String, Symbol> traits = code == RaskCode.UNKNOWN_TRAIT ? program.library.traits.declared : Map.of();
        for (Map<String, Symbol> symbols :
                List.of(unit.namespace().declared, unit.namespace().imported, program.library.prelude.declared, traits))
            groups.add(symbols.entrySet().stream()
                    .limit(Reporter.MOST_CANDIDATES)
                    .filter(entry -> suits(entry.getValue(), code))
                    .map(Map.Entry::getKey)
                    .filter(alike)
                    .toList());
        return groups;
    }

    private static boolean suits(Symbol symbol, Code code) {
        if (!(symbol instanceof TypeDef def))
            return code == RaskCode.UNDEFINED_NAME && symbol != Symbol.Opaque.UNSUPPORTED;
        return !def.isMarked("internal") && (def.form == TypeDef.Form.TRAIT) == (code == RaskCode.UNKNOWN_TRAIT);
    }

    /** A name that is not in scope, but may be a module that the older edition uses without importing it. */
    public @Nullable Namespace implicitModule(Unit unit, String name) {
        return unit.older() ? program.library.modules.get(name) : null;
    }
}
