package dev.tenon.rask.infer;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Edit;
import dev.tenon.diagnostic.Fix;
import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeVar;
import dev.tenon.rask.model.Variable;
import dev.tenon.rask.resolve.Program;
import dev.tenon.rask.syntax.Decl;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Mode;
import dev.tenon.rask.syntax.Stmt;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** Functions and closures: their parameters, their results, and whether they always return. */
final class Functions {
    private final Body body;

    /** The calls whose type is, or may turn out to be, {@code Never}. */
    private final IdentityHashMap<Expr, Type> doubtfulCalls = new IdentityHashMap<>(2);

    private int closures;

    Functions(Body body) {
        this.body = body;
    }

    boolean inClosure() {
        return closures > 0;
    }

    void script(Program.Script script) {
        body.frame.test = script.test();
        body.check(script.body(), Want.UNUSED);
    }

    void function(FuncDef def) {
        Decl.Func syntax = def.syntax;
        body.unsafe = syntax.unsafe();
        parameters(def);
        Expr.Block block = syntax.body();
        if (block == null) return;
        body.frame = def.infersResult()
                ? Frame.inferring()
                : Frame.returning(def.result, syntax.result() == null ? null : body.span(syntax.result()));
        body.check(block, Want.UNUSED);
        if (def.infersResult()) body.solver.keep(syntax.name(), def.result, inferredResult(block));
        else if (def.result.is(Type.Kind.RESULT)
                && def.result.args().get(1) instanceof TypeVar errors
                && errors.gathered() != null) body.tries.close(errors);
        if (def.result != Type.VOID) body.solver.atEnd(() -> requireReturn(def, block));
    }

    private void parameters(FuncDef def) {
        if (def.hasSelf()) {
            Decl.Param self = def.syntax.params().get(0);
            Variable.Access access = self.mode() == Mode.PLAIN && def.header.isPublic()
                    ? Variable.Access.PUBLIC_SELF
                    : Variable.Access.MUTABLE;
            parameter(self, Objects.requireNonNull(def.scope.self()), access);
        }
        for (FuncDef.Param param : def.params) {
            Expr fallback = param.syntax().fallback();
            if (fallback != null)
                body.check(
                        fallback,
                        new Want(
                                param.type(),
                                Want.Use.ARGUMENT,
                                body.span(param.syntax().name())));
            parameter(
                    param.syntax(),
                    param.type(),
                    param.mode() == Mode.PLAIN ? Variable.Access.READ_ONLY : Variable.Access.MUTABLE);
        }
        for (int i = 0; i < def.contexts.size(); i++) {
            Decl.Context context = def.syntax.contexts().get(i);
            Type type = def.contexts.get(i);
            if (context.frozen() && type.is(body.library.pool)) body.changes.freeze(type.arg(0));
            if (context.name() != null)
                body.bindings.declare(
                        context.name(),
                        type,
                        context.frozen() ? Variable.Access.READ_ONLY : Variable.Access.MUTABLE,
                        Variable.Origin.BINDING);
        }
    }

    private void parameter(Decl.Param param, Type type, Variable.Access access) {
        Variable variable = body.bindings.declare(param.name(), type, access, Variable.Origin.PARAMETER);
        if (access != Variable.Access.MUTABLE && !inClosure())
            variable.toMutable = new Edit(
                    body.unit.file().span(param.name().start(), param.name().start()), "mutate ");
    }

    Type leave(Expr.Return exit) {
        Want result = body.frame.result;
        Expr value = exit.value();
        if (result == null)
            body.frame.returned.add(
                    new Typed(value == null ? exit : value, value == null ? Type.VOID : body.infer(value)));
        else if (value == null) body.fits.coerce(exit, Type.VOID, result);
        else body.check(value, result);
        return Type.NEVER;
    }

    /** Joins the returns of the current frame, and adds what its {@code try}s pass on. */
    private Type inferredResult(Expr whole) {
        Frame frame = body.frame;
        boolean fails = !Objects.requireNonNull(frame.errors.gathered()).isEmpty();
        boolean mixed = frame.returned.stream()
                .anyMatch(returned -> !isFailure(returned.type().resolved()));
        Join join = new Join(body, Want.FREE);
        for (Typed returned : frame.returned) {
            Type type = body.solver.look(returned.type());
            if (fails && type.is(Type.Kind.RESULT)) {
                join.add(returned.value(), type.arg(0));
                body.rules.coercions.errorFits(type.arg(1), frame.errors);
            } else if (fails && mixed && isFailure(type)) body.rules.coercions.errorFits(type, frame.errors);
            else join.add(returned.value(), type);
        }
        Type value = join.result(whole).resolved();
        if (frame.triesOptional && !value.is(Type.Kind.OPTIONAL)) value = Type.optional(value);
        if (!fails) return value;
        body.tries.close(frame.errors);
        return Type.result(value, frame.errors);
    }

    private boolean isFailure(Type type) {
        return type.is(Type.Kind.NAMED) && body.rules.traits.isError(type);
    }

    Type closure(Expr.Closure closure, Want want) {
        Type core = want.core();
        Type expected = core != null
                        && core.is(Type.Kind.FUNCTION)
                        && core.parameters().size() == closure.params().size()
                ? core
                : null;
        boolean misfit = expected == null && core != null && (core == Type.UNKNOWN || core.is(Type.Kind.FUNCTION));
        int scope = body.locals.open();
        closures++;
        List<Type> params = new ArrayList<>();
        for (Decl.Param param : closure.params()) {
            Type type = param.type() != null
                    ? body.resolve(param.type())
                    : expected != null ? expected.arg(params.size()) : misfit ? Type.UNKNOWN : new TypeVar();
            boolean mutable =
                    param.mode() == Mode.MUTATE || want.use() == Want.Use.LENDING_ARGUMENT || core == Type.UNKNOWN;
            parameter(param, type, mutable ? Variable.Access.MUTABLE : Variable.Access.READ_ONLY);
            params.add(type);
        }
        Type result = closure.result() != null
                ? body.resolve(closure.result())
                : expected != null ? expected.returned() : core == Type.UNKNOWN ? core : null;
        Frame outer = body.frame;
        if (result == null || result.is(Type.Kind.VAR)) result = inferredClosure(closure);
        else {
            body.frame = Frame.returning(result, closure.result() == null ? null : body.span(closure.result()));
            body.check(closure.body(), Objects.requireNonNull(body.frame.result));
        }
        if (result == Type.NEVER && expected != null) body.fits.neverByDefault(expected.returned());
        body.frame = outer;
        closures--;
        body.locals.close(scope);
        return Type.function(params, result);
    }

    private Type inferredClosure(Expr.Closure closure) {
        body.frame = Frame.inferring();
        boolean procedure =
                closure.summary().returnsNothing() && !closure.summary().returnsValue();
        Type value = body.check(closure.body(), procedure ? Want.UNUSED : Want.FREE);
        body.frame.returned.add(new Typed(closure.body(), procedure ? Type.VOID : value));
        return inferredResult(closure);
    }

    Type noteCall(Expr call, Type type) {
        if (type.resolved().fitsAll() || type.resolved().isUnsolved()) doubtfulCalls.put(call, type);
        return type;
    }

    private void requireReturn(FuncDef def, Expr.Block block) {
        Type result = def.result.resolved();
        Type success = result.is(Type.Kind.RESULT) ? result.arg(0) : result;
        if (success == Type.VOID || success == Type.UNKNOWN || success.isUnsolved() || alwaysReturns(block, true))
            return;
        Span brace = body.unit.file().span(block.end() - 1, block.end());
        Diagnostic error = Diagnostic.error(
                CommonCode.MISSING_RETURN,
                brace,
                Reporter.quote(def.name) + " can reach its end without returning " + result.quoted());
        Expr last = block.value();
        if (last instanceof Expr.Name
                || last instanceof Expr.Binary
                || last instanceof Expr.Int
                || last instanceof Expr.Struct
                || last instanceof Expr.Field
                || last instanceof Expr.Text) {
            int start = last.start();
            while (body.unit.file().text().charAt(start - 1) == '(') start--;
            error = error.withRelated(body.span(last), "a last expression is not a result")
                    .withFix(Fix.of("Return it", body.unit.file().span(start, start), "return "));
        }
        body.report(error);
    }

    /** A call that could not be checked is given the benefit of the doubt where it stands last. */
    private boolean alwaysReturns(Stmt statement, boolean last) {
        body.budget.spend();
        if (statement instanceof Expr.Return || statement instanceof Expr.Loop || statement instanceof Expr.Unchecked)
            return true;
        if (statement instanceof Expr.Block block) {
            List<Stmt> inner = block.statements();
            for (int i = inner.size() - 1; i >= 0; i--)
                if (alwaysReturns(inner.get(i), last && i == inner.size() - 1)) return true;
            return false;
        }
        if (statement instanceof Expr.If conditional)
            return conditional.otherwise() != null
                    && alwaysReturns(conditional.otherwise(), last)
                    && conditional.branches().stream().allMatch(branch -> alwaysReturns(branch.body(), last));
        if (statement instanceof Expr.Match match)
            return match.arms().stream().allMatch(arm -> alwaysReturns(arm.body(), last));
        if (statement instanceof Expr.With with) return alwaysReturns(with.body(), last);
        if (statement instanceof Expr.Using using) return alwaysReturns(using.body(), last);
        if (statement instanceof Expr.Unsafe unsafe) return alwaysReturns(unsafe.body(), last);
        Type call = statement instanceof Expr expr ? doubtfulCalls.get(expr) : null;
        return call != null && (call.resolved() == Type.NEVER || (last && call.resolved() == Type.UNKNOWN));
    }
}
