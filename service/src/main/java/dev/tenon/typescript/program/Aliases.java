package dev.tenon.typescript.program;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.types.model.Journal;
import dev.tenon.types.model.Table;
import dev.tenon.typescript.binding.Assigned;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.ArrayLiteral;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.ClassExpression;
import dev.tenon.typescript.syntax.CommonJs;
import dev.tenon.typescript.syntax.DefaultImport;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.ExportSpecifier;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportDeclaration;
import dev.tenon.typescript.syntax.ImportEqualsDeclaration;
import dev.tenon.typescript.syntax.ImportSpecifier;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ShorthandProperty;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows imports and re-exports to what they name. */
public final class Aliases {
    private final Program program;
    private final Table<Symbol, Symbol> targets;
    private final Table<Symbol, Node> typeOnly;
    private final List<Symbol> open = new ArrayList<>();
    private final Set<Symbol> openSet = new HashSet<>();
    private int cycleStart = Integer.MAX_VALUE;

    Aliases(Program program, Journal journal) {
        this.program = program;
        this.targets = journal.table();
        this.typeOnly = journal.table();
    }

    /** The symbol itself, unless it is nothing but an alias. A broken alias gives {@link Program#unknown}. */
    public Symbol resolve(Symbol symbol) {
        Symbol merged = program.merged(symbol);
        return merged.meanings() == Meaning.ALIAS ? target(merged) : merged;
    }

    /** The symbol with one of these meanings that this one is or leads to, or null. */
    public @Nullable Symbol resolve(Symbol symbol, int meaning) {
        Symbol current = program.merged(symbol);
        Set<Symbol> seen = null;
        while (!current.has(meaning)) {
            if (!current.has(Meaning.ALIAS)) return null;
            if (current.meanings() != Meaning.ALIAS) {
                if (seen == null) seen = new HashSet<>();
                if (!seen.add(current)) return null;
            }
            current = target(current);
        }
        return current;
    }

    /** Where an alias leads, even if the same name also declares something of its own. */
    public Symbol target(Symbol alias) {
        Symbol known = targets.get(alias);
        if (known != null) return program.merged(known);
        if (!openSet.add(alias)) {
            cycleStart = Math.min(cycleStart, open.indexOf(alias));
            return program.unknown;
        }
        Node declaration = declarationOf(alias);
        int position = open.size();
        open.add(alias);
        Symbol target;
        boolean circular;
        boolean reentered;
        try {
            program.budget().enter();
            Symbol next = next(alias, declaration);
            target = resolve(next);
            Node restriction = isTypeOnly(declaration)
                    ? declaration
                    : program.merged(next).has(Meaning.VALUE) ? null : typeOnly.get(program.merged(next));
            if (restriction == null) restriction = throughAssignment(declaration);
            if (restriction != null && typeOnly.get(alias) == null) typeOnly.put(alias, restriction);
            program.budget().leave();
        } finally {
            open.remove(position);
            openSet.remove(alias);
            circular = cycleStart <= position;
            reentered = cycleStart == position;
            if (cycleStart >= position) cycleStart = Integer.MAX_VALUE;
        }
        if (reentered)
            program.error(
                    declaration,
                    ModuleError.CIRCULAR_IMPORT,
                    "'" + alias.name() + "' is defined as an alias of itself");
        targets.put(alias, circular ? program.unknown : target);
        return circular ? program.unknown : target;
    }

    /** A module that assigns what it imported as a type passes that on to whoever imports the whole of it. */
    private @Nullable Node throughAssignment(Node declaration) {
        StringLiteral specifier = specifierOf(declaration);
        Symbol module = specifier == null ? null : program.modules.resolve(specifier);
        Symbol assigned = module == null ? null : module.exports().get(Symbol.EXPORT_EQUALS);
        return assigned == null ? null : typeOnly.get(assigned);
    }

    /** The {@code import type} or {@code export type} on an alias's way, which forbids its use as a value; or null. */
    public @Nullable Node typeOnlyDeclaration(Symbol symbol) {
        if (!symbol.has(Meaning.ALIAS) || symbol.has(Meaning.VALUE)) return null;
        target(symbol);
        return typeOnly.get(symbol);
    }

    /** The import or export that makes a symbol an alias. */
    public static Node declarationOf(Symbol alias) {
        for (Node node : alias.declarations()) {
            if (node instanceof BinaryExpression
                    || node instanceof ShorthandProperty
                    || CommonJs.importedBy(node) != null) return node;
            switch (node.kind()) {
                case DEFAULT_IMPORT,
                        NAMESPACE_IMPORT,
                        IMPORT_SPECIFIER,
                        NAMESPACE_EXPORT,
                        EXPORT_SPECIFIER,
                        IMPORT_EQUALS_DECLARATION,
                        EXPORT_ASSIGNMENT,
                        GLOBAL_EXPORT_DECLARATION -> {
                    return node;
                }
                default -> {}
            }
        }
        throw new IllegalArgumentException(alias + " is no alias");
    }

    public static boolean isTypeOnly(Node declaration) {
        return (declaration instanceof ImportSpecifier imported && imported.typeOnly())
                || (declaration instanceof ExportSpecifier exported && exported.typeOnly())
                || (declaration instanceof ImportEqualsDeclaration equals && equals.typeOnly())
                || (declaration.parent() instanceof ImportDeclaration imports && imports.typeOnly())
                || (declaration.parent() instanceof ExportDeclaration exports && exports.typeOnly());
    }

    /** The module that an import or export takes its names from, as it is written. */
    public static @Nullable StringLiteral specifierOf(Node declaration) {
        if (declaration instanceof VariableLike) return CommonJs.importedBy(declaration);
        if (declaration instanceof ImportEqualsDeclaration equals)
            return equals.reference() instanceof StringLiteral name ? name : null;
        if (declaration.parent() instanceof ImportDeclaration imports) return imports.module();
        return declaration.parent() instanceof ExportDeclaration exports ? exports.module() : null;
    }

    /** The module that an alias imports as a whole, before any {@code export =} is followed. Null for any other alias. */
    public @Nullable Symbol moduleImportedBy(Symbol alias) {
        Node declaration = declarationOf(alias);
        StringLiteral specifier = specifierOf(declaration);
        boolean isWhole = declaration instanceof VariableLike
                ? specifier != null && CommonJs.importedName(declaration) == null
                : !(declaration instanceof ImportSpecifier || declaration instanceof ExportSpecifier);
        Symbol module = specifier == null || !isWhole ? null : program.modules.resolve(specifier);
        return module != null
                        && (!(declaration instanceof DefaultImport) || program.modules.isOwnDefault(module, specifier))
                ? module
                : null;
    }

    /** One step along the way. */
    private Symbol next(Symbol alias, Node declaration) {
        StringLiteral specifier = specifierOf(declaration);
        if (specifier == null) return local(declaration);
        Symbol module = program.modules.resolve(specifier);
        if (module == null) return program.unknown;
        if (declaration instanceof VariableLike && CommonJs.importedName(declaration) instanceof Expression key)
            return named(alias, module, Objects.requireNonNull(Nodes.nameText(key)), key, declaration, specifier);
        if (declaration instanceof DefaultImport imported)
            return member(alias, module, Symbol.DEFAULT, imported.name(), specifier);
        if (declaration instanceof ImportSpecifier imported)
            return member(alias, module, imported.imported().text(), imported.imported(), specifier);
        if (declaration instanceof ExportSpecifier exported)
            return member(alias, module, exported.local().text(), exported.local(), specifier);
        return program.modules.valueOf(module);
    }

    private Symbol local(Node declaration) {
        if (declaration instanceof ExportSpecifier exported) return listed(exported.local());
        if (declaration instanceof ImportEqualsDeclaration equals) {
            return program.names.entity(
                    equals.reference(), equals.reference() instanceof Identifier ? Meaning.NAMESPACE : Meaning.ANY);
        }
        Expression assigned = Assigned.valueOf(declaration);
        if (assigned != null) {
            Symbol named = assigned instanceof ClassExpression
                    ? program.symbolOf(assigned)
                    : program.names.findEntity(assigned, Meaning.VALUE);
            // A variable that can change is exported with the type that it has at that point.
            boolean isFixed = named != null
                    && (!named.has(Meaning.VARIABLE)
                            || (named.valueDeclaration() instanceof VariableDeclaration variable
                                    && variable.variableKind().isConstant()
                                    && !(variable.initializer() instanceof ArrayLiteral)));
            return named != null && isFixed
                    ? named
                    : Symbol.of(program.symbolOf(declaration).name(), Meaning.PROPERTY, declaration);
        }
        if (!(declaration instanceof ExportAssignment export))
            return program.modules.valueOf(program.symbolOf(declaration.tree().root()));
        Expression value = export.expression();
        if (value instanceof ClassExpression) return program.symbolOf(value);
        if (value instanceof Identifier name) return withExportedTwin(program.names.resolve(name, Meaning.ANY), name);
        Symbol named = program.names.findEntity(value, Meaning.ANY);
        return named != null ? named : Symbol.of(Symbol.DEFAULT, Meaning.PROPERTY, export);
    }

    /** A type and a value of one name are two symbols if only one of them is exported. */
    private Symbol withExportedTwin(Symbol local, Identifier name) {
        Symbol module = program.fileOf(name).module();
        Symbol twin = module == null ? null : module.exports().get(name.text());
        boolean areApart = twin != null
                && !twin.equals(local)
                && ((twin.meanings() | local.meanings()) & (Meaning.ALIAS | Meaning.CLASS | Meaning.NAMESPACE)) == 0;
        return twin != null && areApart ? Symbol.joining(name.text(), List.of(local, twin)) : local;
    }

    private Symbol listed(Identifier name) {
        Symbol found = program.names.resolve(name, Meaning.ANY | Meaning.ALIAS);
        Node place = found.declarations().isEmpty()
                ? null
                : Nodes.rootDeclaration(found.declarations().get(0));
        Node holder = place == null
                ? null
                : place instanceof VariableDeclaration ? place.parent().parent() : place.parentOrNull();
        if (found.equals(program.undefined)
                || found.equals(program.globalThis)
                || (holder instanceof SourceFileNode && program.fileOf(holder).module() == null)) {
            program.error(
                    name,
                    ModuleError.GLOBAL_EXPORTED,
                    "'" + name.text() + "' is a global, and a module can export only what it declares or imports");
        }
        return found;
    }

    private Symbol member(Symbol alias, Symbol module, String name, Identifier place, StringLiteral specifier) {
        if (name.equals(Symbol.DEFAULT) && program.modules.isOwnDefault(module, specifier))
            return program.modules.valueOf(module);
        return named(alias, module, name, place, place.parent(), specifier);
    }

    private Symbol named(
            Symbol alias, Symbol module, String name, Node place, Node declaration, StringLiteral specifier) {
        Symbol whole = program.modules.valueOf(module);
        if (whole.equals(program.unknown)) return whole;
        Symbol found = program.modules.export(whole, name);
        if (found == null && !whole.equals(module)) found = program.modules.export(module, name);
        // A property of the assigned value and a type of the same name are imported together.
        if (found != null
                && !whole.equals(module)
                && whole.has(Meaning.VARIABLE | Meaning.PROPERTY)
                && resolve(found, Meaning.VALUE) == null)
            return Symbol.joining(name, List.of(resolve(found), Symbol.of(name, Meaning.PROPERTY, declaration)));
        if (found != null) {
            Node star = program.modules.typeOnlyStar(whole, name);
            if (star != null) typeOnly.put(alias, star);
            return found;
        }
        // The properties of a value that a module assigns can be imported too. Only its type can say whether this is
        // one.
        if (whole.has(Meaning.VALUE & ~Meaning.VALUE_MODULE)) return Symbol.of(name, Meaning.PROPERTY, declaration);
        if (!name.isEmpty()) reportMissing(whole, name, place, specifier);
        return program.unknown;
    }

    private void reportMissing(Symbol module, String name, Node place, StringLiteral specifier) {
        String from = "'" + specifier.value() + "'";
        Node declaration = module.declarations().get(0);
        Symbol local = declaration instanceof SourceFileNode
                ? program.fileOf(declaration).topScope().get(name)
                : null;
        Diagnostic error;
        if (place.parent() instanceof DefaultImport imported) {
            String text = imported.name().text();
            boolean named = program.modules.export(module, text) != null;
            error = missing(
                    place,
                    named ? ModuleError.DEFAULT_FOR_NAMED_EXPORT : ModuleError.NO_DEFAULT_EXPORT,
                    from + " has no default export");
            if (named
                    && place.parent().parent() instanceof ImportDeclaration imports
                    && imports.specifiers().isEmpty()
                    && imports.namespaceImport() == null) {
                error = error.withFix(Fix.of("Import '" + text + "' by name", place.span(), "{ " + text + " }"));
            }
        } else if (local != null) {
            error = missing(
                            place,
                            ModuleError.DECLARED_BUT_NOT_EXPORTED,
                            from + " declares '" + name + "' but does not export it")
                    .withRelated(
                            Nodes.nameOrSelf(local.declarations().get(0)).span(), "'" + name + "' is declared here");
        } else {
            String nearest = program.isFull()
                    ? null
                    : Spelling.nearest(name, program.modules.exportsOf(module).keySet());
            TsError problem = nearest != null
                    ? ModuleError.EXPORT_MISSPELT
                    : module.exports().containsKey(Symbol.DEFAULT)
                            ? ModuleError.NAMED_FOR_DEFAULT_EXPORT
                            : ModuleError.UNKNOWN_EXPORT;
            error = missing(place, problem, from + " has no export '" + name + "'")
                    .suggesting(nearest);
        }
        program.report(error);
    }

    private static Diagnostic missing(Node place, TsError problem, String message) {
        return TsError.at(place.span(), problem, message);
    }
}
