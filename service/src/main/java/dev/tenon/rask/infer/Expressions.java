package dev.tenon.rask.infer;

import dev.tenon.rask.model.Type;
import dev.tenon.rask.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Sends each kind of expression to its rules, and holds the outcome to what is wanted. */
final class Expressions {
    private final Body body;

    Expressions(Body body) {
        this.body = body;
    }

    Type check(Expr expr, Want want) {
        body.budget.enter();
        Type type = passingOn(expr, want);
        if (type == null) {
            type = own(expr, want);
            body.note(expr, type);
            if (want.demands()) type = body.fits.coerce(expr, type, want);
            else if (want.use() == Want.Use.NONE
                    && !body.ensuring
                    && (expr instanceof Expr.Call || expr instanceof Expr.MethodCall))
                body.wrappers.doubtDropped(expr, type);
        } else if (!(expr instanceof Expr.Block)) body.note(expr, type);
        body.tainted |= type == Type.UNKNOWN;
        body.budget.leave();
        return type;
    }

    /** The forms that hand what is wanted on to their branches. Null for any other. */
    private @Nullable Type passingOn(Expr expr, Want want) {
        if (expr instanceof Expr.Block block) return body.statements.block(block, want);
        if (expr instanceof Expr.If conditional) return body.branches.conditional(conditional, want);
        if (expr instanceof Expr.Match match) return body.branches.match(match, want);
        if (expr instanceof Expr.Loop loop) return body.statements.loop(loop, want);
        if (expr instanceof Expr.With with) return body.contexts.with(with, want);
        if (expr instanceof Expr.Unsafe unsafe) return body.contexts.unsafe(unsafe, want);
        return expr instanceof Expr.Select select ? body.contexts.select(select, want) : null;
    }

    private Type own(Expr expr, Want want) {
        if (expr instanceof Expr.Name || expr instanceof Expr.Field) return body.paths.value(expr, want);
        if (expr instanceof Expr.Int number) return body.literals.integer(number, want);
        if (expr instanceof Expr.Binary binary) return body.operators.binary(binary);
        if (expr instanceof Expr.MethodCall call) return body.calls.methodCall(call, want);
        if (expr instanceof Expr.Call call) return body.calls.call(call, want);
        if (expr instanceof Expr.Text text) return body.literals.text(text);
        if (expr instanceof Expr.Assign assign) return body.changes.assign(assign);
        if (expr instanceof Expr.Return exit) return body.functions.leave(exit);
        if (expr instanceof Expr.Atom atom) return Literals.atom(atom);
        if (expr instanceof Expr.Index index) return body.access.index(index);
        if (expr instanceof Expr.Assert assertion) return assertion(assertion);
        if (expr instanceof Expr.Struct struct) return body.records.literal(struct, want);
        if (expr instanceof Expr.Real number) return body.literals.real(number);
        if (expr instanceof Expr.Unary unary) return body.operators.unary(unary, want);
        if (expr instanceof Expr.Array array) return body.literals.array(array, want);
        if (expr instanceof Expr.Repeat repeat) return body.literals.repeat(repeat, want);
        if (expr instanceof Expr.Tuple tuple) return body.literals.tuple(tuple, want);
        if (expr instanceof Expr.Range range) return body.literals.range(range);
        if (expr instanceof Expr.Closure closure) return body.functions.closure(closure, want);
        if (expr instanceof Expr.Cast cast) return body.casts.cast(cast);
        if (expr instanceof Expr.Try attempt) return body.tries.attempt(attempt, false);
        if (expr instanceof Expr.Catch handled) return body.wrappers.handle(handled, want);
        if (expr instanceof Expr.Force force) return body.wrappers.force(force);
        if (expr instanceof Expr.OptionalField field) return body.wrappers.field(field);
        if (expr instanceof Expr.Present present) return body.wrappers.strayTest(present);
        if (expr instanceof Expr.Is test) return body.branches.test(test);
        if (expr instanceof Expr.Jump jump) return body.statements.jump(jump);
        if (expr instanceof Expr.Using using) return body.contexts.using(using);
        return body.unsupported(expr, ((Expr.Unchecked) expr).what());
    }

    private Type assertion(Expr.Assert assertion) {
        body.check(assertion.condition(), Want.BOOL);
        if (assertion.message() != null) body.check(assertion.message(), Want.STRING);
        return Type.VOID;
    }
}
