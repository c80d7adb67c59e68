package dev.tenon.rask.resolve;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.rask.model.Definition;
import dev.tenon.rask.model.Namespace;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Sighting;
import dev.tenon.rask.model.Symbol;
import dev.tenon.rask.model.Unit;
import dev.tenon.rask.syntax.Decl;
import dev.tenon.rask.syntax.Ident;
import dev.tenon.source.Span;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Resolves imports and exports. An export is followed when it is first needed, so packages may form cycles. */
final class Imports {
    private final Program program;
    private final IdentityHashMap<Decl.Import, Symbol> resolved = new IdentityHashMap<>();
    private final Set<Decl.Import> underway = Collections.newSetFromMap(new IdentityHashMap<>());

    Imports(Program program) {
        this.program = program;
    }

    void bind(Unit unit, Decl.Import syntax) {
        Symbol symbol = resolve(unit, syntax);
        Namespace namespace = unit.namespace();
        if (!syntax.glob()) namespace.imported.put(syntax.name().text(), symbol);
        else if (symbol instanceof Namespace source) namespace.globs.add(source);
        else {
            namespace.hasUnknownGlob = true;
            if (symbol instanceof Definition)
                program.reporter.error(
                        RaskCode.UNKNOWN_IMPORT,
                        unit.span(syntax.name()),
                        Reporter.quote(syntax.name().text()) + " is not a package");
        }
    }

    Symbol resolve(Unit unit, Decl.Import syntax) {
        Symbol known = resolved.get(syntax);
        if (known != null) return known;
        if (!underway.add(syntax)) {
            program.reporter.error(
                    RaskCode.UNKNOWN_IMPORT,
                    unit.span(syntax.name()),
                    Reporter.quote(syntax.name().text()) + " is exported in a circle, and declared nowhere");
            return Symbol.Opaque.UNKNOWN;
        }
        program.budget.enter();
        Symbol symbol = follow(unit, syntax);
        program.budget.leave();
        underway.remove(syntax);
        resolved.put(syntax, symbol);
        return symbol;
    }

    private Symbol follow(Unit unit, Decl.Import syntax) {
        List<Ident> path = syntax.path();
        program.probes.see(unit, path.get(0), () -> new Sighting.Imported(program.packages.lastNames()));
        for (int length = path.size(); length > 0; length--) {
            Namespace found = program.packages.find(path.subList(0, length), unit.namespace());
            if (found != null) return members(unit, found, path.subList(length, path.size()));
        }
        Ident first = path.get(0);
        if (syntax.exported()) {
            Symbol own = unit.namespace()
                    .declared
                    .getOrDefault(first.text(), unit.namespace().imported.get(first.text()));
            if (own != null) return members(unit, own, path.subList(1, path.size()));
        }
        int module = first.text().equals("std")
                        && path.size() > 1
                        && !path.get(1).text().equals("exit")
                ? 1
                : 0;
        Namespace library = program.library.modules.get(path.get(module).text());
        if (library != null) return members(unit, library, path.subList(module + 1, path.size()));
        Span span = unit.file().span(first.start(), path.get(module).end());
        program.reporter.add(
                Diagnostic.unsupported(
                        span,
                        "the module " + Reporter.quote(span.text())
                                + " is neither in the bundle nor a checked part of the library, so what comes from it is not checked"));
        return Symbol.Opaque.UNKNOWN;
    }

    private Symbol members(Unit unit, Symbol first, List<Ident> rest) {
        Symbol symbol = first;
        for (Ident name : rest) {
            if (symbol instanceof Namespace namespace)
                symbol = program.names.member(unit, namespace, name, RaskCode.UNKNOWN_IMPORT);
            else if (symbol instanceof Definition definition) {
                program.reporter.error(
                        RaskCode.UNKNOWN_IMPORT,
                        unit.span(name),
                        Reporter.quote(definition.name) + " is not a package, so nothing can be imported from it");
                return Symbol.Opaque.UNKNOWN;
            }
        }
        return symbol;
    }
}
