package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.BIGINT_LIKE;
import static dev.tenon.types.model.Kinds.BOOLEAN_LITERAL;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.NUMBER_LIKE;
import static dev.tenon.types.model.Kinds.STRING_LIKE;
import static dev.tenon.types.model.Kinds.SYMBOL_LIKE;
import static dev.tenon.types.model.Kinds.TOP;
import static dev.tenon.types.model.Kinds.VOID;

import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Unions;
import dev.tenon.typescript.config.Target;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.BigIntLiteral;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.NumberLiteral;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.UnaryExpression;
import dev.tenon.typescript.syntax.UpdateExpression;
import java.math.BigInteger;

/** The operators on numbers and bigints, {@code +} on strings, and ordering. */
final class Arithmetic extends Part {
    Arithmetic(Typer typer) {
        super(typer);
    }

    private boolean isNumeric(Type type) {
        return type.is(NUMBER_LIKE) || relation.isAssignable(type, ops.union(types.number, types.bigint));
    }

    private boolean requireNumeric(Node operand, Type type, Token operator, TsError problem) {
        if (isNumeric(type)) return true;
        Type promised = typer.promises.promised(type);
        error(
                operand,
                problem,
                "'" + operator.text() + "' needs a number, but this is " + quoted(type)
                        + (promised != null && isNumeric(promised) ? "; is an 'await' missing?" : ""));
        return false;
    }

    private Type resultFor(Type operand) {
        if (!ops.constraints.baseOrSelf(operand).includes(BIGINT_LIKE)) return types.number;
        return ops.constraints.baseOrSelf(operand).includes(NUMBER_LIKE)
                ? ops.union(types.number, types.bigint)
                : types.bigint;
    }

    /** {@code +}, {@code -} or {@code ~} before an operand. */
    Type signed(UnaryExpression unary, Type operand) {
        boolean negates = unary.operator() == Token.MINUS;
        if (unary.operand() instanceof NumberLiteral number && unary.operator() != Token.TILDE)
            return types.fresh(types.numberLiteral(negates ? -number.value() : number.value()));
        if (unary.operand() instanceof BigIntLiteral big && negates)
            return types.fresh(types.bigintLiteral(new BigInteger(big.digits()).negate()));
        if (operand == types.silentNever) return operand;
        typer.nullability.require(operand, unary.operand());
        rejectsSymbol(unary.operand(), operand, unary.operator());
        if (unary.operator() != Token.PLUS) return resultFor(operand);
        if (resultFor(operand) != types.number)
            error(
                    unary.operand(),
                    ExpressionError.PLUS_ON_BIGINT,
                    "'+' does not turn a bigint into a number; use Number(...)");
        return types.number;
    }

    private boolean rejectsSymbol(Node operand, Type type, Token operator) {
        if (!ops.constraints.baseOrSelf(type).includes(SYMBOL_LIKE)) return false;
        error(operand, ExpressionError.OPERATOR_ON_SYMBOL, "'" + operator.text() + "' does not work on a symbol");
        return true;
    }

    Type update(UpdateExpression update) {
        Type operand = check(update.operand());
        if (operand == types.silentNever) return operand;
        requireNumeric(
                update.operand(),
                typer.nullability.require(operand, update.operand()),
                update.operator(),
                ExpressionError.UPDATE_NEEDS_NUMBER);
        return resultFor(operand);
    }

    Type numeric(BinaryExpression binary, Token operator, Type writtenLeft, Type writtenRight) {
        Type left = typer.nullability.require(writtenLeft, binary.left());
        Type right = typer.nullability.require(writtenRight, binary.right());
        if ((operator == Token.AMPERSAND || operator == Token.BAR || operator == Token.CARET)
                && isBoolean(left)
                && isBoolean(right)) {
            error(
                    binary,
                    ExpressionError.BITWISE_ON_BOOLEANS,
                    "'" + operator.text() + "' does not work on booleans; use '"
                            + (operator == Token.CARET ? "!==" : operator.text().repeat(2)) + "'");
            return types.number;
        }
        boolean leftFits = requireNumeric(binary.left(), left, operator, ExpressionError.LEFT_NEEDS_NUMBER);
        boolean bothFit =
                requireNumeric(binary.right(), right, operator, ExpressionError.RIGHT_NEEDS_NUMBER) && leftFits;
        if (!left.includes(BIGINT_LIKE)
                && !right.includes(BIGINT_LIKE)
                && (resultFor(left) == types.number || resultFor(right) == types.number)) return types.number;
        boolean bigints = isOfKind(left, BIGINT_LIKE, types.bigint)
                && isOfKind(right, BIGINT_LIKE, types.bigint)
                && operator != Token.SHIFT_RIGHT_UNSIGNED;
        if (bigints && operator == Token.POWER && program.options().target().isBefore(Target.ES2016))
            error(
                    binary,
                    ExpressionError.BIGINT_POWER_NEEDS_TARGET,
                    "'**' on bigints needs 'target' to be es2016 or later");
        return bigints ? types.bigint : bothFit ? mismatch(binary, left, right) : types.error;
    }

    private static boolean isBoolean(Type type) {
        return type.is(BOOLEAN_LITERAL) || Unions.isBoolean(type);
    }

    private boolean isSurely(Type type, long kinds, Type primitive) {
        return !type.is(TOP | VOID | NULLISH) && isOfKind(type, kinds, primitive);
    }

    Type sum(BinaryExpression binary, Type writtenLeft, Type writtenRight) {
        boolean joins =
                isOfKind(writtenLeft, STRING_LIKE, types.string) || isOfKind(writtenRight, STRING_LIKE, types.string);
        Type left = joins ? writtenLeft : typer.nullability.require(writtenLeft, binary.left());
        Type right = joins ? writtenRight : typer.nullability.require(writtenRight, binary.right());
        if (isSurely(left, NUMBER_LIKE, types.number) && isSurely(right, NUMBER_LIKE, types.number))
            return types.number;
        if (isSurely(left, BIGINT_LIKE, types.bigint) && isSurely(right, BIGINT_LIKE, types.bigint))
            return types.bigint;
        boolean text = isSurely(left, STRING_LIKE, types.string) || isSurely(right, STRING_LIKE, types.string);
        if (!text && !left.is(ANY) && !right.is(ANY)) return mismatch(binary, left, right);
        if (!rejectsSymbol(binary.left(), left, Token.PLUS)) rejectsSymbol(binary.right(), right, Token.PLUS);
        return text ? types.string : left == types.error || right == types.error ? types.error : types.any;
    }

    void checkOrdering(BinaryExpression binary, Type writtenLeft, Type writtenRight) {
        if (rejectsSymbol(binary.left(), writtenLeft, binary.operator())
                || rejectsSymbol(binary.right(), writtenRight, binary.operator())) return;
        Type left = ops.widening.primitiveOf(plain(typer.nullability.require(writtenLeft, binary.left())));
        Type right = ops.widening.primitiveOf(plain(typer.nullability.require(writtenRight, binary.right())));
        if (left.is(ANY)
                || right.is(ANY)
                || (isNumeric(left) ? isNumeric(right) : !isNumeric(right) && relation.overlap(left, right))) return;
        mismatch(binary, left, right);
    }

    private Type plain(Type type) {
        return ops.unions.map(
                type, member -> member.is(STRING_LIKE) ? types.string : member.is(NUMBER_LIKE) ? types.number : member);
    }

    private Type mismatch(BinaryExpression binary, Type left, Type right) {
        return error(
                binary,
                ExpressionError.OPERANDS_MISMATCH,
                "'" + binary.operator().text() + "' does not work on " + quoted(ops.widening.literals(left)) + " and "
                        + quoted(ops.widening.literals(right)));
    }
}
