package dev.tenon.rask.syntax;

import dev.tenon.budget.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a file, or a hole of a string, into tokens. A {@code >} is always a token of its own, since it may close a list of
 * type arguments; the parser joins it with its neighbours.
 */
final class Lexer {
    private static final Map<String, Token> KEYWORDS = Arrays.stream(Token.values())
            .filter(Token::isKeyword)
            .collect(Collectors.toUnmodifiableMap(Token::text, token -> token));
    private static final int BYTES_PER_TOKEN = 64;

    private final String text;
    private final int limit;
    private final boolean inHole;
    private final Budget budget;
    private final Tokens tokens;
    private int at;
    private int start;

    private Lexer(String text, int from, int limit, boolean inHole, Budget budget) {
        this.text = text;
        this.at = from;
        this.limit = limit;
        this.inHole = inHole;
        this.budget = budget;
        this.tokens = new Tokens((limit - from) / 4 + 4);
    }

    static Tokens scan(String text, int from, int limit, boolean inHole, Budget budget) {
        return new Lexer(text, from, limit, inHole, budget).run();
    }

    private Tokens run() {
        while (at < limit) {
            start = at;
            char c = text.charAt(at);
            if (c == ' ' || c == '\t') {
                at++;
                continue;
            }
            budget.spend();
            budget.retain(BYTES_PER_TOKEN);
            if (c == '\n' || c == '\r') newline();
            else if (c == '"'
                    || (c == 'r' && Strings.opensRaw(text, at, limit))
                    || (inHole && c == '\\' && peek(1) == '"')) string();
            else if (isDigit(c)) number();
            else if (isNamePart(c)) word();
            else if (c == '\'') character();
            else if (c == '/' && peek(1) == '/') lineComment();
            else if (c == '/' && peek(1) == '*') blockComment();
            else operator(c);
        }
        start = limit;
        at = limit;
        add(Token.EOF, null);
        return tokens;
    }

    private char peek(int ahead) {
        return at + ahead < limit ? text.charAt(at + ahead) : '\0';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isNamePart(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || isDigit(c);
    }

    private void add(Token kind, @Nullable Object value) {
        boolean continues = kind.continuesLine() || (kind == Token.GT && (peek(0) == '=' || peek(0) == '>'));
        if (continues && tokens.last() == Token.NEWLINE) tokens.dropLast();
        tokens.add(kind, start, at, value);
    }

    private void malformed(String why) {
        add(Token.MALFORMED, why);
    }

    private void newline() {
        at++;
        if (!inHole && tokens.last() != Token.NEWLINE) tokens.add(Token.NEWLINE, start, start, null);
    }

    private void lineComment() {
        while (at < limit && text.charAt(at) != '\n' && text.charAt(at) != '\r') at++;
    }

    private void blockComment() {
        int depth = 0;
        do {
            if (at >= limit) {
                malformed("this comment is never closed");
                return;
            }
            int change = peek(0) == '/' && peek(1) == '*' ? 1 : peek(0) == '*' && peek(1) == '/' ? -1 : 0;
            depth += change;
            at += change == 0 ? 1 : 2;
        } while (depth > 0);
    }

    private void word() {
        while (isNamePart(peek(0))) at++;
        String word = text.substring(start, at);
        add(KEYWORDS.getOrDefault(word, Token.NAME), word);
    }

    private void number() {
        boolean tupleIndex = tokens.last() == Token.DOT || tokens.last() == Token.QUESTION_DOT;
        int radix = peek(0) != '0'
                ? 10
                : switch (peek(1)) {
                    case 'x' -> 16;
                    case 'o' -> 8;
                    case 'b' -> 2;
                    default -> 10;
                };
        if (radix != 10) at += 2;
        int first = at;
        digits(radix);
        boolean real = radix == 10 && !tupleIndex && fractionAndExponent();
        String digits = text.substring(first, at).replace("_", "");
        int suffixStart = at;
        while (isNamePart(peek(0))) at++;
        String suffix = text.substring(suffixStart, at);
        if (radix == 10 && (suffix.equals("f32") || suffix.equals("f64") || (real && suffix.isEmpty())))
            add(Token.FLOAT, new Expr.Real(Double.parseDouble(digits), suffix, start, at));
        else if (real || digits.isEmpty() || !Numbers.isIntegerSuffix(suffix)) malformed("this is not a valid number");
        else {
            BigInteger value = Numbers.parse(digits, radix);
            if (value == null) malformed("this number is too large for any integer type");
            else add(Token.INT, new Expr.Int(value, suffix, start, at));
        }
    }

    private void digits(int radix) {
        while (peek(0) == '_' || (peek(0) < 128 && Character.digit(peek(0), radix) >= 0)) at++;
    }

    private boolean fractionAndExponent() {
        int before = at;
        if (peek(0) == '.' && isDigit(peek(1))) {
            at++;
            digits(10);
        }
        int sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
        if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign))) {
            at += 1 + sign;
            digits(10);
        }
        return at > before;
    }

    private void character() {
        int end = Strings.characterEnd(text, at, limit);
        if (end >= 0) {
            at = end;
            add(Token.CHAR, null);
            return;
        }
        at++;
        while (at < limit && peek(0) != '\'' && peek(0) != '\n' && peek(0) != '\r') at++;
        if (peek(0) == '\'') at++;
        malformed("a character literal holds one code point or one known escape");
    }

    private void string() {
        Strings.Literal literal = Strings.scan(text, at, limit, budget);
        at = literal.end();
        if (literal.problem() != null) malformed(literal.problem());
        else add(Token.STRING, literal);
    }

    private void operator(char c) {
        at++;
        Token kind = switch (c) {
            case '(' -> Token.LPAREN;
            case ')' -> Token.RPAREN;
            case '[' -> Token.LBRACKET;
            case ']' -> Token.RBRACKET;
            case '{' -> Token.LBRACE;
            case '}' -> Token.RBRACE;
            case ',' -> Token.COMMA;
            case ';' -> Token.SEMICOLON;
            case '@' -> Token.AT;
            case '~' -> Token.TILDE;
            case '>' -> Token.GT;
            case '+' -> Token.PLUS;
            case '*' -> Token.STAR;
            case '/' -> Token.SLASH;
            case '%' -> Token.PERCENT;
            case '^' -> Token.CARET;
            case '-' -> take('>') ? Token.ARROW : Token.MINUS;
            case '&' -> take('&') ? Token.AND_AND : Token.AMP;
            case '|' -> take('|') ? Token.OR_OR : Token.PIPE;
            case ':' -> take(':') ? Token.COLON_COLON : Token.COLON;
            case '!' -> take('=') ? Token.NE : Token.BANG;
            case '=' -> take('=') ? Token.EQ : take('>') ? Token.FAT_ARROW : Token.ASSIGN;
            case '<' -> take('<') ? Token.SHL : take('=') ? Token.LE : Token.LT;
            case '.' -> !take('.') ? Token.DOT : take('=') ? Token.RANGE_TO : Token.RANGE;
            case '?' -> take('?') ? Token.COALESCE : peek(1) != '.' && take('.') ? Token.QUESTION_DOT : Token.QUESTION;
            default -> Token.MALFORMED;
        };
        if (kind == Token.MALFORMED) {
            at = Math.min(limit, text.offsetByCodePoints(start, 1));
            malformed(String.format(Locale.ROOT, "the character U+%04X cannot stand here", text.codePointAt(start)));
        } else if (kind.power() >= Token.PIPE.power() && take('=')) add(Token.OP_ASSIGN, kind);
        else add(kind, null);
    }

    private boolean take(char c) {
        if (peek(0) != c) return false;
        at++;
        return true;
    }
}
