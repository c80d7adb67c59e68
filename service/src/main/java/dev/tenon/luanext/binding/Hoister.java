package dev.tenon.luanext.binding;

import dev.tenon.budget.Budget;
import dev.tenon.luanext.syntax.Block;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Modifiers;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Declares what is visible in its whole block: types, classes, enums, imports, functions and ambient declarations. */
final class Hoister {
    private final BoundFile bound;
    private final Scopes scopes;
    private final Budget budget;

    Hoister(BoundFile bound, Scopes scopes, Budget budget) {
        this.bound = bound;
        this.scopes = scopes;
        this.budget = budget;
    }

    void hoist(Block block) {
        Set<String> locals = null;
        List<Stmt> statements = block.statements();
        int scanned = 0;
        for (int i = 0; i < statements.size(); i++) {
            Stmt statement = unexported(statements.get(i));
            if (statement instanceof Stmt.Function function
                    && function.scope() == Stmt.Scope.UNMARKED
                    && function.function().body() != null
                    && function.target() instanceof Expr.Name name) {
                if (locals == null) locals = new HashSet<>();
                while (scanned < i) addLocals(unexported(statements.get(scanned++)), locals);
                Symbol outer = scopes.find(name.text(), false);
                if (locals.contains(name.text()) || (outer != null && outer.local)) continue;
            }
            hoist(statement, block);
        }
    }

    static Stmt unexported(Stmt statement) {
        return statement instanceof Stmt.Export export ? export.declaration() : statement;
    }

    private static void addLocals(Stmt statement, Set<String> locals) {
        if (statement instanceof Stmt.Function function && function.scope() == Stmt.Scope.LOCAL)
            locals.add(((Expr.Name) function.target()).text());
        else if (statement instanceof Stmt.Variables variables && variables.scope() == Stmt.Scope.LOCAL) {
            for (Stmt.Binding binding : variables.bindings())
                binding.target().forEachName(name -> locals.add(name.text()));
        }
    }

    private void hoist(Stmt node, Block block) {
        switch (node.kind()) {
            case FUNCTION -> {
                Stmt.Function function = (Stmt.Function) node;
                if (function.target() instanceof Expr.Name name
                        && (function.scope() != Stmt.Scope.LOCAL
                                || function.function().body() == null)) {
                    declare(Symbol.Kind.FUNCTION, name, node, block);
                    if (function.scope() == Stmt.Scope.GLOBAL) bound.globalsWritten.add(name.text());
                }
            }
            case VARIABLES -> {
                Stmt.Variables variables = (Stmt.Variables) node;
                if (variables.ambient())
                    variables
                            .bindings()
                            .forEach(binding -> binding.target()
                                    .forEachName(name -> declare(Symbol.Kind.VARIABLE, name, node, block)));
            }
            case ALIAS -> declare(Symbol.Kind.ALIAS, ((Stmt.Alias) node).name(), node, block);
            case INTERFACE -> declare(Symbol.Kind.INTERFACE, ((Stmt.Interface) node).name(), node, block);
            case CLASS_DECLARATION ->
                declare(Symbol.Kind.CLASS, ((Stmt.ClassDeclaration) node).name(), node, block).constant = true;
            case ENUM_DECLARATION ->
                declare(Symbol.Kind.ENUM, ((Stmt.EnumDeclaration) node).name(), node, block).constant = true;
            case NAMESPACE -> namespace((Stmt.Namespace) node, 0, block);
            case IMPORT -> {
                Stmt.Import statement = (Stmt.Import) node;
                bound.links.add(statement);
                for (Stmt.Specifier specifier : statement.specifiers()) {
                    declare(
                                    Symbol.Kind.IMPORT,
                                    specifier.alias(),
                                    new Symbol.Link(node.start(), node.end(), statement.module(), specifier),
                                    block)
                            .constant = true;
                }
            }
            default -> {}
        }
    }

    private Symbol declare(Symbol.Kind kind, Expr.Name name, Node site, Block block) {
        budget.spend();
        Symbol earlier = scopes.findInBlock(name.text(), kind == Symbol.Kind.INTERFACE);
        if (earlier != null && earlier.kind() == kind && merges(earlier)) {
            if (kind == Symbol.Kind.CLASS) earlier.declarations = List.of(site);
            else earlier.addDeclaration(site);
            bound.symbolByNode[name.id()] = earlier;
            return earlier;
        }
        Symbol symbol = scopes.create(kind, name, site);
        symbol.visibleFrom = block.start();
        Symbol rival = scopes.rival(symbol);
        if (rival == null || rival.kind() == Symbol.Kind.SELF) scopes.enter(symbol);
        else scopes.reportDuplicate(rival, symbol);
        return symbol;
    }

    /** Whether another declaration of the same kind may join a symbol. */
    private static boolean merges(Symbol symbol) {
        Node last = symbol.declarations.get(symbol.declarations.size() - 1);
        if (last instanceof Stmt.Function function) return function.function().body() == null;
        if (last instanceof Stmt.ClassDeclaration forward) {
            return forward.members().isEmpty()
                    && forward.primary() == null
                    && forward.parent() == null
                    && forward.interfaces().isEmpty()
                    && forward.decorators().isEmpty()
                    && forward.typeParameters().isEmpty()
                    && forward.modifiers().equals(Modifiers.NONE);
        }
        return last instanceof Stmt.Interface || last instanceof Stmt.Namespace;
    }

    private void namespace(Stmt.Namespace namespace, int part, Block block) {
        budget.enter();
        Expr.Name name = namespace.path().get(part);
        Symbol symbol = namespace.quoted()
                ? declaredModule(name, namespace)
                : declare(Symbol.Kind.NAMESPACE, name, namespace, block);
        symbol.constant = true;
        if (symbol.members == null) symbol.members = new Names();
        Names members = symbol.members;
        int scope = scopes.open();
        budget.spend(members.values().size() + (long) members.types().size());
        members.values().values().forEach(scopes::enter);
        members.types().values().forEach(scopes::enter);
        if (part + 1 < namespace.path().size()) namespace(namespace, part + 1, namespace.body());
        else for (Stmt member : namespace.body().statements()) namespaceMember(member, namespace.body(), members);
        scopes.copyBlockTo(members);
        scopes.close(scope, namespace.end());
        budget.leave();
    }

    private void namespaceMember(Stmt member, Block body, Names members) {
        Stmt declaration = unexported(member);
        if (declaration instanceof Stmt.Variables variables) {
            variables
                    .bindings()
                    .forEach(binding -> binding.target()
                            .forEachName(name -> declare(Symbol.Kind.VARIABLE, name, declaration, body)));
        } else hoist(declaration, body);
        if (member == declaration) return;
        for (Expr.Name name : declaration.declaredNames()) {
            Symbol symbol = Objects.requireNonNull(bound.symbol(name));
            if (symbol.isValue()) members.values().put("default", symbol);
            if (symbol.isType()) members.types().put("default", symbol);
        }
    }

    private Symbol declaredModule(Expr.Name name, Stmt.Namespace site) {
        Symbol symbol = bound.declaredModules.computeIfAbsent(
                name.text(), text -> scopes.create(Symbol.Kind.NAMESPACE, name, site));
        symbol.visibleTo = -1;
        bound.symbolByNode[name.id()] = symbol;
        return symbol;
    }
}
