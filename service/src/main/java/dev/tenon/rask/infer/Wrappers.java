package dev.tenon.rask.infer;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.syntax.Expr;
import java.util.List;
import java.util.Map;

/** The operators on optionals and results, other than {@code try}. */
final class Wrappers {
    private final Body body;

    Wrappers(Body body) {
        this.body = body;
    }

    private Type wrong(Expr whole, String operator, String needs, Type found) {
        String advice = "";
        if (found.is(Type.Kind.RESULT)) advice = ": use 'catch', 'try' or 'is' on a result";
        else if (found.is(Type.Kind.OPTIONAL)) advice = ": use '??' on an optional";
        return body.error(
                RaskCode.WRONG_WRAPPER,
                whole,
                "'" + operator + "' needs " + needs + ", but this is " + Fits.describe(found) + advice);
    }

    /** Whether a result may stand for an optional, its error being taken as absence. Only a method call's may. */
    boolean tolerates(Expr operand, Type type) {
        if (!type.is(Type.Kind.RESULT) || !(operand instanceof Expr.MethodCall)) return false;
        body.report(Diagnostic.warning(
                RaskCode.IGNORED_ERROR,
                body.span(operand),
                "the error of this " + type.quoted() + " is taken as 'none'; 'catch' would say so"));
        return true;
    }

    /** Checks {@code x?}, binds the name of {@code x? as v}, and gives the operand's type. */
    Type test(Expr.Present test) {
        Type operand = body.infer(test.operand());
        Type payload = body.solver.derive(test, operand, type -> {
            if (type.fitsAll()) return Type.UNKNOWN;
            boolean fits = type.is(Type.Kind.OPTIONAL)
                    || (type.isWrapper() && body.unit.older())
                    || tolerates(test.operand(), type);
            return fits ? type.arg(0) : wrong(test, "?", "an optional", type);
        });
        if (test.binding() != null) body.bindings.bind(test.binding(), payload);
        return payload == Type.UNKNOWN ? Type.UNKNOWN : operand;
    }

    /** {@code x?} anywhere but among the conditions of an {@code if} or {@code while}. */
    Type strayTest(Expr.Present test) {
        if (test(test) == Type.UNKNOWN) return Type.UNKNOWN;
        return test.binding() == null
                ? Type.BOOL
                : body.error(
                        RaskCode.WRONG_WRAPPER,
                        test,
                        "'? as' binds a name only in the condition of an 'if' or 'while'");
    }

    Type field(Expr.OptionalField field) {
        return body.solver.derive(field, body.infer(field.base()), type -> {
            if (type.fitsAll()) return type;
            if (!type.is(Type.Kind.OPTIONAL)) return wrong(field, "?.", "an optional", type);
            return body.solver.derive(
                    field,
                    body.access.field(field, type.arg(0), field.name()),
                    found -> found.is(Type.Kind.OPTIONAL) || found == Type.UNKNOWN ? found : Type.optional(found));
        });
    }

    Type force(Expr.Force force) {
        Type operand = body.infer(force.operand());
        if (force.message() != null) body.infer(force.message());
        return body.solver.derive(
                force,
                operand,
                type -> type.fitsAll()
                        ? type
                        : type.isWrapper() ? type.arg(0) : wrong(force, "!", "an optional or a result", type));
    }

    Type take(Expr.Unary take) {
        Type operand = body.infer(take.operand());
        body.changes.write(take.operand(), operand, Changes.How.TAKE);
        return body.solver.derive(
                take,
                operand,
                type -> type.fitsAll() || type.is(Type.Kind.OPTIONAL)
                        ? type
                        : wrong(take, "take", "an optional", type));
    }

    Type coalesce(Expr.Binary binary, Type leftType) {
        Type left = body.solver.look(leftType);
        Type fallback = body.check(binary.right(), left.isWrapper() ? Want.hint(left.arg(0)) : Want.FREE);
        return body.solver.derive(binary, left, type -> {
            if (type.fitsAll()) return Type.UNKNOWN;
            if (!type.is(Type.Kind.OPTIONAL) && !tolerates(binary.left(), type))
                return wrong(binary, "??", "an optional", type);
            return orElse(type.arg(0), binary.right(), body.solver.look(fallback));
        });
    }

    /** The type of a payload with a fallback: the payload's, or an optional of it if the fallback is one. */
    private Type orElse(Type payload, Expr value, Type fallback) {
        Type optional = Type.optional(payload);
        if (fallback == Type.UNKNOWN) return fallback;
        if (fallback.is(Type.Kind.OPTIONAL)
                && !(payload.is(Type.Kind.OPTIONAL) && body.fits.fits(value, fallback, Want.of(payload))))
            return body.fits.coerce(value, fallback, Want.of(optional)) == Type.UNKNOWN ? Type.UNKNOWN : optional;
        return body.fits.coerce(value, fallback, Want.of(payload)) == Type.UNKNOWN ? Type.UNKNOWN : payload;
    }

    /** {@code r catch e => d}. */
    Type handle(Expr.Catch handled, Want want) {
        Type operand = handled.operand() instanceof Expr.Try attempt && attempt.operand() instanceof Expr.Block block
                ? body.tries.block(block, want)
                : body.solver.look(body.infer(handled.operand()));
        boolean ignored = want.use() == Want.Use.NONE || (operand.is(Type.Kind.RESULT) && operand.arg(0) == Type.VOID);
        int scope = body.locals.open();
        body.bindings.bind(
                handled.error(),
                body.solver.derive(handled, operand, type -> type.is(Type.Kind.RESULT) ? type.arg(1) : Type.UNKNOWN));
        Type fallback = body.check(
                handled.handler(), ignored ? Want.UNUSED : operand.isWrapper() ? Want.hint(operand.arg(0)) : Want.FREE);
        body.locals.close(scope);
        return body.solver.derive(handled, operand, type -> {
            if (type.fitsAll()) return Type.UNKNOWN;
            if (!type.is(Type.Kind.RESULT)) return wrong(handled, "catch", "a result", type);
            Type success = type.arg(0);
            Type other = body.solver.look(fallback);
            if (other.is(Type.Kind.RESULT)
                    && !success.is(Type.Kind.RESULT)
                    && body.unifier.unify(other.arg(0), success)) return other;
            if (success == Type.NEVER) return other;
            return ignored || success == Type.VOID ? success : orElse(success, handled.handler(), other);
        });
    }

    /** {@code Some(v)}, {@code Ok(v)} and {@code Err(e)}. */
    Type construct(Meaning.Wrapper wrapper, CallSite site, Want want) {
        Type built = wrapper.type();
        Type target = want.core() == null ? built : want.type().resolved();
        if (target.is(Type.Kind.RESULT) && built.is(Type.Kind.OPTIONAL)) target = target.arg(0);
        if (target.kind() == built.kind()) body.unifier.unify(built.arg(0), target.arg(0));
        if (!wrapper.isError())
            return body.arguments.positional(site, List.of(built.arg(0)), Map.of(), built, Want.Use.VALUE);
        // A returned error keeps its own type, as does one that may be a member of the union that is wanted.
        boolean keepsType = !target.is(Type.Kind.RESULT)
                || target.arg(1).is(Type.Kind.UNION)
                || target.arg(1).is(Type.Kind.VAR)
                || (want.use() == Want.Use.RETURN && target.arg(1).is(Type.Kind.ANY));
        if (!keepsType) body.unifier.unify(built.arg(1), target.arg(1));
        return body.arguments.positional(site, List.of(built.arg(1)), Map.of(), built, Want.Use.VALUE);
    }

    /** Warns of a call whose result nothing looks at, so that its error would go unseen. */
    void doubtDropped(Expr call, Type type) {
        body.solver.whenFinal(type, known -> {
            if (!known.is(Type.Kind.RESULT)) return;
            body.report(Diagnostic.warning(
                    CommonCode.UNUSED_RESULT,
                    body.span(call),
                    "this gives " + known.quoted()
                            + ", and its error is dropped; use 'try', 'catch' or '!', or bind it to '_'"));
        });
    }
}
