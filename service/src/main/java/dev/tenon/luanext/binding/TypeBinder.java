package dev.tenon.luanext.binding;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.luanext.syntax.Decorator;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Member;
import dev.tenon.luanext.syntax.Modifiers;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.luanext.syntax.TypeParameterNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves the names in types, and binds the insides of aliases, interfaces, classes, enums and namespaces. */
final class TypeBinder {
    private final Binder binder;
    private final BoundFile bound;
    private final Scopes scopes;
    /** What {@code infer} has declared in the bound of the nearest conditional type, or null outside one. */
    private @Nullable Map<String, Symbol> inferred;

    TypeBinder(Binder binder) {
        this.binder = binder;
        this.bound = binder.bound;
        this.scopes = binder.scopes;
    }

    void bindAll(List<? extends TypeNode> types) {
        for (int i = 0; i < types.size(); i++) bind(types.get(i));
    }

    void bind(@Nullable TypeNode node) {
        if (node == null) return;
        binder.budget.enter();
        switch (node.kind()) {
            case LITERAL, ANY_FUNCTION -> {}
            case REFERENCE -> reference((TypeNode.Reference) node);
            case TEMPLATE -> bindAll(((TypeNode.Template) node).holes());
            case UNION -> bindAll(((TypeNode.Union) node).members());
            case INTERSECTION -> bindAll(((TypeNode.Intersection) node).parts());
            case NILABLE -> bind(((TypeNode.Nilable) node).inner());
            case ARRAY -> bind(((TypeNode.Array) node).element());
            case TUPLE -> bindAll(((TypeNode.Tuple) node).elements());
            case VARIADIC -> bind(((TypeNode.Variadic) node).inner());
            case SHAPE -> members(((TypeNode.Shape) node).members(), null);
            case FUNCTION -> binder.declarations.function(((TypeNode.Function) node).function(), null, false);
            case KEY_OF -> bind(((TypeNode.KeyOf) node).operand());
            case INDEXED -> {
                bind(((TypeNode.Indexed) node).object());
                bind(((TypeNode.Indexed) node).key());
            }
            case CONDITIONAL -> conditional((TypeNode.Conditional) node);
            case INFER -> infer((TypeNode.Infer) node);
            case MAPPED -> mapped((TypeNode.Mapped) node);
            case QUERY -> binder.expressions.bind(((TypeNode.Query) node).value());
            case PREDICATE -> bind(((TypeNode.Predicate) node).type());
        }
        binder.budget.leave();
    }

    private void reference(TypeNode.Reference reference) {
        Expr.Name first = reference.path().get(0);
        Symbol symbol = scopes.find(first.text(), true);
        if (reference.path().size() > 1) {
            Symbol value = scopes.find(first.text(), false);
            if (value != null && value.kind() == Symbol.Kind.NAMESPACE) symbol = value;
        }
        bound.symbolByNode[first.id()] = symbol;
        bindAll(reference.arguments());
    }

    private void conditional(TypeNode.Conditional conditional) {
        bind(conditional.checked());
        Map<String, Symbol> outer = inferred;
        Map<String, Symbol> declared = new LinkedHashMap<>();
        inferred = declared;
        bind(conditional.bound());
        inferred = outer;
        int scope = scopes.open();
        for (Symbol symbol : declared.values()) {
            symbol.visibleFrom = conditional.bound().start();
            scopes.enter(symbol);
        }
        bind(conditional.whenTrue());
        scopes.close(scope, conditional.whenTrue().end());
        bind(conditional.whenFalse());
        if (!declared.isEmpty()) bound.inferred.put(conditional, List.copyOf(declared.values()));
    }

    private void infer(TypeNode.Infer infer) {
        if (inferred == null)
            binder.report(
                    CommonCode.UNKNOWN_TYPE, infer, "'infer' can stand only after the 'extends' of a conditional type");
        else
            bound.symbolByNode[infer.name().id()] = inferred.computeIfAbsent(
                    infer.name().text(), name -> scopes.create(Symbol.Kind.TYPE_PARAMETER, infer.name(), infer));
    }

    private void mapped(TypeNode.Mapped mapped) {
        bind(mapped.keys());
        int scope = scopes.open();
        Symbol key = scopes.create(Symbol.Kind.TYPE_PARAMETER, mapped.parameter(), mapped);
        key.visibleFrom = mapped.value().start();
        scopes.enter(key);
        bind(mapped.value());
        scopes.close(scope, mapped.end());
    }

    void typeParameters(List<TypeParameterNode> parameters) {
        if (parameters.isEmpty()) return;
        for (TypeParameterNode parameter : parameters) {
            Symbol symbol = scopes.create(Symbol.Kind.TYPE_PARAMETER, parameter.name(), parameter);
            symbol.visibleFrom = parameters.get(0).start();
            scopes.declare(symbol);
        }
        for (TypeParameterNode parameter : parameters) {
            bind(parameter.constraint());
            bind(parameter.fallback());
        }
    }

    void declaration(Stmt node) {
        int scope = scopes.open();
        if (node instanceof Stmt.Alias alias) {
            typeParameters(alias.typeParameters());
            bind(alias.type());
        } else if (node instanceof Stmt.Interface declared) {
            typeParameters(declared.typeParameters());
            bindAll(declared.parents());
            members(declared.members(), node);
        } else if (node instanceof Stmt.EnumDeclaration declared) {
            bindAll(declared.interfaces());
            members(declared.members(), node);
        } else if (node instanceof Stmt.ClassDeclaration declared) classDeclaration(declared);
        else namespace((Stmt.Namespace) node);
        scopes.close(scope, node.end());
    }

    private void classDeclaration(Stmt.ClassDeclaration declared) {
        bound.classes.add(declared);
        decorators(declared.decorators());
        typeParameters(declared.typeParameters());
        bind(declared.parent());
        bindAll(declared.interfaces());
        Expr.Function primary = declared.primary();
        if (primary != null)
            binder.declarations.function(
                    primary, new Symbol.Receiver(primary.start(), primary.end(), declared, null), false);
        members(declared.members(), declared);
    }

    private void namespace(Stmt.Namespace namespace) {
        for (Expr.Name part : namespace.path()) {
            Names members = Objects.requireNonNull(bound.symbol(part)).members();
            binder.budget.spend(members.values().size() + (long) members.types().size());
            members.values().values().forEach(scopes::enter);
            members.types().values().forEach(scopes::enter);
        }
        namespace.body().statements().forEach(binder::statement);
    }

    private void decorators(List<Decorator> decorators) {
        for (Decorator decorator : decorators) {
            binder.expressions.read(decorator.root());
            binder.expressions.bindAll(decorator.arguments());
        }
    }

    private void members(List<Member> members, @Nullable Stmt container) {
        for (Member member : members) {
            decorators(member.decorators());
            if (member.is(Modifiers.Word.PRIMARY)) continue;
            bind(member.key());
            bind(member.type());
            Symbol.Receiver receiver =
                    container == null ? null : new Symbol.Receiver(member.start(), member.end(), container, member);
            Expr value = member.value();
            if (member.function() != null) binder.declarations.function(member.function(), receiver, false);
            else if (member.arguments() != null) binder.expressions.bindAll(member.arguments());
            else if (value != null && receiver != null) {
                binder.within(member, () -> {
                    binder.declarations.self(receiver);
                    binder.expressions.bind(value);
                });
            }
        }
    }
}
