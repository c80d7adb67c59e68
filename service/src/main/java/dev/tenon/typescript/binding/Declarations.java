package dev.tenon.typescript.binding;

import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.ClassExpression;
import dev.tenon.typescript.syntax.CommonJs;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.TypeAliasDeclaration;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableKind;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Puts each declaration's symbol in the table where it belongs. */
final class Declarations {
    private final BoundFile file;
    private final Conflicts conflicts;
    /** Ambient modules and namespaces that export all they declare. */
    private final Set<Scope> exportingAll = new HashSet<>();

    Declarations(BoundFile file) {
        this.file = file;
        this.conflicts = new Conflicts(file.errors::add);
    }

    /** A symbol that no table holds. */
    Symbol alone(Node declaration, String name, int meaning, @Nullable Symbol parent) {
        Symbol symbol = new Symbol(name, parent);
        symbol.add(declaration, meaning);
        file.symbols[declaration.id()] = symbol;
        return symbol;
    }

    Symbol into(Map<String, Symbol> table, @Nullable Symbol parent, Node declaration, String name, int meaning) {
        return into(table, parent, declaration, name, meaning, Meaning.excludedBy(meaning));
    }

    Symbol into(
            Map<String, Symbol> table,
            @Nullable Symbol parent,
            Node declaration,
            String name,
            int meaning,
            int excluded) {
        Symbol existing = table.get(name);
        if (existing == null) {
            Symbol symbol = alone(declaration, name, meaning, parent);
            table.put(name, symbol);
            return symbol;
        }
        if (existing.has(excluded)) {
            if (!name.isEmpty()) conflicts.clash(existing, List.of(declaration), meaning, false);
            return alone(declaration, name, meaning, parent);
        }
        existing.add(declaration, meaning);
        file.symbols[declaration.id()] = existing;
        return existing;
    }

    /** Declares a name in a scope, or among the exports of the scope's owner. */
    Symbol inScope(Scope scope, Node declaration, @Nullable String name, int meaning) {
        Symbol owner = scope.owner();
        Node statement = statementOf(declaration);
        if (owner != null
                && scope.role() == Scope.Role.MODULE
                && (statement.has(Modifiers.EXPORT)
                        || (meaning != Meaning.ALIAS
                                && (exportingAll.contains(scope) || isDocumentedType(statement))))) {
            String exported = name == null || statement.has(Modifiers.DEFAULT) ? Symbol.DEFAULT : name;
            return into(owner.exportTable(), owner, declaration, exported, meaning);
        }
        if (name == null) return alone(declaration, "", meaning, null);
        Scope signature = scope.role() == Scope.Role.BODY ? scope.parent() : null;
        boolean isParameterName = signature != null
                && signature.node().equals(scope.node())
                && (signature.get(name) != null || isDocumentedType(statement));
        return into(
                signature != null && isParameterName ? signature.table() : scope.table(),
                null,
                declaration,
                name,
                meaning);
    }

    /** A type that a doc comment names at the top of a module is exported. */
    private static boolean isDocumentedType(Node statement) {
        return statement.has(Modifiers.DOC) && !(statement instanceof FunctionDeclaration);
    }

    private static Node statementOf(Node declaration) {
        Node root = Nodes.rootDeclaration(declaration);
        return root instanceof VariableDeclaration ? root.parent() : root;
    }

    void variable(Scope scope, VariableLike variable) {
        if (!(variable.name() instanceof Identifier name)) return;
        Node root = Nodes.rootDeclaration(variable.node());
        if (root instanceof VariableDeclaration declaration) {
            boolean hoists = declaration.variableKind() == VariableKind.VAR;
            inScope(
                    hoists ? scope.hoisted() : scope,
                    variable.node(),
                    name.text(),
                    CommonJs.importedBy(variable.node()) != null
                            ? Meaning.ALIAS
                            : hoists ? Meaning.FUNCTION_VARIABLE : Meaning.BLOCK_VARIABLE);
        } else if (name.text().equals("this")
                || (root.has(Modifiers.DOC) && !root.parent().has(Modifiers.DOC))) {
            alone(variable.node(), name.text(), Meaning.FUNCTION_VARIABLE, null);
        } else {
            into(scope.table(), null, variable.node(), name.text(), Meaning.FUNCTION_VARIABLE, Meaning.VALUE);
        }
    }

    /** The node of a parameter property stays that of the parameter's own symbol. */
    void parameterProperty(Symbol owner, Parameter parameter) {
        if (!(parameter.name() instanceof Identifier name)) return;
        Symbol variable = file.symbols[parameter.id()];
        into(owner.memberTable(), owner, parameter, name.text(), Meaning.PROPERTY);
        file.symbols[parameter.id()] = variable;
    }

    void member(Symbol owner, Named member) {
        Node node = member.node();
        int meaning = meaningOf(node);
        String name = Nodes.nameText(member.name());
        if (name == null) alone(node, "", meaning, owner);
        else into(node.has(Modifiers.STATIC) ? owner.exportTable() : owner.memberTable(), owner, node, name, meaning);
    }

    /** Only accessors of an object literal share a symbol. */
    void literalMember(Map<String, Symbol> accessors, FunctionLike member) {
        String name = Nodes.nameText(member.name());
        int meaning = meaningOf(member.node());
        Symbol other = name == null ? null : accessors.get(name);
        if (name != null && meaning != Meaning.METHOD && (other == null || !other.has(meaning)))
            into(accessors, null, member.node(), name, meaning);
        else alone(member.node(), name == null ? "" : name, meaning, null);
    }

    private static int meaningOf(Node member) {
        if (member instanceof AccessorDeclaration accessor)
            return accessor.isGetter() ? Meaning.GETTER : Meaning.SETTER;
        return member instanceof MethodDeclaration ? Meaning.METHOD : Meaning.PROPERTY;
    }

    void export(Scope scope, Node declaration, String name) {
        Symbol owner = scope.owner();
        if (owner == null) alone(declaration, name, Meaning.ALIAS, null);
        else into(owner.exportTable(), owner, declaration, name, Meaning.ALIAS);
    }

    void exportAssignment(Scope scope, ExportAssignment export) {
        String name = export.isExportEquals() ? Symbol.EXPORT_EQUALS : Symbol.DEFAULT;
        boolean isAlias = Nodes.isEntityName(export.expression()) || export.expression() instanceof ClassExpression;
        int meaning = isAlias ? Meaning.ALIAS : Meaning.PROPERTY;
        Symbol owner = scope.owner();
        if (owner == null) alone(export, name, meaning, null);
        else into(owner.exportTable(), owner, export, name, meaning, -1);
    }

    Symbol module(Scope scope, ModuleDeclaration module) {
        if (module.name() instanceof Identifier name && !module.isGlobal()) {
            return inScope(scope, module, name.text(), holdsValue(module) ? Meaning.VALUE_MODULE : Meaning.TYPE_MODULE);
        }
        String name = module.isGlobal()
                ? "global"
                : '"' + Objects.requireNonNullElse(Nodes.nameText(module.name()), "") + '"';
        if (!module.isGlobal() && scope.role() == Scope.Role.SCRIPT)
            return into(scope.table(), null, module, name, Meaning.VALUE_MODULE);
        Symbol around = scope.owner();
        if (around != null && around.isExternalModule()) file.augmentations.add(module);
        return alone(module, name, holdsValue(module) ? Meaning.VALUE_MODULE : Meaning.TYPE_MODULE, null);
    }

    private static boolean holdsValue(ModuleDeclaration module) {
        if (!module.hasBody()) return true;
        for (Statement statement : module.statements()) if (isValue(statement, module)) return true;
        return false;
    }

    private static boolean isValue(Statement statement, ModuleDeclaration module) {
        return switch (statement.kind()) {
            case INTERFACE_DECLARATION, TYPE_ALIAS_DECLARATION, IMPORT_DECLARATION -> false;
            case IMPORT_EQUALS_DECLARATION -> statement.has(Modifiers.EXPORT);
            case MODULE_DECLARATION -> holdsValue((ModuleDeclaration) statement);
            case EXPORT_DECLARATION -> exportsValue((ExportDeclaration) statement, module);
            default -> true;
        };
    }

    /** Whether an export list names anything but the types declared beside it. */
    private static boolean exportsValue(ExportDeclaration export, ModuleDeclaration module) {
        if (export.module() != null) return true;
        if (export.specifiers().isEmpty()) return false;
        Set<String> types = new HashSet<>();
        for (Node around : List.of(module, module.parent())) {
            around.forEachChild(child -> {
                if (child instanceof InterfaceDeclaration type)
                    types.add(type.name().text());
                if (child instanceof TypeAliasDeclaration type)
                    types.add(type.name().text());
            });
        }
        return export.specifiers().stream()
                .anyMatch(specifier -> !types.contains(specifier.local().text()));
    }

    void openModule(Scope scope, boolean ambient, List<Statement> statements) {
        if (!ambient) return;
        for (Statement statement : statements) {
            if (statement instanceof ExportDeclaration || statement instanceof ExportAssignment) return;
        }
        exportingAll.add(scope);
    }

    /** Reports names that a module or namespace declares both with and without {@code export}. */
    void closeModule(Scope scope) {
        Symbol owner = scope.owner();
        if (owner == null || owner.exports().isEmpty() || file.tree.isCommonJs()) return;
        for (Symbol local : scope.names().values())
            compare(scope, local, owner.exports().get(local.name()));
        Symbol byDefault = owner.exports().get(Symbol.DEFAULT);
        String name = byDefault != null
                        && byDefault.declarations().get(0) instanceof Named named
                        && named.node().has(Modifiers.DEFAULT)
                ? Nodes.nameText(named.name())
                : null;
        if (name == null) return;
        compare(scope, scope.get(name), byDefault);
        compare(scope, owner.exports().get(name), byDefault);
    }

    private void compare(Scope scope, @Nullable Symbol local, @Nullable Symbol exported) {
        if (local == null || exported == null || local.has(Meaning.ALIAS) || exported.meanings() == Meaning.ALIAS)
            return;
        List<Node> here = exported.declarations().stream()
                .filter(node -> statementOf(node).parent().equals(scope.node()))
                .toList();
        if (here.isEmpty()) return;
        Node first = local.declarations().get(0);
        boolean excluded = first.start() < here.get(0).start() && local.has(Meaning.excludedBy(exported.meanings()));
        if (excluded || (implementsFunction(local.declarations()) && implementsFunction(here))) {
            conflicts.clash(local, here, exported.meanings(), false);
            return;
        }
        boolean overloads = local.has(Meaning.FUNCTION) && exported.has(Meaning.FUNCTION);
        if (overloads || (spaces(local) & spaces(exported)) == 0) return;
        boolean asDefault = exported.name().equals(Symbol.DEFAULT);
        Predicate<Node> collides = node -> !(node instanceof ModuleDeclaration module)
                || holdsValue(module)
                || (local.has(Meaning.MODULE) && exported.has(Meaning.MODULE));
        local.declarations().stream()
                .filter(collides)
                .forEach(node -> conflicts.partlyExported(local.name(), node, here.get(0), asDefault));
        here.stream().filter(collides).forEach(node -> conflicts.partlyExported(local.name(), node, first, asDefault));
    }

    private static boolean implementsFunction(List<Node> declarations) {
        return declarations.stream()
                .anyMatch(node -> node instanceof FunctionDeclaration function && function.body() != null);
    }

    private static int spaces(Symbol symbol) {
        return (symbol.has(Meaning.VALUE) ? 1 : 0)
                | (symbol.has(Meaning.TYPE) ? 2 : 0)
                | (symbol.has(Meaning.MODULE) ? 4 : 0);
    }
}
