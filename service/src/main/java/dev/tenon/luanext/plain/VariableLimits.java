package dev.tenon.luanext.plain;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.syntax.Block;
import dev.tenon.luanext.syntax.Children;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.LuaCode;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.Target;
import dev.tenon.source.Span;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Finds the functions that have more locals or upvalues than the target's compiler takes. */
final class VariableLimits {
    private static final int MOST_LOCALS = 200;

    /** A local that is in scope, with the hidden ones of its loop. */
    private record Active(Symbol symbol, int total) {}

    private final BoundFile file;
    private final Target target;
    private final Budget budget;
    private final int mostUpvalues;
    private final List<Diagnostic> found;
    private final Children children = new Children(this::visit);
    private final Deque<Expr.Function> functions = new ArrayDeque<>();
    private final IdentityHashMap<Expr.Function, Set<Object>> upvalues = new IdentityHashMap<>();

    VariableLimits(BoundFile file, Target target, Budget budget, List<Diagnostic> found) {
        this.file = file;
        this.target = target;
        this.budget = budget;
        this.found = found;
        mostUpvalues = target == Target.LUA_51 || target == Target.JIT ? 60 : 255;
    }

    void check() {
        if (file.mostVariables() > MOST_LOCALS) locals();
        if (file.capturedVariables() >= mostUpvalues) visit(file.tree().block());
    }

    private void locals() {
        Deque<Active> active = new ArrayDeque<>();
        Set<Node> refused = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Symbol symbol : file.symbols()) {
            budget.spend();
            // A local is declared after its value is read, so it is in scope from the end of its statement.
            int from = symbol.site() instanceof Stmt.Variables statement
                    ? statement.end()
                    : symbol.site() instanceof Stmt.GenericFor loop
                            ? loop.body().start()
                            : symbol.nameNode().start();
            while (!active.isEmpty()
                    && !(active.element().symbol().isVisibleAt(from)
                            && active.element().symbol().owner().end()
                                    >= symbol.owner().end())) active.pop();
            Active below = active.peek();
            int total = (below != null && below.symbol().owner() == symbol.owner() ? below.total() : 0)
                    + 1
                    + (below != null && below.symbol().site() == symbol.site() ? 0 : hiddenLocals(symbol.site()));
            active.push(new Active(symbol, total));
            if (total > MOST_LOCALS && refused.add(symbol.owner())) {
                found.add(Diagnostic.error(
                        LuaCode.TOO_MANY_VARIABLES,
                        symbol.span(),
                        "this makes more than " + MOST_LOCALS + " locals in one "
                                + (symbol.owner() instanceof Block ? "file" : "function")
                                + " at a time, which Lua does not compile"));
            }
        }
    }

    private int hiddenLocals(Node site) {
        if (site instanceof Stmt.GenericFor) return target == Target.LUA_54 ? 4 : 3;
        return site instanceof Stmt.NumericFor ? 3 : 0;
    }

    private void visit(Node node) {
        budget.enter();
        if (node instanceof Expr.Name name) use(name);
        if (node instanceof Expr.Function function) functions.push(function);
        children.of(node);
        if (node instanceof Expr.Function) functions.pop();
        budget.leave();
    }

    /** Each function between the use and the declaration passes the variable on, and so has it as an upvalue too. */
    private void use(Expr.Name name) {
        Symbol symbol = file.symbol(name);
        // From Lua 5.2 on, globals are fields of an upvalue. In 5.4, a constant with a literal value is no variable.
        if (symbol == null
                ? mostUpvalues == 60
                : symbol.isConstant()
                        && !(symbol.initializer() instanceof Expr.Table || symbol.initializer() instanceof Expr.Call))
            return;
        for (Expr.Function function : functions) {
            budget.spend();
            if (symbol != null && symbol.owner() == function) return;
            Set<Object> own = upvalues.computeIfAbsent(function, key -> new HashSet<>());
            if (!own.add(symbol == null ? "_ENV" : symbol)) return;
            budget.retain(50);
            if (own.size() == mostUpvalues + 1) {
                Span head = file.file()
                        .span(
                                function.start(),
                                Objects.requireNonNull(function.body()).start());
                found.add(Diagnostic.error(
                                LuaCode.TOO_MANY_VARIABLES,
                                file.tree().span(name),
                                "this makes more than " + mostUpvalues + " upvalues in one function, which "
                                        + (target == Target.JIT
                                                ? "LuaJIT"
                                                : target == Target.AUTO ? "Lua" : "Lua " + target.label())
                                        + " does not compile")
                        .withRelated(head, "this function uses them, or passes them on to the functions in it"));
            }
        }
    }
}
