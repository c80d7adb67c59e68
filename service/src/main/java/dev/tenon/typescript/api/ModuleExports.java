package dev.tenon.typescript.api;

import dev.tenon.compat.Entry;
import dev.tenon.compat.Export;
import dev.tenon.compat.NamedType;
import dev.tenon.source.Span;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.program.Aliases;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.program.StandardLibrary;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.ExportSpecifier;
import dev.tenon.typescript.syntax.ImportSpecifier;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lists a module's exports for a comparison of two versions. */
public final class ModuleExports {
    private final Declared declared;
    private final Program program;

    private final Map<Symbol, Map<String, Export>> listed = new HashMap<>();

    public ModuleExports(Declared declared) {
        this.declared = declared;
        this.program = declared.program;
    }

    /**
     * What an entry offers.
     *
     * @param specifier what importers write; null for a script, which offers its globals and the modules that it declares
     */
    public record Offer(@Nullable String specifier, Entry.Exports exports) {}

    /** @param reached the files whose globals count as the entry's */
    public Offer of(BoundFile entry, String specifier, List<BoundFile> reached) {
        Span start = entry.source().span(0, 0);
        Symbol module = entry.module();
        if (module != null) return offer(specifier, program.merged(module), start, reached);
        Map<String, Symbol> own = new LinkedHashMap<>();
        entry.topScope().names().keySet().forEach(name -> {
            Symbol symbol = program.global(name, entry.tree().root());
            if (symbol != null && symbol.declarations().stream().noneMatch(program::isInLibrary)) own.put(name, symbol);
        });
        Symbol only = own.size() == 1 ? own.values().iterator().next() : null;
        if (only != null && only.isExternalModule())
            return offer(only.name().substring(1, only.name().length() - 1), only, start, List.of());
        Map<String, Export> all = new LinkedHashMap<>();
        own.forEach((name, symbol) -> all.put(name, export(symbol, false, start)));
        entry.topScope()
                .names()
                .forEach((name, symbol) -> all.computeIfAbsent(name, unused -> additionTo(name, List.of(symbol))));
        return new Offer(
                null,
                new Entry.Exports(entry.tree().errors().isEmpty() ? Entry.State.KNOWN : Entry.State.PARTLY_KNOWN, all));
    }

    private Offer offer(String specifier, Symbol module, Span start, List<BoundFile> reached) {
        Entry.State state = isWhole(module) ? Entry.State.KNOWN : Entry.State.PARTLY_KNOWN;
        return new Offer(specifier, new Entry.Exports(state, withGlobals(ofModule(module, start), reached)));
    }

    /** Whether it parses, and each {@code export *} leads to a module that does. */
    private boolean isWhole(Symbol module) {
        List<Symbol> modules = new ArrayList<>(List.of(module));
        Set<Symbol> seen = new HashSet<>(modules);
        for (int i = 0; i < modules.size(); i++) {
            for (Node declaration : modules.get(i).declarations()) {
                List<Node> statements = new ArrayList<>();
                declaration.forEachChild(statements::add);
                program.budget().spend(statements.size());
                if (!declaration.tree().errors().isEmpty()) return false;
                for (Node statement : statements) {
                    if (!(statement instanceof ExportDeclaration export) || !export.star() || export.module() == null)
                        continue;
                    Symbol inner = program.modules.resolve(export.module());
                    if (inner == null) return false;
                    if (seen.add(inner)) modules.add(inner);
                }
            }
        }
        return true;
    }

    /** The globals that a module and its own files declare count as its export {@code global}. */
    private Map<String, Export> withGlobals(Map<String, Export> exports, List<BoundFile> files) {
        Map<String, List<Symbol>> parts = new LinkedHashMap<>();
        for (BoundFile file : files) {
            for (Map<String, Symbol> table : StandardLibrary.globalTables(file))
                table.forEach((name, symbol) ->
                        parts.computeIfAbsent(name, key -> new ArrayList<>()).add(symbol));
        }
        Map<String, Export> globals = new LinkedHashMap<>();
        parts.forEach((name, symbols) -> {
            Node first = symbols.get(0).declarations().get(0);
            Symbol symbol = program.global(name, first);
            if (symbol == null || symbol.isExternalModule()) return;
            boolean isOwn = symbol.declarations().stream().noneMatch(program::isInLibrary);
            Export export =
                    isOwn ? export(symbol, false, Nodes.nameOrSelf(first).span()) : additionTo(name, symbols);
            if (export != null) globals.put(name, export);
        });
        if (globals.isEmpty()) return exports;
        Span place = globals.values().iterator().next().span();
        Map<String, Export> all = new LinkedHashMap<>(exports);
        all.putIfAbsent("global", new Export(Site.synthetic("global"), place, null, null, () -> globals, false));
        return all;
    }

    /**
     * The members that a version adds to an interface of the standard library, as a type of their own. The interface itself
     * holds those of both versions, as one checker has only one of it.
     */
    private @Nullable Export additionTo(String name, List<Symbol> parts) {
        Node first = parts.get(0).declaration(InterfaceDeclaration.class);
        Symbol whole = first == null ? null : program.global(name, first);
        if (first == null || whole == null) return null;
        Map<String, Property> added = new LinkedHashMap<>();
        for (Symbol part : parts) {
            part.members().forEach((key, member) -> {
                Node node = member.valueDeclaration();
                if (node == null || !member.has(Meaning.PROPERTY | Meaning.METHOD)) return;
                Type type = node instanceof VariableLike field && field.type() != null
                        ? declared.type(field.type())
                        : declared.types.shape(
                                null,
                                Traits.FUNCTION,
                                null,
                                null,
                                Lazy.of(Members.ofSignatures(
                                        declared.signatures.visible(member.declarations()), false)));
                added.put(
                        key,
                        Property.of(
                                key,
                                Property.READONLY,
                                new Site(key, Nodes.nameOrSelf(node).span(), node),
                                type));
            });
        }
        Span place = Nodes.nameOrSelf(first).span();
        Type type = declared.types.shape(
                null, 0, null, null, Lazy.of(Members.ofProperties(List.copyOf(added.values()), List.of())));
        return new Export(
                new Site(name, place, first),
                place,
                null,
                new NamedType(NamedType.Form.CLASS, type, declared.parameters.ownedBy(whole)),
                Map::of,
                false);
    }

    /** What {@code export =} assigns is the default export, and its members are the named ones. */
    private Map<String, Export> ofModule(Symbol module, Span fallback) {
        Symbol assigned = module.exports().get(Symbol.EXPORT_EQUALS);
        if (assigned == null) return membersOf(module, fallback);
        Export whole = export(program.merged(assigned), false, fallback);
        Map<String, Export> all = new LinkedHashMap<>(whole.members().get());
        Type value = whole.value();
        if (value == declared.types.emptyObject || (value == null && whole.type() == null)) return all;

        Type rest = value == null || all.isEmpty() ? value : without(value, all.keySet());
        all.put(Symbol.DEFAULT, new Export(whole.site(), whole.span(), rest, whole.type(), Map::of, false));
        return all;
    }

    private Type without(Type value, Set<String> names) {
        if (!(value instanceof ShapeType shape)) return value;
        Members members = shape.members();
        List<Property> kept = members.properties.stream()
                .filter(property -> !names.contains(property.name))
                .toList();
        return declared.types.shapeLike(
                shape,
                shape.traits & ~Traits.NAMESPACE,
                Lazy.of(new Members(kept, members.calls, members.constructors, members.indexes)));
    }

    private Map<String, Export> membersOf(Symbol container, Span fallback) {
        Map<String, Export> known = listed.get(container);
        if (known != null) return known;
        Map<String, Export> all = new LinkedHashMap<>();
        program.modules.exportsOf(container).forEach((name, written) -> {
            program.budget().spend();
            Symbol symbol = program.merged(written);
            if (symbol.has(Meaning.PROPERTY | Meaning.METHOD | Meaning.ACCESSOR | Meaning.ENUM_MEMBER)
                    && !container.isExternalModule()) return;
            Export export = export(symbol, program.modules.typeOnlyStar(container, name) != null, fallback);
            boolean assignable = !container.isExternalModule() && symbol.has(Meaning.VARIABLE) && !isConstant(symbol);
            all.put(
                    name,
                    assignable
                            ? new Export(
                                    export.site(), export.span(), export.value(), export.type(), export.members(), true)
                            : export);
        });
        listed.put(container, all);
        return all;
    }

    private static boolean isConstant(Symbol symbol) {
        Node declaration = symbol.valueDeclaration();
        return declaration != null
                && Nodes.rootDeclaration(declaration) instanceof VariableDeclaration variable
                && variable.variableKind().isConstant();
    }

    private Export export(Symbol symbol, boolean throughTypeOnlyStar, Span fallback) {
        Symbol target = program.aliases.resolve(symbol);
        Symbol asValue = throughTypeOnlyStar || program.aliases.typeOnlyDeclaration(symbol) != null
                ? null
                : program.aliases.resolve(symbol, Meaning.VALUE);
        Symbol asType = program.aliases.resolve(symbol, Meaning.TYPE);
        Symbol asNamespace = target.equals(program.unknown) || target.equals(program.globalThis)
                ? null
                : program.aliases.resolve(symbol, Meaning.MODULE);
        Span span = Objects.requireNonNullElse(placeOf(target), Objects.requireNonNullElse(placeOf(symbol), fallback));
        boolean onlyNamespace = asValue != null && (asValue.meanings() & Meaning.VALUE) == Meaning.VALUE_MODULE;
        boolean isOfAssigned = asValue != null
                && (asValue.valueDeclaration() instanceof ImportSpecifier
                        || asValue.valueDeclaration() instanceof ExportSpecifier);
        Type value = isOfAssigned
                ? assignedProperty(symbol)
                : asValue == null ? null : onlyNamespace ? declared.types.emptyObject : declared.typeOf(asValue);
        Supplier<Map<String, Export>> members = asNamespace == null
                ? Map::of
                : () -> asNamespace.isExternalModule() ? ofModule(asNamespace, span) : membersOf(asNamespace, span);
        return new Export(
                declared.siteOf(target), span, value, asType == null ? null : namedType(asType), members, false);
    }

    /** A name that is taken from a module with {@code export =} may be a property of the assigned value. */
    private @Nullable Type assignedProperty(Symbol alias) {
        Set<Symbol> seen = new HashSet<>();
        for (Symbol at = alias; at.has(Meaning.ALIAS) && seen.add(at); at = program.aliases.target(at)) {
            Node declaration = Aliases.declarationOf(at);
            StringLiteral specifier = Aliases.specifierOf(declaration);
            Symbol module = specifier == null ? null : program.modules.resolve(specifier);
            String name = declaration instanceof ImportSpecifier one
                    ? one.imported().text()
                    : declaration instanceof ExportSpecifier one ? Nodes.nameText(one.local()) : null;
            if (module != null && name != null && module.exports().containsKey(Symbol.EXPORT_EQUALS))
                return propertyOf(declared.typeOf(program.modules.valueOf(module)), name);
        }
        return null;
    }

    private @Nullable Type propertyOf(Type value, String name) {
        Property property = declared.ops.structure.property(value, name, false);
        return property == null ? null : property.type();
    }

    private @Nullable Span placeOf(Symbol symbol) {
        for (Node declaration : symbol.declarations()) {
            if (!program.isInLibrary(declaration) && !(declaration instanceof SourceFileNode))
                return Nodes.nameOrSelf(declaration).span();
        }
        return null;
    }

    private NamedType namedType(Symbol symbol) {
        NamedType.Form form = symbol.equals(program.unknown)
                ? NamedType.Form.ALIAS
                : symbol.has(Meaning.CLASS)
                        ? NamedType.Form.CLASS
                        : symbol.has(Meaning.INTERFACE)
                                ? NamedType.Form.OPEN_INTERFACE
                                : symbol.has(Meaning.CONST_ENUM)
                                        ? NamedType.Form.CONST_ENUM
                                        : symbol.has(Meaning.REGULAR_ENUM) ? NamedType.Form.ENUM : NamedType.Form.ALIAS;
        return new NamedType(form, declared.declaredType(symbol), declared.parameters.ownedBy(symbol));
    }
}
