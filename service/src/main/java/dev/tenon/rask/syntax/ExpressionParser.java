package dev.tenon.rask.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses operators, postfix forms and literals. A chain of operators or postfixes is read in a loop. */
final class ExpressionParser {
    private final Parser parser;
    private final Cursor in;

    /** In the head of a control statement, a brace opens the body and not a struct literal. */
    private boolean inHead;

    ExpressionParser(Parser parser, Cursor in) {
        this.parser = parser;
        this.in = in;
    }

    /** An expression inside brackets of some kind, or at the start of a statement. */
    Expr expression() {
        return withHead(false);
    }

    Expr head() {
        return withHead(true);
    }

    /** An expression at the end of another, which is in a head if that one is. */
    Expr trailing() {
        return binary(1);
    }

    private Expr withHead(boolean head) {
        boolean outer = inHead;
        inHead = head;
        try {
            return binary(1);
        } finally {
            inHead = outer;
        }
    }

    /** The binary operator here, with {@code >} joined to what touches it. */
    private Token operator() {
        if (!in.at(Token.GT)) return in.kind();
        if (in.touches(1, Token.GT)) return in.touches(2, Token.ASSIGN) ? Token.OP_ASSIGN : Token.SHR;
        return in.touches(1, Token.ASSIGN) ? Token.GE : Token.GT;
    }

    private Expr binary(int weakest) {
        int start = in.start();
        Expr left = in.at(Token.RANGE) || in.at(Token.RANGE_TO) ? range(null, start) : prefix();
        for (Token operator = operator(); operator.power() >= weakest; operator = operator()) {
            left = switch (operator) {
                case RANGE, RANGE_TO -> range(left, start);
                case CATCH -> handler(left, start);
                case AS -> {
                    in.advance();
                    yield new Expr.Cast(left, parser.types.type(), start, in.end());
                }
                case IS -> {
                    in.advance();
                    in.skipNewline();
                    yield new Expr.Is(left, parser.patterns.pattern(!inHead), start, in.end());
                }
                default -> new Expr.Binary(operator, left, rightOperand(operator), start, in.end());
            };
        }
        return left;
    }

    private Expr rightOperand(Token operator) {
        if (operator == Token.GE || operator == Token.SHR) in.advance();
        in.advance();
        in.skipNewline();
        if (operator == Token.COALESCE && parser.statements.atExit()) return parser.statements.exit();
        return binary(operator.power() + 1);
    }

    private Expr range(@Nullable Expr low, int start) {
        in.enter();
        in.advance();
        Expr high = atValue() ? binary(Token.RANGE.power() + 1) : null;
        in.leave();
        return new Expr.Range(low, high, start, in.end());
    }

    /** Whether an operand that may be left out is there. */
    boolean atValue() {
        return in.kind().startsExpression() && !(inHead && in.at(Token.LBRACE));
    }

    private Expr handler(Expr operand, int start) {
        in.enter();
        in.advance();
        if (!in.at(Token.NAME) || in.peek(1) != Token.FAT_ARROW)
            throw in.error("'catch' names the error: write 'catch e => ...' or 'catch _ => ...'");
        Ident error = in.name();
        in.advance();
        in.skipNewline();
        Expr handler = parser.statements.atExit() ? parser.statements.exit() : trailing();
        in.leave();
        return new Expr.Catch(operand, error, handler, start, in.end());
    }

    private Expr prefix() {
        in.enter();
        int start = in.start();
        Token operator = in.kind();
        Expr result = switch (operator) {
            case MINUS, BANG, TILDE, STAR, TAKE, OWN, TRY -> {
                in.advance();
                yield prefixed(operator, start);
            }
            case AMP -> throw in.misspelt("Rask has no references: pass the value itself", in.span(), "");
            default -> postfixes(primary(), start);
        };
        in.leave();
        return result;
    }

    private Expr prefixed(Token operator, int start) {
        if (operator == Token.MINUS
                && in.at(Token.INT)
                && in.value(Expr.Int.class).suffix().isEmpty()) return postfixes(negativeInteger(start), start);
        if (operator == Token.OWN && (in.at(Token.PIPE) || in.at(Token.OR_OR))) return parser.control.closure(start);
        Expr operand = prefix();
        if (operator == Token.TRY) return new Expr.Try(operand, start, in.end());
        if (operator == Token.BANG && operand instanceof Expr.Present && operand.end() == in.end())
            throw in.error(start, in.end(), "'!x?' is not allowed: write 'x is none'");
        return new Expr.Unary(operator, operand, start, in.end());
    }

    /** The integer here, whose minus sign was at {@code start}. */
    Expr negativeInteger(int start) {
        Expr.Int digits = in.value(Expr.Int.class);
        BigInteger value = digits.value().negate();
        if (!Numbers.fitsSigned(value))
            throw in.error(start, digits.end(), "this number is too small for any integer type");
        in.advance();
        return new Expr.Int(value, digits.suffix(), start, in.end());
    }

    /** A name and its postfixes, as {@code with} and {@code select} take. */
    Expr source() {
        Ident name = in.name();
        return postfixes(new Expr.Name(name.text(), List.of(), name.start(), name.end()), name.start());
    }

    private Expr postfixes(Expr first, int start) {
        Expr base = first;
        while (true) {
            switch (in.kind()) {
                case LPAREN -> base = new Expr.Call(base, arguments(), start, in.end());
                case DOT -> base = member(base, start);
                case LBRACKET -> base = new Expr.Index(base, enclosed(Token.RBRACKET), start, in.end());
                case QUESTION_DOT -> {
                    in.advance();
                    base = new Expr.OptionalField(base, memberName(), start, in.end());
                }
                case QUESTION -> {
                    in.advance();
                    base = new Expr.Present(base, in.take(Token.AS) ? in.name() : null, start, in.end());
                }
                case BANG -> {
                    in.advance();
                    base = new Expr.Force(base, in.at(Token.STRING) ? text() : null, start, in.end());
                }
                default -> {
                    return base;
                }
            }
        }
    }

    private Expr enclosed(Token close) {
        in.advance();
        in.skipNewline();
        Expr inner = expression();
        in.expect(close);
        return inner;
    }

    private Ident memberName() {
        if (!in.at(Token.INT)) return in.word();
        Expr.Int index = in.value(Expr.Int.class);
        in.advance();
        return new Ident(index.value() + index.suffix(), index.start(), index.end());
    }

    private Expr member(Expr base, int start) {
        in.advance();
        if (in.at(Token.LPAREN)) {
            enclosed(Token.RPAREN);
            return new Expr.Unchecked("a field chosen at compile time", start, in.end());
        }
        boolean index = in.at(Token.INT);
        Ident name = memberName();
        List<TypeExpr> typeArgs = parser.types.argumentsInExpression(name.text());
        if (!index && in.at(Token.LPAREN))
            return new Expr.MethodCall(base, name, typeArgs, arguments(), start, in.end());
        Expr.Field field = new Expr.Field(base, name, typeArgs, start, in.end());
        TypeExpr.Named type = atStructBody(name) ? field.asTypeName() : null;
        return type == null ? field : struct(type);
    }

    List<Expr.Arg> arguments() {
        in.expect(Token.LPAREN);
        return in.list(Token.RPAREN, this::argument);
    }

    private Expr.Arg argument() {
        Ident name = null;
        if (in.peek(1) == Token.COLON && in.kind().isWord()) {
            name = in.word();
            in.advance();
            in.skipNewlineBeforeValue();
        }
        int start = in.start();
        Mode mark = Mode.PLAIN;
        if (in.at(Token.MUTATE)) mark = Mode.MUTATE;
        else if (in.at(Token.OWN) && in.peek(1) != Token.PIPE && in.peek(1) != Token.OR_OR) mark = Mode.TAKE;
        else if (in.atName("deleting") && in.peek(1) == Token.NAME) mark = Mode.DELETING;
        if (mark != Mode.PLAIN) in.advance();
        return new Expr.Arg(name, mark, expression(), start, in.end());
    }

    Expr primary() {
        int start = in.start();
        Token kind = in.kind();
        return switch (kind) {
            case NAME ->
                in.peek(1) == Token.COLON && in.peek(2) == Token.LOOP && !inHead
                        ? parser.statements.loopExpression()
                        : name();
            case INT, FLOAT -> {
                Expr number = in.value(Expr.class);
                in.advance();
                yield number;
            }
            case STRING -> text();
            case CHAR, TRUE, FALSE, NONE, NULL -> {
                in.advance();
                yield new Expr.Atom(kind, start, in.end());
            }
            case LPAREN -> {
                in.advance();
                List<Expr> parts = in.list(Token.RPAREN, this::expression);
                if (parts.size() == 1 && in.closedAfterComma())
                    throw in.error(in.end() - 1, in.end(), "a tuple has two or more parts");
                yield parts.size() == 1 ? parts.get(0) : new Expr.Tuple(parts, start, in.end());
            }
            case LBRACKET -> array();
            case AT -> {
                in.advance();
                Ident name = in.word();
                arguments();
                yield new Expr.Unchecked("'@" + name.text() + "(...)'", start, in.end());
            }
            default -> parser.control.form();
        };
    }

    private Expr name() {
        Ident name = in.word();
        parser.findings.sawName(name.text());
        List<TypeExpr> typeArgs = parser.types.argumentsInExpression(name.text());
        if (atStructBody(name)) return struct(new TypeExpr.Named(List.of(name), typeArgs, name.start(), in.end()));
        return new Expr.Name(name.text(), typeArgs, name.start(), in.end());
    }

    private boolean atStructBody(Ident name) {
        return in.at(Token.LBRACE) && !inHead && Ident.isCapitalised(name.text());
    }

    private Expr struct(TypeExpr.Named type) {
        in.advance();
        List<Expr.Init> fields = new ArrayList<>();
        in.skipNewline();
        while (in.kind().isWord()) {
            Ident name = in.word();
            Expr value = new Expr.Name(name.text(), List.of(), name.start(), name.end());
            if (in.take(Token.COLON)) {
                in.skipNewlineBeforeValue();
                value = expression();
            }
            fields.add(new Expr.Init(name, value));
            if (!in.take(Token.COMMA)) break;
            in.skipNewline();
        }
        Expr base = in.take(Token.RANGE) ? expression() : null;
        if (base != null) in.take(Token.COMMA);
        if (!in.take(Token.RBRACE)) throw in.expected("',' or '}'");
        return new Expr.Struct(type, fields, base, type.start(), in.end());
    }

    private Expr array() {
        int start = in.start();
        in.advance();
        in.skipNewline();
        List<Expr> elements = new ArrayList<>();
        if (!in.at(Token.RBRACKET)) elements.add(expression());
        if (in.at(Token.SEMICOLON)) return new Expr.Repeat(elements.get(0), enclosed(Token.RBRACKET), start, in.end());
        if (in.take(Token.COMMA)) elements.addAll(in.list(Token.RBRACKET, this::expression));
        else if (!in.take(Token.RBRACKET)) throw in.expected("',' or ']'");
        return new Expr.Array(elements, start, in.end());
    }

    private Expr.Text text() {
        int start = in.start();
        List<Strings.Hole> found = Strings.holes(parser.file.text(), in.value(Strings.Literal.class), parser.budget);
        List<Expr.Hole> holes = found.isEmpty() ? List.of() : new ArrayList<>(found.size());
        for (Strings.Hole hole : found)
            holes.add(new Expr.Hole(hole(hole), hole.spec().endsWith("debug")));
        in.advance();
        return new Expr.Text(holes, Strings.asksForDebug(parser.file.text(), start, in.end()), start, in.end());
    }

    private Expr hole(Strings.Hole hole) {
        Parser inner = new Parser(parser.file, in.inside(hole), parser.budget, parser.findings);
        String problem;
        try {
            Expr value = inner.expressions.expression();
            inner.in.expect(Token.EOF);
            if (value instanceof Expr.Text) problem = "it is only a string";
            else if (!hole.hasValidSpec()) problem = "what follows its ':' is not a format";
            else return value;
        } catch (SyntaxError error) {
            problem = error.diagnostic().message();
        }
        throw in.error("this string has a bad hole: " + problem + "; write '{{' for a brace");
    }
}
