package dev.tenon.typescript.parser;

import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.syntax.ArrowFunction;
import dev.tenon.typescript.syntax.AsExpression;
import dev.tenon.typescript.syntax.AwaitExpression;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.ConditionalExpression;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike.Header;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.SatisfiesExpression;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.UnaryExpression;
import dev.tenon.typescript.syntax.UpdateExpression;
import dev.tenon.typescript.syntax.YieldExpression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses operators and arrow functions. */
final class ExpressionParser {

    private enum Guess {
        NO,
        MAYBE,
        YES
    }

    private final Parser p;

    ExpressionParser(Parser parser) {
        p = parser;
    }

    Expression expression() {
        int start = p.start;
        Expression left = assignment();
        while (p.at(Token.COMMA)) {
            int comma = p.start;
            p.next();
            left = p.finish(new BinaryExpression(left, Token.COMMA, comma, assignment()), start);
        }
        return left;
    }

    /** An expression and the bracket that closes it. */
    Expression enclosed(Token close) {
        int outer = p.change(0, Cursor.NO_IN | Cursor.IN_DECORATOR);
        Expression inner = expression();
        p.context = outer;
        p.expect(close);
        return inner;
    }

    Expression assignment() {
        return assignment(false);
    }

    /** Between the question mark and colon of a conditional, a colon may not be a return type's. */
    private Expression assignment(boolean beforeColon) {
        p.enter();
        Expression parsed = switch (p.token) {
            case YIELD -> p.in(Cursor.IN_GENERATOR) || operandFollowsOnLine() ? yieldExpression() : null;
            case OPEN_PAREN, LESS, ASYNC -> arrowIfAny(beforeColon);
            default -> null;
        };
        if (parsed == null) parsed = assignmentOrConditional(beforeColon);
        p.leave();
        return parsed;
    }

    private Expression assignmentOrConditional(boolean beforeColon) {
        int start = p.start;
        Expression left = binary(0);
        Token operator = p.token;
        if (operator == Token.ARROW && left instanceof Identifier name) return simpleArrow(start, 0, name, beforeColon);
        if (operator.isAssignment() && isOperand(left)) {
            int operatorStart = p.start;
            p.next();
            return p.finish(
                    new BinaryExpression(left, operator, operatorStart, p.chained(() -> assignment(beforeColon))),
                    start);
        }
        if (!p.eat(Token.QUESTION)) return left;
        int outer = p.change(0, Cursor.NO_IN | Cursor.IN_DECORATOR);
        Expression whenTrue = assignment(true);
        p.context = outer;
        p.expect(Token.COLON);
        return p.finish(new ConditionalExpression(left, whenTrue, p.chained(() -> assignment(beforeColon))), start);
    }

    private static boolean isOperand(Expression expression) {
        return switch (expression.kind()) {
            case BINARY_EXPRESSION,
                    UNARY_EXPRESSION,
                    UPDATE_EXPRESSION,
                    AWAIT_EXPRESSION,
                    AS_EXPRESSION,
                    SATISFIES_EXPRESSION -> false;
            default -> true;
        };
    }

    private boolean operandFollowsOnLine() {
        Token after = p.peek();
        return !p.peekedLineBreak && after.isLiteralName();
    }

    private Expression yieldExpression() {
        int start = p.start;
        p.next();
        if (p.afterLineBreak || (!p.at(Token.STAR) && !startsExpression(p.token)))
            return p.finish(new YieldExpression(false, null), start);
        return p.finish(new YieldExpression(p.eat(Token.STAR), assignment()), start);
    }

    /** A binary operator counts, as the start of an expression that misses its left side. */
    static boolean startsExpression(Token token) {
        return token.isBindingName()
                || precedence(token) > 0
                || switch (token) {
                    case THIS,
                            SUPER,
                            NULL,
                            TRUE,
                            FALSE,
                            FUNCTION,
                            CLASS,
                            NEW,
                            IMPORT,
                            DELETE,
                            TYPEOF,
                            VOID,
                            NUMBER_LITERAL,
                            BIGINT_LITERAL,
                            STRING_LITERAL,
                            TEMPLATE_PART,
                            TEMPLATE_END,
                            PRIVATE_NAME,
                            OPEN_PAREN,
                            OPEN_BRACKET,
                            OPEN_BRACE,
                            SLASH_ASSIGN,
                            TILDE,
                            NOT,
                            INCREMENT,
                            DECREMENT,
                            AT -> true;
                    default -> false;
                };
    }

    private @Nullable Expression arrowIfAny(boolean beforeColon) {
        Cursor.Mark here = p.mark();
        if (p.eat(Token.ASYNC) && !p.afterLineBreak && p.atName() && p.peek() == Token.ARROW)
            return simpleArrow(here.start(), Modifiers.ASYNC, p.word(), beforeColon);
        Guess guess = p.start > here.start() && p.afterLineBreak ? Guess.NO : guessArrow();
        p.reset(here);
        if (guess == Guess.NO) return null;
        int start = p.start;
        int modifiers = p.at(Token.ASYNC) ? Modifiers.ASYNC : 0;
        if (guess == Guess.YES) return arrow(start, modifiers, arrowHead(modifiers), false);
        if (beforeColon) return p.speculate(0, () -> arrowBeforeColon(start, modifiers));
        Header signature = p.speculate(0, () -> headBeforeArrow(modifiers));
        return signature == null ? null : arrow(start, modifiers, signature, false);
    }

    private Header arrowHead(int modifiers) {
        p.eat(Token.ASYNC);
        return p.signatures.signature(modifiers);
    }

    private @Nullable Header headBeforeArrow(int modifiers) {
        Header signature = arrowHead(modifiers);
        return p.at(Token.ARROW) ? signature : null;
    }

    /** In {@code a ? (b) : c => d} the colon is the conditional's, unless another follows the body. */
    private @Nullable Expression arrowBeforeColon(int start, int modifiers) {
        Header signature = headBeforeArrow(modifiers);
        if (signature == null) return null;
        if (signature.returnType() == null) p.commit();
        Expression arrow = arrow(start, modifiers, signature, true);
        return signature.returnType() == null || p.at(Token.COLON) ? arrow : null;
    }

    private Guess guessArrow() {
        if (p.tree.allowsJsx() && p.eat(Token.LESS)) return startsTypeParameters() ? Guess.YES : Guess.NO;
        if (p.eat(Token.LESS)) return p.atName() || p.at(Token.CONST) || p.at(Token.IN) ? Guess.MAYBE : Guess.NO;
        if (!p.eat(Token.OPEN_PAREN)) return Guess.NO;
        if (p.eat(Token.CLOSE_PAREN))
            return p.at(Token.ARROW) || p.at(Token.COLON) || p.at(Token.OPEN_BRACE) ? Guess.YES : Guess.NO;
        if (p.at(Token.OPEN_BRACE) || p.at(Token.OPEN_BRACKET)) return Guess.MAYBE;
        if (p.at(Token.ELLIPSIS)) return Guess.YES;
        boolean mayBeModifier = Modifiers.of(p.token) != 0 && !p.at(Token.ASYNC);
        if (!p.atName() && !p.at(Token.THIS)) return Guess.NO;
        p.next();
        if (mayBeModifier && p.atName() && !p.at(Token.AS) && !p.at(Token.SATISFIES)) return Guess.YES;
        if (p.eat(Token.QUESTION)) return p.at(Token.COLON) || endsParameter() ? Guess.YES : Guess.NO;
        if (p.at(Token.COLON)) return Guess.YES;
        return endsParameter() ? Guess.MAYBE : Guess.NO;
    }

    /** Where {@code <T>} is a tag, type parameters show by a comma, a default or a constraint. */
    private boolean startsTypeParameters() {
        p.eat(Token.CONST);
        if (!p.atName()) return false;
        p.next();
        if (!p.eat(Token.EXTENDS)) return p.at(Token.COMMA) || p.at(Token.ASSIGN);
        return !p.at(Token.ASSIGN) && !p.at(Token.GREATER) && !p.at(Token.SLASH);
    }

    private boolean endsParameter() {
        return p.at(Token.COMMA) || p.at(Token.ASSIGN) || p.at(Token.CLOSE_PAREN);
    }

    private Expression simpleArrow(int start, int modifiers, Identifier name, boolean beforeColon) {
        Parameter parameter = p.finish(new Parameter(List.of(), name, null, null), name.start());
        return arrow(start, modifiers, new Header(List.of(), List.of(parameter), null), beforeColon);
    }

    private Expression arrow(int start, int modifiers, Header signature, boolean beforeColon) {
        Node body = arrowBody(modifiers, beforeColon);
        return p.finish(new ArrowFunction(signature, body), start, modifiers);
    }

    private Node arrowBody(int modifiers, boolean beforeColon) {
        if (p.afterLineBreak && p.at(Token.ARROW))
            p.grammarError(
                    p.start,
                    p.end,
                    ExpressionError.LINE_BREAK_BEFORE_ARROW,
                    "'=>' must be on the line where the parameters end");
        p.expect(Token.ARROW);
        if (p.at(Token.OPEN_BRACE)) return p.signatures.body(modifiers);
        int outer = p.signatures.enterFunction(modifiers);
        p.context |= outer & Cursor.NO_IN;
        Expression body = assignment(beforeColon);
        p.context = outer;
        return body;
    }

    private Expression binary(int tighterThan) {
        int start = p.start;
        Expression left = unary();
        while (true) {
            p.rescanGreater();
            Token operator = p.token;
            int precedence = precedence(operator);
            if (precedence <= tighterThan || (operator == Token.IN && p.in(Cursor.NO_IN))) return left;
            boolean takesType = operator == Token.AS || operator == Token.SATISFIES;
            if (takesType && p.afterLineBreak) return left;
            int operatorStart = p.start;
            p.next();
            if (takesType) {
                left = p.finish(
                        operator == Token.AS
                                ? new AsExpression(left, assertedType())
                                : new SatisfiesExpression(left, p.types.type()),
                        start);
            } else {
                Expression right = operator == Token.POWER ? exponent(left, precedence) : binary(precedence);
                left = p.finish(new BinaryExpression(left, operator, operatorStart, right), start);
            }
        }
    }

    private Expression exponent(Expression base, int precedence) {
        if (base instanceof UnaryExpression
                || base instanceof AwaitExpression
                || (base instanceof AsExpression cast
                        && cast.start() < cast.expression().start()))
            p.errorAt(
                    base.start(),
                    base.end(),
                    SyntaxError.UNARY_BEFORE_POWER,
                    "a unary expression before '**' needs parentheses");
        p.enter();
        Expression exponent = binary(precedence - 1);
        p.leave();
        return exponent;
    }

    private @Nullable TypeNode assertedType() {
        return p.eat(Token.CONST) ? null : p.types.type();
    }

    private static int precedence(Token operator) {
        return switch (operator) {
            case COALESCE, OR -> 2;
            case AND -> 3;
            case BAR -> 4;
            case CARET -> 5;
            case AMPERSAND -> 6;
            case EQUAL, NOT_EQUAL, STRICT_EQUAL, STRICT_NOT_EQUAL -> 7;
            case LESS, GREATER, LESS_EQUAL, GREATER_EQUAL, INSTANCEOF, IN, AS, SATISFIES -> 8;
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> 9;
            case PLUS, MINUS -> 10;
            case STAR, SLASH, PERCENT -> 11;
            case POWER -> 12;
            default -> 0;
        };
    }

    static boolean isBinaryOperator(Token token) {
        return precedence(token) > 0;
    }

    private Expression unary() {
        int start = p.start;
        Token operator = p.token;
        switch (operator) {
            case PLUS, MINUS, TILDE, NOT, TYPEOF, VOID, DELETE -> {
                p.next();
                return p.finish(new UnaryExpression(operator, nestedUnary()), start);
            }
            case INCREMENT, DECREMENT -> {
                p.next();
                return p.finish(new UpdateExpression(operator, true, p.operands.operand()), start);
            }
            case LESS -> {
                if (p.tree.allowsJsx()) return p.jsx.expression();
                p.next();
                TypeNode type = assertedType();
                p.expect(Token.GREATER);
                return p.finish(new AsExpression(nestedUnary(), type), start);
            }
            case AWAIT -> {
                if (p.in(Cursor.IN_ASYNC) || operandFollowsOnLine()) {
                    p.next();
                    return p.finish(new AwaitExpression(nestedUnary()), start);
                }
                p.tookAwaitForName |= !p.in(Cursor.IN_FUNCTION);
            }
            default -> {}
        }
        Expression operand = p.operands.operand();
        Token postfix = p.token;
        if ((postfix != Token.INCREMENT && postfix != Token.DECREMENT) || p.afterLineBreak) return operand;
        p.next();
        return p.finish(new UpdateExpression(postfix, false, operand), start);
    }

    private Expression nestedUnary() {
        p.enter();
        Expression operand = unary();
        p.leave();
        return operand;
    }
}
