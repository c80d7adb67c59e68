package dev.tenon.luanext.binding;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.luanext.syntax.Block;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.ParameterNode;
import dev.tenon.luanext.syntax.Pattern;
import dev.tenon.luanext.syntax.SignatureNode;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.types.flow.FlowNode;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Declares variables and parameters, and binds functions. */
final class DeclarationBinder {
    private final Binder binder;
    private final BoundFile bound;
    private final Scopes scopes;

    DeclarationBinder(Binder binder) {
        this.binder = binder;
        this.bound = binder.bound;
        this.scopes = binder.scopes;
    }

    void variables(Stmt.Variables statement) {
        List<Expr> values = statement.values();
        binder.expressions.bindAll(values);
        for (int i = 0; i < statement.bindings().size(); i++) {
            binding(
                    statement.bindings().get(i),
                    statement.scope(),
                    statement,
                    i < values.size() ? values.get(i) : null);
        }
    }

    void binding(Stmt.Binding binding, Stmt.Scope scope, Stmt site, @Nullable Expr value) {
        binder.types.bind(binding.type());
        pattern(binding.target(), name -> {
            Symbol hoisted = bound.symbol(name);
            Symbol symbol = hoisted != null ? hoisted : scopes.create(Symbol.Kind.VARIABLE, name, site);
            symbol.constant = scope == Stmt.Scope.CONST || binding.constant();
            symbol.local = scope == Stmt.Scope.LOCAL && hoisted == null;
            symbol.global = scope == Stmt.Scope.GLOBAL;
            if (binding.target() instanceof Pattern.Bind) {
                symbol.annotation = binding.type();
                symbol.initializer = value;
            }
            if (hoisted != null) return;
            scopes.declare(symbol);
            if (symbol.global) {
                bound.globalsWritten.add(name.text());
                binder.globals.write(name, site);
            }
            declared(name);
        });
    }

    private void declared(Expr.Name name) {
        bound.shortcuts.declare(name.text(), name.start());
        binder.jumps.assigned(name);
    }

    void caught(Expr.Name name, @Nullable TypeNode type, Node site) {
        binder.types.bind(type);
        Symbol symbol = scopes.create(Symbol.Kind.VARIABLE, name, site);
        symbol.annotation = type;
        scopes.declare(symbol);
    }

    /** Declares the names of a match arm. Alternatives share theirs. */
    void matched(Pattern pattern, Expr.Match match) {
        pattern(pattern, name -> {
            Symbol shared = scopes.findInBlock(name.text(), false);
            if (shared != null) bound.symbolByNode[name.id()] = shared;
            else {
                scopes.declare(scopes.create(Symbol.Kind.VARIABLE, name, match));
                declared(name);
            }
        });
    }

    /** Binds what a pattern holds, and hands over each name that it gives a value. */
    void pattern(Pattern pattern, Consumer<Expr.Name> name) {
        switch (pattern.kind()) {
            case BIND -> {
                binder.types.bind(((Pattern.Bind) pattern).type());
                name.accept(((Pattern.Bind) pattern).name());
            }
            case WILDCARD -> {}
            case VALUE -> binder.expressions.bind(((Pattern.Value) pattern).value());
            case TEMPLATE -> ((Pattern.Template) pattern).holes().forEach(name);
            case ARRAY -> entries(((Pattern.Array) pattern).entries(), ((Pattern.Array) pattern).rest(), name);
            case SHAPE -> entries(((Pattern.Shape) pattern).entries(), ((Pattern.Shape) pattern).rest(), name);
            case EITHER -> ((Pattern.Either) pattern).alternatives().forEach(alternative -> pattern(alternative, name));
        }
    }

    private void entries(List<Pattern.Entry> entries, Expr.@Nullable Name rest, Consumer<Expr.Name> name) {
        for (Pattern.Entry entry : entries) {
            if (entry.computed()) binder.expressions.bind(Objects.requireNonNull(entry.key()));
            if (entry.fallback() != null) binder.expressions.bind(entry.fallback());
            pattern(entry.pattern(), name);
        }
        if (rest != null) name.accept(rest);
    }

    void function(Stmt.Function statement) {
        Expr.Function function = statement.function();
        if (!(statement.target() instanceof Expr.Name name)) {
            binder.expressions.bind(statement.target());
            function(
                    function,
                    statement.method()
                            ? new Symbol.Receiver(statement.start(), statement.end(), statement, null)
                            : null,
                    true);
            binder.addMember(statement.target(), statement);
            binder.assigned(statement.target(), statement);
        } else if (bound.symbol(name) != null) {
            if (statement.scope() == Stmt.Scope.GLOBAL) {
                Objects.requireNonNull(bound.symbol(name)).global = true;
                binder.globals.write(name, statement);
            }
            function(function, null, false);
        } else if (statement.scope() == Stmt.Scope.LOCAL) {
            Symbol symbol = scopes.create(Symbol.Kind.FUNCTION, name, statement);
            symbol.local = true;
            symbol.initializer = function;
            scopes.declare(symbol);
            function(function, null, true);
        } else {
            binder.write(name, statement);
            binder.assigned(name, statement);
            function(function, null, true);
        }
    }

    /** Binds a function, a method or a function type. One that is hoisted keeps no narrowing from around it. */
    void function(Expr.Function function, Symbol.@Nullable Receiver receiver, boolean keepsNarrowing) {
        FlowNode<Node> created = keepsNarrowing ? binder.jumps.flow : null;
        Block body = function.body();
        if (body != null && scopes.owner instanceof Block) bound.outerFunctions.add(function);
        if (binder.plain) bound.operations.add(function);
        Jumps inner = binder.within(function, () -> {
            if (receiver != null) self(receiver);
            signature(function);
            if (body != null) binder.statements(body, true);
        });
        if (binder.plain) bound.operations.add(function);
        if (body != null) bound.bodies.put(body, new Body(inner.returns, inner.flow, created));
    }

    void self(Symbol.Receiver receiver) {
        Symbol self = scopes.createUnnamed(
                Symbol.Kind.SELF, new Expr.Name(-1, receiver.start(), receiver.start(), "self"), receiver);
        scopes.enter(self);
        if (binder.plain) bound.receivers.put(receiver.container(), self);
    }

    private void signature(Expr.Function function) {
        SignatureNode signature = function.signature();
        binder.types.typeParameters(signature.typeParameters());
        List<ParameterNode> parameters = signature.parameters();
        boolean afterOptional = false;
        for (int i = 0; i < parameters.size(); i++) {
            ParameterNode parameter = parameters.get(i);
            if (parameter.rest() && i < parameters.size() - 1)
                binder.report(CommonCode.INVALID_PARAMETER, parameter, "a rest parameter must come last");
            else if (afterOptional && !parameter.optional() && !parameter.rest() && parameter.fallback() == null) {
                binder.report(
                        CommonCode.INVALID_PARAMETER, parameter, "a required parameter cannot follow an optional one");
            }
            afterOptional |= parameter.optional();
            binder.types.bind(parameter.type());
            if (parameter.fallback() != null) binder.expressions.bind(parameter.fallback());
            if (parameter.target() != null)
                pattern(
                        parameter.target(),
                        name -> scopes.declare(scopes.create(Symbol.Kind.PARAMETER, name, function)));
        }
        binder.types.bind(signature.result());
        binder.types.bindAll(signature.thrown());
    }
}
