package dev.tenon.rask.infer;

import dev.tenon.diagnostic.Code;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.diagnostic.Reason;
import dev.tenon.rask.model.BuiltinTrait;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Scalar;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.TypeVar;
import dev.tenon.rask.relation.Coercions;
import dev.tenon.rask.relation.Reasons;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Node;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Holds values to the types, and the kinds of type, that their places ask for, and explains those that do not fit. */
final class Fits {
    private final Body body;

    /** Calls whose type an earlier call may have decided, since the function leaves its result open. */
    private final Set<Node> sharedResults = Collections.newSetFromMap(new IdentityHashMap<>(2));

    Fits(Body body) {
        this.body = body;
    }

    /** Gives the value's type, or the unknown type if it does not fit. */
    Type coerce(Node value, Type type, Want want) {
        Type source = body.solver.look(type);
        if (source.isPromised() && !want.type().resolved().isUnsolved()) {
            body.solver.until(source, known -> !known.isPromised(), known -> coerce(value, known, want), () -> {
                if (source.resolved() instanceof TypeVar variable) variable.release(body.unifier.woken());
            });
            return source;
        }
        if (source == Type.NEVER) neverByDefault(want.type());
        return fits(value, source, want) ? source : mismatch(value, source, want);
    }

    /** A variable that only {@code Never} has met stays open, and is {@code Never} if nothing else decides it. */
    void neverByDefault(Type target) {
        if (target.resolved().isUnsolved())
            body.solver.when(target, known -> {}, () -> body.unifier.unify(target, Type.NEVER));
    }

    boolean fits(Node value, Type source, Want want) {
        if (body.rules.coercions.coerce(source, want.type(), want.site())) return true;
        Type core = want.core();
        if (core == null) return false;
        if (want.use() == Want.Use.PART && source == Type.of(Scalar.F32) && core == Type.of(Scalar.F64)) return true;
        // A literal that was checked before its target was known has become an array for want of anything better.
        boolean literal = source.is(Type.Kind.ARRAY) && (value instanceof Expr.Array || value instanceof Expr.Repeat);
        return literal
                && (core.is(body.library.vec) || core.is(Type.Kind.SLICE))
                && body.rules.coercions.coerce(source.arg(0), core.arg(0), Coercions.Site.PLAIN);
    }

    void markShared(Node call) {
        sharedResults.add(call);
    }

    Type mismatch(Node value, Type source, Want want) {
        Type target = want.type().resolved();
        Type core = Objects.requireNonNullElse(want.core(), target);
        if (sharedResults.contains(value) && source.isNumber() && core.isNumber())
            return body.unsupported(value, "a function whose calls disagree on its result type");
        // The side of a result that could not be resolved has had its error.
        if (target.is(Type.Kind.RESULT) && target.args().contains(Type.UNKNOWN)) return Type.UNKNOWN;
        if (body.unifier.wouldBeInfinite(source, target))
            return body.error(
                    RaskCode.INFINITE_TYPE,
                    value,
                    "this " + source.quoted() + " would have to be a part of its own type");
        Diagnostic error = Diagnostic.error(
                RaskCode.TYPE_MISMATCH,
                body.span(value),
                "expected " + describe(target) + ", but found " + describeBeside(source, target));
        if (!body.program.reporter.wantsDetail()) return body.report(error);
        List<Reason> reasons = Reasons.of(source, target, body.rules);
        error = error.withReasons(reasons);
        if (want.declared() != null) error = error.withRelated(want.declared(), "the expected type comes from here");
        // Between two plainly different types, any value would do, and would tell nothing.
        if (reasons.size() > 1 || !reasons.get(0).rule().equals("different-types"))
            error = error.withWitness(Witnesses.find(body.checker, body.scope, source, target, want.use()));
        boolean fitsUnwrapped = source.is(Type.Kind.OPTIONAL) && body.unifier.same(source.arg(0), target);
        return body.report(fitsUnwrapped ? offerUnwrap(error, value) : error);
    }

    /** For an error that the payload of the optional value would not cause. */
    Diagnostic offerUnwrap(Diagnostic error, Node value) {
        if (!takesPostfix(value)) return error;
        return error.withFix(Fix.of(
                "Unwrap it with '!', which panics on none", body.unit.file().span(value.end(), value.end()), "!"));
    }

    private boolean takesPostfix(Node value) {
        if (value instanceof Expr.Name) return !body.records.isShorthand(value);
        return value instanceof Expr.Field
                || value instanceof Expr.Call
                || value instanceof Expr.MethodCall
                || value instanceof Expr.Index
                || value instanceof Expr.OptionalField;
    }

    /** A type in a message. An open literal has none yet. */
    static String describe(Type type) {
        Type known = type.resolved();
        if (!known.is(Type.Kind.VAR) || known.isUnsolved()) return known.quoted();
        return known.isInteger() ? "an integer" : "a float";
    }

    /** Like {@link #describe}, for a type that may have the same name as another in the message. */
    static String describeBeside(Type type, Type other) {
        String text = describe(type);
        if (!text.equals(describe(other))) return text;
        if (!(type.resolved().head() instanceof TypeDef def) || other.resolved().is(def)) return "another " + text;
        return (def.isLibrary()
                        ? "the library's "
                        : "the " + Reporter.quote(def.unit.file().path()) + " declaration of ")
                + text;
    }

    void requireInteger(Node value, Type type, Code code) {
        if (value instanceof Expr.Int) return;
        Consumer<Type> rule = known -> {
            boolean integer = known.isInteger()
                    || known.fitsAll()
                    || body.unifier.numericBounds(known).contains(BuiltinTrait.INTEGER);
            if (!integer) body.error(code, value, "expected an integer, but found " + describe(known));
        };
        body.solver.until(type, Type::isFloat, rule, () -> body.unifier.unify(type, Type.of(Scalar.U64)));
    }

    void requireDisplayable(Node value, Type type) {
        if (body.unit.older()) return;
        body.solver.when(type, known -> {
            if (!known.is(Type.Kind.SCALAR) && !body.rules.traits.has(known, BuiltinTrait.DISPLAYABLE))
                notDisplayable(value, known);
        });
    }

    Type notDisplayable(Node value, Type type) {
        if (type.is(Type.Kind.NAMED) && type.def().unit.namespace().incomplete) return Type.UNKNOWN;
        String advice = type.isWrapper() ? "unwrap it first" : "it has no 'to_string' method";
        return body.error(
                RaskCode.NOT_DISPLAYABLE,
                value,
                type.quoted() + " cannot be displayed: " + advice + ", or use '{...:debug}'");
    }
}
