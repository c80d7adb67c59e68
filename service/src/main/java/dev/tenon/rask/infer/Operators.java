package dev.tenon.rask.infer;

import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Scalar;
import dev.tenon.rask.model.Substitution;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeVar;
import dev.tenon.rask.relation.Method;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Unary and binary operators: built in for scalars, and methods of the left operand for other types. */
final class Operators {
    private final Body body;

    /** One use of a binary operator, in an expression or a compound assignment. */
    record Use(Token operator, Expr whole, Expr right) {}

    Operators(Body body) {
        this.body = body;
    }

    private static String methodOf(Token operator) {
        return switch (operator) {
            case PLUS -> "add";
            case MINUS -> "sub";
            case STAR -> "mul";
            case SLASH -> "div";
            case PERCENT -> "rem";
            case AMP -> "bit_and";
            case PIPE -> "bit_or";
            case CARET -> "bit_xor";
            case EQ, NE -> "eq";
            default -> operator.name().toLowerCase(Locale.ROOT);
        };
    }

    private static boolean isEquality(Token operator) {
        return operator == Token.EQ || operator == Token.NE;
    }

    private static boolean isComparison(Token operator) {
        return isEquality(operator)
                || operator == Token.LT
                || operator == Token.LE
                || operator == Token.GT
                || operator == Token.GE;
    }

    private static boolean isBitwise(Token operator) {
        return operator == Token.AMP
                || operator == Token.PIPE
                || operator == Token.CARET
                || operator == Token.SHL
                || operator == Token.SHR;
    }

    /** A chain leans to the left, and is walked in a loop so that its length costs no stack. */
    Type binary(Expr.Binary whole) {
        Deque<Expr.Binary> chain = new ArrayDeque<>(2);
        Expr first = whole;
        for (; first instanceof Expr.Binary inner; first = inner.left()) chain.push(inner);
        boolean defaulted = chain.getFirst().operator() == Token.COALESCE;
        Type type =
                defaulted && first instanceof Expr.Try attempt ? body.tries.attempt(attempt, true) : body.infer(first);
        for (Expr.Binary step : chain) {
            body.budget.spend();
            type = step(step, type);
            body.note(step, type);
        }
        return type;
    }

    private Type step(Expr.Binary binary, Type left) {
        Token operator = binary.operator();
        if (operator == Token.COALESCE) return body.wrappers.coalesce(binary, left);
        if (operator != Token.AND_AND && operator != Token.OR_OR)
            return apply(new Use(operator, binary, binary.right()), binary.left(), left);
        body.fits.coerce(binary.left(), left, Want.BOOL);
        body.check(binary.right(), Want.BOOL);
        return Type.BOOL;
    }

    /** Checks the right operand, and gives the type of the whole. */
    Type apply(Use use, Expr leftOperand, Type leftType) {
        if (leftOperand.container() != null) body.changes.hold(body.changes.place(leftOperand), use.whole());
        Type right = body.check(use.right(), isEquality(use.operator()) ? Want.hint(leftType) : Want.FREE);
        Type left = body.solver.look(leftType);
        if (!left.isUnsolved()) return resolve(use, left, right);
        Runnable alike = () -> body.unifier.unify(left, right);
        if (isComparison(use.operator())) {
            body.solver.when(left, known -> resolve(use, known, right), alike);
            return Type.BOOL;
        }
        TypeVar promise = TypeVar.promise();
        body.solver.when(left, known -> body.solver.keep(use.whole(), promise, resolve(use, known, right)), alike);
        return promise;
    }

    private Type resolve(Use use, Type left, Type rightType) {
        Type right = body.solver.look(rightType);
        boolean comparison = isComparison(use.operator());
        if (left.fitsAll()) return comparison ? Type.BOOL : Type.UNKNOWN;
        boolean builtIn = left.isNumber() || left.is(Type.Kind.SCALAR);
        if (right.isUnsolved() && (builtIn || (comparison && right.isPromised()))) {
            body.solver.when(right, known -> resolve(use, left, known), () -> body.unifier.unify(left, right));
            return comparison ? Type.BOOL : left;
        }
        if (right.fitsAll() && builtIn) return comparison ? Type.BOOL : left.is(Type.Kind.VAR) ? Type.UNKNOWN : left;
        Type result = isEquality(use.operator())
                ? equality(use, left, right)
                : builtIn ? scalars(use, left, right) : viaMethod(use, left, right);
        return result != null ? result : refuse(use, left, right);
    }

    /** Null if the operator does not apply. */
    private @Nullable Type scalars(Use use, Type left, Type right) {
        Token operator = use.operator();
        if (!left.isNumber()) {
            if (isComparison(operator)) return left == right ? Type.BOOL : null;
            return operator == Token.PLUS && left == Type.STRING && right == Type.STRING && body.unit.older()
                    ? Type.STRING
                    : null;
        }
        boolean open = left.is(Type.Kind.VAR) || right.is(Type.Kind.VAR);
        boolean alike = (left.isInteger() && right.isInteger()) || (left.isFloat() && right.isFloat());
        if (open ? !body.unifier.unify(left, right) : !alike) return null;
        if (isComparison(operator)) return Type.BOOL;
        if (!open
                && left.isInteger()
                && left.scalar().isSigned() != right.scalar().isSigned()
                && !body.unit.older()) return null;
        if (!isBitwise(operator)) return left.resolved();
        if (left.resolved().isFloat()) return null;
        body.solver.whenFinal(left, type -> {
            if (type.isFloat()) refuse(use, type, type);
        });
        return left.resolved();
    }

    private @Nullable Type equality(Use use, Type leftSide, Type rightSide) {
        Type left = leftSide;
        Type right = rightSide;
        while (left.is(Type.Kind.OPTIONAL) || right.is(Type.Kind.OPTIONAL)) {
            body.budget.spend();
            if (left.is(Type.Kind.OPTIONAL)) left = left.arg(0);
            if (right.is(Type.Kind.OPTIONAL)) right = right.arg(0);
            if (left.isUnsolved() || right.isUnsolved()) return body.unifier.unify(left, right) ? Type.BOOL : null;
        }
        if (left.fitsAll() || right.fitsAll()) return Type.BOOL;
        if (left.isNumber() || left.is(Type.Kind.SCALAR)) return scalars(use, left, right);
        boolean structural = body.library.isSequence(left)
                || left.is(body.library.handle)
                || left.is(Type.Kind.TUPLE)
                || left.is(Type.Kind.POINTER)
                || left == Type.VOID;
        if (!structural) return viaMethod(use, left, right);
        boolean literal = use.whole() instanceof Expr.Binary binary
                && body.library.isSequence(right)
                && body.fits.fits(binary.left(), left, Want.of(right));
        return literal || body.unifier.unify(left, right) ? Type.BOOL : null;
    }

    private @Nullable Type viaMethod(Use use, Type left, Type right) {
        Token operator = use.operator();
        if (!left.is(Type.Kind.NAMED) && !left.is(Type.Kind.PARAM) && !left.is(Type.Kind.ANY)) return null;
        if (operator == Token.MINUS && left.is(body.library.type("Instant")) && right.is(left.def()))
            return body.library.type("Duration").type;
        Method method = body.rules.methods.declared(left, methodOf(operator));
        boolean comparing = method == null && isComparison(operator) && !isEquality(operator);
        if (comparing) method = body.rules.methods.declared(left, "compare");
        if (method == null) method = body.rules.methods.find(left, methodOf(operator));
        if (method == null) return mayHaveAnyMethod(left) ? Type.UNKNOWN : null;
        FuncDef def = method.def();
        if (!def.hasSelf() || def.params.size() != 1) return null;
        Substitution substitution = body.calls.instantiate(method, use.whole());
        Want param = new Want(substitution.apply(def.params.get(0).type()), Want.Use.ARGUMENT, null);
        if (right.isPromised()) body.fits.coerce(use.right(), right, param);
        else if (!body.fits.fits(use.right(), right, param)) return null;
        return comparing ? Type.BOOL : substitution.apply(def.result);
    }

    private boolean mayHaveAnyMethod(Type type) {
        return body.allowsAnyUse(type) || body.unit.namespace().incomplete || body.rules.traits.hasUnknownTrait(type);
    }

    private Type refuse(Use use, Type left, Type right) {
        Token operator = use.operator();
        String why = "";
        if (left == Type.STRING && operator == Token.PLUS)
            why = ": strings are joined by interpolation, as in \"{a}{b}\"";
        else if (left.isInteger() && right.isInteger()) why = ": one is signed and the other is not";
        else if (left.isNumber() && right.isNumber())
            why = isBitwise(operator) ? ": it is for integers" : ": convert one of them first";
        else if (left.isWrapper() || right.isWrapper())
            why = ": unwrap the " + (left.is(Type.Kind.RESULT) || right.is(Type.Kind.RESULT) ? "result" : "optional")
                    + " first";
        else if ((left.is(Type.Kind.NAMED) || left.is(Type.Kind.PARAM))
                && body.rules.methods.find(left, methodOf(operator)) == null)
            why = ": " + left.quoted() + " has no method '" + methodOf(operator) + "'";
        return body.error(
                RaskCode.INVALID_OPERANDS,
                use.whole(),
                "'" + operator.text() + "' does not apply to " + Fits.describe(left) + " and " + Fits.describe(right)
                        + why);
    }

    Type unary(Expr.Unary unary, Want want) {
        Expr operand = unary.operand();
        boolean unsafe = body.unsafe;
        return switch (unary.operator()) {
            case BANG -> body.check(operand, Want.BOOL) == Type.UNKNOWN ? Type.UNKNOWN : Type.BOOL;
            case OWN -> body.check(operand, want.core() == null ? Want.FREE : Want.hint(want.type()));
            case TAKE -> body.wrappers.take(unary);
            case STAR ->
                body.solver.derive(unary, body.infer(operand), type -> {
                    if (!type.is(Type.Kind.POINTER)) return type;
                    if (!unsafe)
                        body.error(RaskCode.NEEDS_UNSAFE, unary, "reading through a pointer needs an 'unsafe' block");
                    return type.arg(0);
                });
            default -> {
                // The smallest number of a type is written as the negation of one that is just too large for it.
                if (unary.operator() == Token.MINUS
                        && operand instanceof Expr.Int literal
                        && !literal.suffix().isEmpty()
                        && Scalar.ofSuffix(literal.suffix()).isSigned())
                    yield body.literals.inRange(
                            unary, literal.value().negate(), Type.of(Scalar.ofSuffix(literal.suffix())));
                yield body.solver.derive(unary, body.infer(operand), type -> sign(unary, type));
            }
        };
    }

    /** {@code -x} and {@code ~x}. */
    private Type sign(Expr.Unary unary, Type type) {
        boolean negates = unary.operator() == Token.MINUS;
        if (type.fitsAll()) return type;
        if (type.is(Type.Kind.VAR)) {
            body.solver.whenFinal(type, known -> sign(unary, known));
            return type;
        }
        if (type.isNumber()) {
            if (negates ? type.isFloat() || type.scalar().isSigned() : type.isInteger()) return type;
        } else {
            Method method = body.rules.methods.declared(type, negates ? "neg" : "bit_not");
            if (method != null && method.def().hasSelf() && method.def().params.isEmpty())
                return body.calls.instantiate(method, unary).apply(method.def().result);
            if (mayHaveAnyMethod(type)) return Type.UNKNOWN;
        }
        String why = negates && type.isInteger() ? ", which is unsigned" : "";
        return body.error(
                RaskCode.INVALID_OPERANDS,
                unary,
                "'" + unary.operator().text() + "' does not apply to " + type.quoted() + why);
    }
}
