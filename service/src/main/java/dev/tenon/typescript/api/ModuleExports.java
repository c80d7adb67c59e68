package dev.tenon.typescript.api;

import dev.tenon.compat.Declarations;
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
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.VariableDeclaration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lists a module's exports for a comparison of two versions. */
public final class ModuleExports implements Declarations {
    private final Declared declared;
    private final Program program;
    private final UnchangedDeclarations unchanged;
    private final Map<Symbol, Map<String, Export>> listed = new HashMap<>();

    public ModuleExports(Declared declared) {
        this.declared = declared;
        this.program = declared.program;
        this.unchanged = new UnchangedDeclarations(declared);
    }

    /** A script offers its global declarations, and the modules that it declares. */
    public Map<String, Export> of(BoundFile entry) {
        Span start = entry.source().span(0, 0);
        Symbol module = entry.module();
        if (module != null) return withGlobals(ofModule(program.merged(module), start), entry);
        Map<String, Export> all = new LinkedHashMap<>();
        program.globals(entry.tree().root()).forEach((name, symbol) -> {
            if (symbol.declarations().stream()
                    .anyMatch(node -> node.tree().equals(entry.tree()) && !program.isInLibrary(node)))
                all.put(name, export(symbol, false, start));
        });
        Export onlyModule = all.size() == 1 && all.keySet().iterator().next().startsWith("\"")
                ? all.values().iterator().next()
                : null;
        return onlyModule == null ? all : onlyModule.members().get();
    }

    /** What a module declares in {@code declare global} counts as its export {@code global}. The library's own names are left out. */
    private Map<String, Export> withGlobals(Map<String, Export> exports, BoundFile entry) {
        Map<String, Export> globals = new LinkedHashMap<>();
        Span place = null;
        for (ModuleDeclaration block : entry.augmentations()) {
            if (!block.isGlobal()) continue;
            place = block.name().span();
            for (String name : program.symbolOf(block).exports().keySet()) {
                Symbol symbol = program.global(name, block);
                if (symbol != null && symbol.declarations().stream().noneMatch(program::isInLibrary))
                    globals.put(name, export(symbol, false, place));
            }
        }
        if (place == null || globals.isEmpty()) return exports;
        Map<String, Export> all = new LinkedHashMap<>(exports);
        all.putIfAbsent("global", new Export(Site.synthetic("global"), place, null, null, () -> globals, false));
        return all;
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
        Type value = asValue == null ? null : onlyNamespace ? declared.types.emptyObject : declared.typeOf(asValue);
        Supplier<Map<String, Export>> members = asNamespace == null
                ? Map::of
                : () -> asNamespace.isExternalModule() ? ofModule(asNamespace, span) : membersOf(asNamespace, span);
        return new Export(
                declared.siteOf(target), span, value, asType == null ? null : namedType(asType), members, false);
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

    @Override
    public boolean isInStandardLibrary(Site declaration) {
        List<Node> nodes = nodesOf(declaration);
        return !nodes.isEmpty() && program.isInLibrary(nodes.get(0));
    }

    @Override
    public boolean isUnchanged(Site old, Site now) {
        return old.declaration != null && now.declaration != null && unchanged.test(old.declaration, now.declaration);
    }

    /** A name with several declarations has the tags of its first, but an overloaded function only those that all overloads share. */
    @Override
    public String docComment(Site declaration) {
        List<Node> nodes = nodesOf(declaration);
        if (nodes.isEmpty() || program.isInLibrary(nodes.get(0))) return "";
        boolean overloaded = nodes.size() > 1
                && (nodes.get(0) instanceof FunctionDeclaration || nodes.get(0) instanceof MethodDeclaration);
        String first = commentOn(nodes.get(0));
        return overloaded && commentOn(nodes.get(1)).indexOf('@') < 0 ? "" : first;
    }

    private static String commentOn(Node declaration) {
        Node holder = declaration instanceof VariableDeclaration ? declaration.parent() : declaration;
        return holder instanceof SourceFileNode
                ? ""
                : Objects.requireNonNullElse(holder.tree().docComment(holder), "");
    }

    private static List<Node> nodesOf(Site site) {
        if (site.declaration instanceof Symbol symbol) return symbol.declarations();
        return site.declaration instanceof Node node ? List.of(node) : List.of();
    }
}
