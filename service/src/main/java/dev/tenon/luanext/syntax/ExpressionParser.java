package dev.tenon.luanext.syntax;

import java.util.ArrayList;
import java.util.List;

/** Parses operators, by their levels. */
final class ExpressionParser {
    private static final int PREFIX_LEVEL = 14;

    private final Parser parser;
    private final Cursor in;

    ExpressionParser(Parser parser, Cursor cursor) {
        this.parser = parser;
        this.in = cursor;
    }

    static boolean startsExpression(Token token) {
        return switch (token) {
            case NAME,
                    INTEGER,
                    FLOAT,
                    STRING,
                    BACKTICK,
                    NIL,
                    TRUE,
                    FALSE,
                    FUNCTION,
                    NOT,
                    MINUS,
                    HASH,
                    TILDE,
                    BANG,
                    ERROR_CHAIN,
                    ELLIPSIS,
                    OPEN_PAREN,
                    OPEN_BRACKET,
                    OPEN_BRACE,
                    LESS -> true;
            default -> false;
        };
    }

    List<Expr> expressions() {
        return in.commaSeparated(this::expression);
    }

    Expr expression() {
        in.descend();
        Expr expression = in.plain ? binary(0) : assignment(beforeAssignment());
        in.ascend();
        return expression;
    }

    Expr beforeAssignment() {
        Expr arrow = in.within(Cursor.IN_GUARD) ? null : parser.functions.arrow();
        if (arrow != null) return arrow;
        if (in.at("try") && operandFollows()) return tryExpression();
        Expr onNextLine = in.at("try") && startsExpression(in.peek())
                ? in.attempt(Cursor.Reading.BLOCK, this::tryExpression)
                : null;
        if (onNextLine != null) return onNextLine;
        Expr condition = binary(0);
        if (!in.accept(Token.QUESTION)) return condition;
        Expr whenTrue = in.in(in.context | Cursor.IN_TERNARY, this::expression);
        in.expect(Token.COLON);
        Expr whenFalse = expression();
        return new Expr.Ternary(in.id(), condition.start(), in.previousEnd, condition, whenTrue, whenFalse);
    }

    private boolean operandFollows() {
        return startsExpression(in.peek()) && in.peek() != Token.LESS && !in.peekStartsLine;
    }

    /** The assignment to an expression that was just read, or that expression if none follows. */
    Expr assignment(Expr target) {
        if (!in.at(Token.ASSIGN) && !in.at(Token.COMPOUND_ASSIGN)) return target;
        Token operator = in.at(Token.ASSIGN) ? null : in.compound;
        assignable(target);
        in.next();
        Expr value = expression();
        return new Expr.Assign(in.id(), target.start(), in.previousEnd, operator, target, value);
    }

    Expr assignable(Expr target) {
        if (target instanceof Expr.Name || target instanceof Expr.Member || target instanceof Expr.Index) return target;
        throw in.fail("only a name, a member or an index can be assigned to");
    }

    private Expr tryExpression() {
        int start = in.start;
        in.next();
        Expr attempt = expression();
        in.expect("catch");
        Expr.Name error = null;
        if (in.at(Token.NAME) && (in.peek() == Token.FAT_ARROW || (in.peekIs("catch") && !in.peekStartsLine))) {
            error = in.name();
            in.next();
        }
        Expr fallback = expression();
        return new Expr.Try(in.id(), start, in.previousEnd, attempt, error, fallback);
    }

    /** Operands joined by operators that bind more tightly than a level. */
    private Expr binary(int floor) {
        Expr left = unary(true);
        while (true) {
            Token operator = binaryOperator();
            if (operator.level() <= floor) return left;
            if (operator == Token.CONCAT) {
                left = concatenation(left);
                continue;
            }
            if (operator.isBitwise() || operator == Token.FLOOR_DIVIDE) requireIntegerOperators();
            in.next();
            in.descend();
            Expr right = binary(operator == Token.CARET ? PREFIX_LEVEL : operator.level());
            in.ascend();
            left = new Expr.Binary(in.id(), left.start(), right.end(), operator, left, right);
        }
    }

    private void requireIntegerOperators() {
        if (!in.target.hasIntegerOperators()) in.requireVersion(false, "'" + in.token.text() + "'", "Lua 5.3");
    }

    /** The binary operator here, or a token of level 0. */
    private Token binaryOperator() {
        Token token = in.token;
        if (in.plain) return token;
        if (token == Token.NAME) return in.atInfix("instanceof") ? Token.INSTANCEOF : token;
        boolean nextArm = (token == Token.BAR || token == Token.MINUS) && in.startsLine && in.within(Cursor.IN_ARM);
        nextArm |= token == Token.BAR && in.within(Cursor.IN_ARM) && parser.patterns.atArmWithBar();
        return nextArm || (token == Token.BAR && in.within(Cursor.BEFORE_BAR)) ? Token.EOF : token;
    }

    /** Groups to the right without recursion, since generated code joins thousands of pieces. */
    private Expr concatenation(Expr first) {
        List<Expr> pieces = new ArrayList<>(4);
        pieces.add(first);
        while (in.accept(Token.CONCAT)) pieces.add(binary(Token.CONCAT.level()));
        Expr right = pieces.get(pieces.size() - 1);
        for (int i = pieces.size() - 2; i >= 0; i--)
            right = new Expr.Binary(in.id(), pieces.get(i).start(), right.end(), Token.CONCAT, pieces.get(i), right);
        return right;
    }

    /** Prefix operators and their operand. On the right of a pipe or an error chain, that operand is only a suffixed one. */
    private Expr unary(boolean full) {
        Token operator = switch (in.token) {
            case NOT, BANG, ERROR_CHAIN -> Token.NOT;
            case MINUS, HASH, TILDE -> in.token;
            case NAME -> !in.plain && in.at("typeof") && operandFollows() ? Token.TYPEOF : null;
            default -> null;
        };
        if (operator == null) return full && !in.plain ? chain() : parser.operands.suffixed();
        if (operator == Token.TILDE) requireIntegerOperators();
        int start = in.start;
        if (in.at(Token.ERROR_CHAIN)) in.readFrom(start + 1);
        else in.next();
        in.descend();
        Expr operand = full ? binary(PREFIX_LEVEL) : unary(false);
        in.ascend();
        return new Expr.Unary(in.id(), start, operand.end(), operator, operand);
    }

    /** Casts, pipes and error chains. */
    private Expr chain() {
        Expr left = parser.operands.suffixed();
        while (true) {
            if (in.acceptInfix("as")) {
                TypeNode type = in.in(
                        Cursor.IN_CAST | (in.context & (Cursor.BEFORE_BAR | Cursor.IN_ARM | Cursor.IN_GUARD)),
                        parser.types::type);
                left = new Expr.Cast(in.id(), left.start(), in.previousEnd, left, type);
            } else if (in.accept(Token.PIPE)) left = piped(left, unary(false));
            else if (in.accept(Token.ERROR_CHAIN)) {
                Expr fallback = unary(false);
                left = new Expr.Try(in.id(), left.start(), in.previousEnd, left, null, fallback);
            } else return left;
        }
    }

    private Expr piped(Expr value, Expr stage) {
        // In parentheses, a call gives only its first value.
        Expr single = new Expr.Paren(in.id(), value.start(), value.end(), value);
        if (!(stage instanceof Expr.Call call))
            return new Expr.Call(in.id(), value.start(), stage.end(), stage, null, List.of(), List.of(single), false);
        List<Expr> arguments = new ArrayList<>();
        boolean placed = false;
        for (Expr argument : call.arguments()) {
            if (argument instanceof Expr.Name name && name.text().equals("_")) {
                arguments.add(placed ? new Expr.Placeholder(name.id(), name.start(), name.end(), single) : single);
                placed = true;
            } else arguments.add(argument);
        }
        if (!placed) arguments.add(0, single);
        return new Expr.Call(
                call.id(),
                value.start(),
                call.end(),
                call.callee(),
                call.method(),
                call.typeArguments(),
                arguments,
                call.optional());
    }
}
