package dev.tenon.rask.infer;

import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.Variable;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Stmt;
import dev.tenon.rask.syntax.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Blocks, loops, and the statements that are not bindings. */
final class Statements {
    private final Body body;

    Statements(Body body) {
        this.body = body;
    }

    Type block(Expr.Block block, Want want) {
        int scope = body.locals.open();
        Expr value = block.value();
        Type type = Type.VOID;
        for (Stmt statement : block.statements()) {
            if (statement == value) type = body.check(value, want);
            else statement(statement, block);
            body.checker.agenda.drain();
        }
        body.locals.close(scope);
        return value == null && want.demands() ? body.fits.coerce(block, type, want) : type;
    }

    private void statement(Stmt statement, Expr.Block block) {
        if (statement instanceof Expr expr) body.check(expr, Want.UNUSED);
        else if (statement instanceof Stmt.Let let) body.bindings.let(let, block);
        else if (statement instanceof Stmt.For loop) forLoop(loop);
        else if (statement instanceof Stmt.While loop) whileLoop(loop);
        else if (statement instanceof Stmt.Ensure ensure) ensure(ensure);
        else discard((Stmt.Discard) statement);
    }

    private void loopBody(@Nullable String label, @Nullable Join breaks, Expr.Block block) {
        body.frame.loops.push(new Frame.Loop(label, breaks));
        body.check(block, Want.UNUSED);
        body.frame.loops.pop();
    }

    Type loop(Expr.Loop loop, Want want) {
        Join breaks = new Join(body, want);
        loopBody(loop.label(), breaks, loop.body());
        return breaks.result(loop);
    }

    private void whileLoop(Stmt.While loop) {
        int scope = body.locals.open();
        body.branches.condition(loop.condition());
        loopBody(loop.label(), null, loop.body());
        body.locals.close(scope);
    }

    private void forLoop(Stmt.For loop) {
        int scope = body.locals.open();
        Captures captures = new Captures();
        body.patterns.check(loop.binder(), body.access.item(loop.source(), body.infer(loop.source())), captures);
        Variable.Access access = loop.mutate() ? Variable.Access.MUTABLE : body.bindings.constantAccess();
        for (Captures.Name name : captures.names.values())
            body.bindings.declare(name.name(), name.type(), access, Variable.Origin.LOOP);
        loopBody(loop.label(), null, loop.body());
        body.locals.close(scope);
    }

    Type jump(Expr.Jump jump) {
        Frame.Loop target = null;
        for (Frame.Loop loop : body.frame.loops)
            if (target == null && (jump.label() == null || jump.label().equals(loop.label()))) target = loop;
        if (target == null)
            body.error(
                    RaskCode.INVALID_EXIT,
                    jump,
                    jump.label() == null
                            ? "'" + jump.keyword().text() + "' is outside any loop"
                            : "no enclosing loop has the label " + Reporter.quote(jump.label()));
        Join breaks = target == null || jump.keyword() != Token.BREAK ? null : target.breaks();
        if (breaks != null) {
            if (jump.value() == null) breaks.addVoid(jump);
            else breaks.add(jump.value());
        } else if (jump.value() != null) body.infer(jump.value());
        return Type.NEVER;
    }

    private void ensure(Stmt.Ensure ensure) {
        Expr handler = ensure.handler();
        boolean outer = body.ensuring;
        body.ensuring = true;
        Type tried = handler == null || ensure.error() == null
                ? body.check(ensure.body(), Want.UNUSED)
                : body.tries.block(ensure.body(), Want.UNUSED);
        body.ensuring = outer;
        if (handler == null || ensure.error() == null) return;
        Type error = body.solver.derive(ensure, tried.arg(0), value -> {
            Type all = body.unifier.union(
                    List.of(tried.arg(1), value.is(Type.Kind.RESULT) ? value.arg(1) : Type.NEVER), null);
            return all == Type.NEVER ? Type.UNKNOWN : all;
        });
        int scope = body.locals.open();
        body.bindings.bind(ensure.error(), error);
        body.check(handler, Want.UNUSED);
        body.locals.close(scope);
    }

    private void discard(Stmt.Discard discard) {
        Variable variable = body.locals.find(discard.name().text());
        Type type = body.infer(discard.name());
        if (variable == null) return;
        body.solver.when(type, known -> {
            if (known.is(Type.Kind.NAMED) && known.def().has("resource"))
                body.error(
                        RaskCode.INVALID_DISCARD,
                        discard,
                        known.quoted() + " is a '@resource', so it must be consumed, not discarded");
        });
        if (variable.discarded != null) return;
        variable.discarded = body.span(discard);
        body.locals.discarded.add(variable);
    }
}
