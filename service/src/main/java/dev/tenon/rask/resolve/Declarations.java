package dev.tenon.rask.resolve;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.rask.model.ConstDef;
import dev.tenon.rask.model.Definition;
import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Namespace;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Symbol;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.Unit;
import dev.tenon.rask.syntax.Decl;
import dev.tenon.rask.syntax.Ident;
import dev.tenon.rask.syntax.ParsedFile;
import java.util.ArrayList;
import java.util.List;

/** The first pass: gives every top-level name its definition, so that the order of declarations never matters. */
final class Declarations {
    record Extend(Unit unit, Decl.Extend syntax) {}

    final List<Definition> definitions = new ArrayList<>();
    final List<Extend> extensions = new ArrayList<>();
    final List<Namespace.Import> imports = new ArrayList<>();
    final List<Program.Script> scripts = new ArrayList<>();
    private final Reporter reporter;

    Declarations(Reporter reporter) {
        this.reporter = reporter;
    }

    void declare(Unit unit, ParsedFile file) {
        for (Decl decl : file.declarations()) {
            if (decl instanceof Decl.Func func) define(new FuncDef(unit, func));
            else if (decl instanceof Decl.OfType type) type(unit, type);
            else if (decl instanceof Decl.Const constant) define(new ConstDef(unit, constant));
            else if (decl instanceof Decl.Extend extend) extensions.add(new Extend(unit, extend));
            else if (decl instanceof Decl.Script script)
                scripts.add(new Program.Script(unit, script.body(), script.test()));
            else if (decl instanceof Decl.Import imported) {
                Namespace.Import written = new Namespace.Import(unit, imported);
                imports.add(written);
                if (imported.exported() && !imported.glob())
                    unit.namespace().exports.put(imported.name().text(), written);
            } else if (decl instanceof Decl.ForeignImport foreign) {
                reporter.unsupported(unit.span(foreign), "what 'import c' brings");
                unit.namespace().imported.put(foreign.name().text(), Symbol.Opaque.UNKNOWN);
            }
        }
    }

    private void type(Unit unit, Decl.OfType type) {
        Ident name = type.name();
        if (type instanceof Decl.Struct struct
                && (struct.union() || struct.header().attributes().contains("binary"))) {
            reporter.unsupported(unit.span(name), struct.union() ? "a 'union'" : "a '@binary' struct");
            unit.namespace().declared.put(name.text(), Symbol.Opaque.UNKNOWN);
            return;
        }
        if (TypeResolver.isParameterName(name.text()) && !unit.older())
            reporter.error(
                    RaskCode.RESERVED_NAME,
                    unit.span(name),
                    Reporter.quote(name.text()) + " cannot name a type: a single capital letter is a type parameter");
        define(new TypeDef(unit, type));
    }

    private void define(Definition definition) {
        definitions.add(definition);
        if (definition.unit.namespace().declared.put(definition.name, definition) instanceof Definition earlier)
            reporter.add(Diagnostic.warning(
                            CommonCode.DUPLICATE_DECLARATION,
                            definition.span,
                            Reporter.quote(definition.name) + " is declared twice; this one counts")
                    .withRelated(earlier.span, "the earlier declaration is here"));
    }
}
