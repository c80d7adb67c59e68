package dev.tenon.rask.infer;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Substitution;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.TypeVar;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code try}: which step of a chain it unwraps, and whether the other branch may leave the function. */
final class Tries {
    private final Body body;
    private @Nullable Attempt current;

    /** One {@code try}, which applies to the first step of its operand that is an optional or result. */
    final class Attempt {
        private final Expr.Try syntax;
        private final boolean beforeDefault;
        private final Frame frame = body.frame;
        private @Nullable TypeVar gatherer = gathererOf(frame);
        private @Nullable TypeVar late;
        private Expr next;
        private boolean applied;

        private Attempt(Expr.Try syntax, boolean beforeDefault) {
            this.syntax = syntax;
            this.beforeDefault = beforeDefault;
            this.next = syntax.operand();
        }

        /** Gives the type that the chain goes on with. */
        Type offer(Expr step, Type type) {
            if (applied) return type;
            if (body.solver.look(type).isUnsolved()) reserve();
            return body.solver.derive(step, type, known -> {
                boolean last = step == syntax.operand();
                if (applied || !(known.isWrapper() || known.fitsAll() || last)) return known;
                applied = true;
                Type payload = unwrap(step, known);
                if (late != null) close(late);
                return payload;
            });
        }

        /** Keeps a place among the gathered errors, whose union may be needed before this one is known. */
        private void reserve() {
            if (gatherer == null || late != null) return;
            late = TypeVar.gathering();
            body.rules.coercions.errorFits(late, gatherer);
            gatherer = late;
        }

        private Type unwrap(Expr step, Type type) {
            if (type.fitsAll()) {
                if (gatherer != null && frame.catcher != null) body.rules.coercions.errorFits(Type.UNKNOWN, gatherer);
                return Type.UNKNOWN;
            }
            if (!type.isWrapper())
                return body.error(
                        RaskCode.WRONG_WRAPPER,
                        syntax,
                        "'try' needs an optional or a result, but this is " + Fits.describe(type));
            if (type.is(Type.Kind.OPTIONAL)) return absence(type);
            if (type.arg(0).is(Type.Kind.OPTIONAL)
                    && !beforeDefault
                    && !body.unit.older()
                    && !(step instanceof Expr.MethodCall))
                return body.error(
                        RaskCode.INVALID_TRY,
                        syntax,
                        "'try' on " + type.quoted()
                                + " could mean its error or its 'none': add '?? ...' to say what 'none' becomes");
            if (gatherer != null) body.rules.coercions.errorFits(type.arg(1), gatherer);
            else failure(step, type);
            return type.arg(0);
        }

        private Type absence(Type optional) {
            frame.triesOptional = true;
            Type result =
                    frame.result == null ? Type.UNKNOWN : frame.result.type().resolved();
            Type success = result.is(Type.Kind.RESULT) ? result.arg(0) : result;
            if (success != Type.UNKNOWN && !success.is(Type.Kind.OPTIONAL) && !frame.test)
                refuse("'try' on an optional needs a function that returns an optional, but this one returns "
                        + result.quoted());
            return optional.arg(0);
        }

        private void failure(Expr step, Type type) {
            Type result = Objects.requireNonNull(frame.result).type().resolved();
            if (result == Type.VOID
                    || result == Type.UNKNOWN
                    || (result.is(Type.Kind.OPTIONAL) && body.wrappers.tolerates(step, type))) return;
            if (!result.is(Type.Kind.RESULT)) {
                refuse("'try' passes on " + type.arg(1).quoted() + ", but this function returns " + result.quoted()
                        + ", which has no error");
                return;
            }
            for (Type error : body.unifier.errors(type.arg(1)).members()) {
                if (body.rules.coercions.errorFits(error, result.arg(1))) continue;
                List<String> wrapping = variantsWrapping(error, result.arg(1));
                if (wrapping.size() == 1) continue;
                refuse(
                        wrapping.isEmpty()
                                ? "'try' passes on " + Fits.describeBeside(error, result.arg(1))
                                        + ", but this function's error is "
                                        + result.arg(1).quoted()
                                : "'try' cannot choose between " + Reporter.quote(wrapping.get(0)) + " and "
                                        + Reporter.quote(wrapping.get(1)) + ", which both wrap " + error.quoted()
                                        + ": use 'catch'");
                return;
            }
        }

        private void refuse(String message) {
            Diagnostic error = Diagnostic.error(RaskCode.INVALID_TRY, body.span(syntax), message);
            Span declared = frame.result == null ? null : frame.result.declared();
            body.report(declared == null ? error : error.withRelated(declared, "the result type is written here"));
        }
    }

    Tries(Body body) {
        this.body = body;
    }

    /** Where errors are gathered, unless they must fit a type that is written. */
    private static @Nullable TypeVar gathererOf(Frame frame) {
        if (frame.catcher != null) return frame.catcher;
        if (frame.result == null) return frame.errors;
        Type result = frame.result.type().resolved();
        return result.is(Type.Kind.RESULT) && result.arg(1) instanceof TypeVar error && error.gathered() != null
                ? error
                : null;
    }

    private List<String> variantsWrapping(Type error, Type target) {
        if (!target.is(TypeDef.Form.ENUM)) return List.of();
        body.budget.spend(target.def().variants.size());
        Substitution substitution = Substitution.of(target, body.budget);
        List<String> names = new ArrayList<>();
        for (TypeDef.Variant variant : target.def().variantsInOrder)
            if (variant.payload().size() == 1
                    && body.unifier.couldUnify(
                            substitution.apply(variant.payload().get(0)), error)) names.add(variant.name());
        return names;
    }

    /** The flag says whether it is the left side of {@code ??}. */
    Type attempt(Expr.Try syntax, boolean beforeDefault) {
        Attempt outer = current;
        Attempt attempt = new Attempt(syntax, beforeDefault);
        current = attempt;
        Type type = body.infer(syntax.operand());
        current = outer;
        if (syntax.operand() instanceof Expr.Block && !body.solver.look(type).isWrapper()) return type;
        return attempt.offer(syntax.operand(), type);
    }

    /** The {@code try} whose chain goes from a step down to its base, if there is one. */
    @Nullable
    Attempt following(Expr step, Expr base) {
        if (current == null || current.next != step) return null;
        current.next = base;
        return current;
    }

    /** A {@code try} block before a {@code catch}, as the result of its value and its errors. */
    Type block(Expr block, Want want) {
        Frame frame = body.frame;
        TypeVar outer = frame.catcher;
        TypeVar errors = TypeVar.gathering();
        frame.catcher = errors;
        Type value = body.check(
                block, want.use() == Want.Use.NONE ? want : want.core() == null ? Want.FREE : Want.hint(want.type()));
        frame.catcher = outer;
        close(errors);
        return Type.result(value, errors);
    }

    /** Makes a variable the union of the errors that it has gathered. */
    void close(TypeVar errors) {
        Type union = body.unifier.union(errors.stopGathering(), errors.resolved());
        body.unifier.unify(errors, union);
    }
}
