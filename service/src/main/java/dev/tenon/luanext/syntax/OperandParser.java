package dev.tenon.luanext.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses primary expressions and their suffixes. */
final class OperandParser {
    private final Parser parser;
    private final Cursor in;

    OperandParser(Parser parser, Cursor cursor) {
        this.parser = parser;
        this.in = cursor;
    }

    /** An operand that can start a statement of plain Lua: a name or parentheses, with suffixes. */
    Expr prefixed() {
        if (!in.at(Token.NAME) && !in.at(Token.OPEN_PAREN)) throw in.expected("a statement");
        return suffixed();
    }

    Expr suffixed() {
        Expr operand = primary();
        if (in.plain && !(operand instanceof Expr.Name) && !(operand instanceof Expr.Paren)) return operand;
        for (Expr longer = operand; longer != null; longer = suffix(operand)) {
            operand = longer;
            if ((operand instanceof Expr.Name || operand instanceof Expr.Member) && !in.isAttempting())
                in.lastPath = operand;
        }
        return operand;
    }

    private Expr primary() {
        int start = in.start;
        switch (in.token) {
            case NAME -> {
                return in.plain ? in.name() : word();
            }
            case NIL, TRUE, FALSE, INTEGER, FLOAT, STRING -> {
                return in.literal();
            }
            case OPEN_BRACE -> {
                return table();
            }
            case ELLIPSIS -> {
                in.next();
                return new Expr.Vararg(in.id(), start, in.previousEnd);
            }
            case FUNCTION -> {
                in.next();
                return parser.functions.function(start, null, true);
            }
            case OPEN_PAREN -> {
                Expr inner = enclosed(Token.OPEN_PAREN, Token.CLOSE_PAREN);
                return new Expr.Paren(in.id(), start, in.previousEnd, inner);
            }
            case BACKTICK -> {
                List<String> texts = new ArrayList<>();
                List<Expr> holes = in.template(texts, parser.expressions::expression);
                return new Expr.Template(in.id(), start, in.previousEnd, texts, holes);
            }
            default -> {
                if (in.plain || !in.at(Token.OPEN_BRACKET)) throw in.expected("an expression");
                return in.atDoubleBracket() ? arrayOrLongString() : array();
            }
        }
    }

    Expr enclosed(Token opener, Token closer) {
        int start = in.start;
        int outer = in.enterBrackets(opener);
        Expr inner = parser.expressions.expression();
        in.leaveBrackets(closer, start, outer);
        return inner;
    }

    private Expr word() {
        int start = in.start;
        if (in.at("new") && in.peek() == Token.NAME && !in.peekStartsLine) return construction();
        if (parser.inClass && in.accept("super")) return new Expr.Super(in.id(), start, in.previousEnd);
        Expr match = in.at("match") && ExpressionParser.startsExpression(in.peek()) ? parser.patterns.match() : null;
        return match != null ? match : in.name();
    }

    private Expr construction() {
        int start = in.start;
        in.next();
        Expr callee = path();
        List<TypeNode> typeArguments = in.at(Token.LESS) ? parser.types.typeArguments() : List.of();
        List<Expr> arguments = argumentList();
        return new Expr.New(in.id(), start, in.previousEnd, callee, typeArguments, arguments);
    }

    /** A dotted name as an expression. */
    Expr path() {
        Expr path = in.name();
        while (in.accept(Token.DOT)) path = member(path, false);
        return path;
    }

    private Expr.Table array() {
        int start = in.start;
        List<Expr.Field> elements =
                in.list(Token.OPEN_BRACKET, Token.CLOSE_BRACKET, () -> new Expr.Field(null, false, argument()));
        return new Expr.Table(in.id(), start, in.previousEnd, elements, true);
    }

    private Expr arrayOrLongString() {
        boolean startsLikeArray = in.lookingAt(() -> {
            in.next();
            in.next();
            in.accept(Token.MINUS);
            return in.at(Token.INTEGER) || in.at(Token.FLOAT) || in.at(Token.STRING) || in.at(Token.OPEN_BRACKET);
        });
        Expr array = in.attempt(Cursor.Reading.NESTED_ARRAY, () -> {
            Expr.Table read = array();
            return startsLikeArray || read.fields().size() > 1 ? read : null;
        });
        if (array != null) return array;
        in.longString();
        return in.string();
    }

    private Expr.Table table() {
        int start = in.start;
        int outer = in.enterBrackets(Token.OPEN_BRACE);
        List<Expr.Field> fields = in.at(Token.CLOSE_BRACE) ? List.of() : new ArrayList<>(4);
        while (!in.at(Token.CLOSE_BRACE)) {
            fields.add(field());
            if (!in.accept(Token.COMMA) && !in.accept(Token.SEMICOLON)) break;
        }
        in.leaveList(Token.CLOSE_BRACE, start, outer);
        return new Expr.Table(in.id(), start, in.previousEnd, fields, false);
    }

    private Expr.Field field() {
        if (in.at(Token.NAME) && (in.peek() == Token.ASSIGN || atColonField())) {
            Expr key = in.name();
            in.next();
            return new Expr.Field(key, false, parser.expressions.expression());
        }
        Expr key = null;
        if (in.at(Token.OPEN_BRACKET))
            key = in.plain ? computedKey() : in.attempt(Cursor.Reading.MEMBER, this::computedKeyIfAssigned);
        return key != null
                ? new Expr.Field(key, true, parser.expressions.expression())
                : new Expr.Field(null, false, argument());
    }

    private boolean atColonField() {
        return !in.plain
                && in.peek() == Token.COLON
                && !in.lookingAt(() -> {
                    in.next();
                    return atTightMethodCall();
                });
    }

    private Expr computedKey() {
        Expr key = enclosed(Token.OPEN_BRACKET, Token.CLOSE_BRACKET);
        in.expect(Token.ASSIGN);
        return key;
    }

    private @Nullable Expr computedKeyIfAssigned() {
        if (in.atDoubleBracket() || in.peek() == Token.CLOSE_BRACKET) return null;
        int outer = in.enterBrackets(Token.OPEN_BRACKET);
        Expr key = parser.expressions.expression();
        in.context = outer;
        return in.accept(Token.CLOSE_BRACKET) && in.accept(Token.ASSIGN) ? key : null;
    }

    /** Whether the {@code :} here is a method call, in a place where it has another use too. */
    boolean atTightMethodCall() {
        return in.isTight()
                && in.lookingAt(() -> {
                    in.next();
                    if (!in.isTight() || !in.accept(Token.NAME)) return false;
                    if (in.at(Token.LESS) && in.isTight()) parser.types.typeArguments();
                    return atArguments();
                });
    }

    private Expr argument() {
        if (in.plain || !in.at(Token.ELLIPSIS) || !spreads()) return parser.expressions.expression();
        int start = in.start;
        in.next();
        Expr inner = parser.expressions.expression();
        return new Expr.Spread(in.id(), start, in.previousEnd, inner);
    }

    private boolean spreads() {
        Token next = in.peek();
        return ExpressionParser.startsExpression(next) && next.level() == 0 && !in.peekStartsLine;
    }

    List<Expr> argumentList() {
        return in.list(Token.OPEN_PAREN, Token.CLOSE_PAREN, this::argument);
    }

    private boolean atArguments() {
        return (in.plain || !in.startsLine)
                && (in.at(Token.OPEN_PAREN) || in.at(Token.STRING) || in.at(Token.OPEN_BRACE) || in.atDoubleBracket());
    }

    private List<Expr> arguments() {
        if (in.at(Token.OPEN_PAREN)) return argumentList();
        if (in.at(Token.OPEN_BRACE)) return List.of(table());
        if (in.atDoubleBracket()) in.longString();
        if (!in.at(Token.STRING)) throw in.expected("arguments");
        return List.of(in.literal());
    }

    /** The operand with its next suffix, or null if none follows. */
    private @Nullable Expr suffix(Expr operand) {
        boolean sameLine = in.plain || !in.startsLine;
        boolean takesBareArgument = sameLine
                && !(operand instanceof Expr.Literal
                        || operand instanceof Expr.Table
                        || operand instanceof Expr.Template);
        return switch (in.token) {
            case DOT -> {
                in.next();
                yield member(operand, false);
            }
            case OPEN_PAREN -> sameLine ? call(operand, null, List.of(), false) : null;
            case STRING -> takesBareArgument ? call(operand, null, List.of(), false) : null;
            case OPEN_BRACE -> takesBareArgument ? tableCall(operand) : null;
            case OPEN_BRACKET -> {
                if (in.atDoubleBracket()) yield takesBareArgument ? call(operand, null, List.of(), false) : null;
                yield sameLine ? index(operand, false) : null;
            }
            case COLON -> !in.within(Cursor.IN_TERNARY) || atTightMethodCall() ? methodCall(operand, false) : null;
            case DOUBLE_COLON -> in.plain || atLabel() ? null : methodCall(operand, false);
            case LESS -> !in.plain && in.isTight() ? generic(operand) : null;
            case QUESTION -> atOptionalSuffix() ? optional(operand) : null;
            case QUESTION_DOT -> optional(operand);
            default -> null;
        };
    }

    private boolean atLabel() {
        return in.lookingAt(() -> {
            in.next();
            return in.accept(Token.NAME) && in.at(Token.DOUBLE_COLON);
        });
    }

    private boolean atOptionalSuffix() {
        return in.isTight() && "[(:".indexOf(in.charAt(in.end)) >= 0;
    }

    private Expr optional(Expr operand) {
        in.next();
        return switch (in.token) {
            case OPEN_BRACKET -> index(operand, true);
            case OPEN_PAREN -> call(operand, null, List.of(), true);
            case COLON, DOUBLE_COLON -> methodCall(operand, true);
            default -> member(operand, true);
        };
    }

    private Expr member(Expr object, boolean optional) {
        Expr.Name name = in.memberName();
        return new Expr.Member(in.id(), object.start(), name.end(), object, name, optional);
    }

    private Expr index(Expr object, boolean optional) {
        Expr key = enclosed(Token.OPEN_BRACKET, Token.CLOSE_BRACKET);
        return new Expr.Index(in.id(), object.start(), in.previousEnd, object, key, optional);
    }

    private Expr methodCall(Expr receiver, boolean optional) {
        in.next();
        Expr.Name method = in.name();
        return call(
                receiver, method, !in.plain && in.at(Token.LESS) ? parser.types.typeArguments() : List.of(), optional);
    }

    private Expr call(Expr callee, Expr.@Nullable Name method, List<TypeNode> typeArguments, boolean optional) {
        List<Expr> arguments = arguments();
        return new Expr.Call(
                in.id(), callee.start(), in.previousEnd, callee, method, typeArguments, arguments, optional);
    }

    /** In the head of a statement, a brace opens the body unless {@code then} or {@code do} follows its match. */
    private @Nullable Expr tableCall(Expr callee) {
        if (in.plain || !in.within(Cursor.IN_HEAD)) return call(callee, null, List.of(), false);
        if (in.peek().isReserved() && !ExpressionParser.startsExpression(in.peek())) return null;
        return in.attempt(Cursor.Reading.TABLE_ARGUMENT, () -> {
            Expr call = call(callee, null, List.of(), false);
            return (in.at(Token.THEN) || in.at(Token.DO)) && !in.startsLine ? call : null;
        });
    }

    private @Nullable Expr generic(Expr operand) {
        List<TypeNode> typeArguments = in.attempt(Cursor.Reading.TYPE_ARGUMENTS, () -> {
            List<TypeNode> read = parser.types.typeArguments();
            return in.at(Token.OPEN_PAREN) || in.at(Token.DOT) ? read : null;
        });
        if (typeArguments == null) return null;
        if (in.at(Token.OPEN_PAREN)) return call(operand, null, typeArguments, false);
        return new Expr.Instantiation(in.id(), operand.start(), in.previousEnd, operand, typeArguments);
    }
}
