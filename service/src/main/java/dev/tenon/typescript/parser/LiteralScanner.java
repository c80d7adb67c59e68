package dev.tenon.typescript.parser;

import dev.tenon.budget.Budget;
import dev.tenon.types.model.Numerals;
import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.syntax.Characters;
import dev.tenon.typescript.syntax.Token;
import java.math.BigInteger;

/** Scans numbers, strings, templates and regular expressions. Each method returns the offset after the literal. */
final class LiteralScanner {
    private static final int MAX_EXACT_DIGITS = 15;
    private static final int MAX_FINITE_DIGITS = 1100;

    private final char[] chars;
    private final int length;
    private final Findings findings;
    private final Budget budget;
    private final StringBuilder buffer = new StringBuilder();

    /** The last literal's kind. */
    Token token = Token.INVALID;
    /** Its text: cooked for a string, canonical for a number. */
    String value = "";

    LiteralScanner(char[] chars, int length, Findings findings, Budget budget) {
        this.chars = chars;
        this.length = length;
        this.findings = findings;
        this.budget = budget;
    }

    int number(int start) {
        token = Token.NUMBER_LITERAL;
        buffer.setLength(0);
        int radix = chars[start] != '0'
                ? 10
                : switch (chars[start + 1]) {
                    case 'x', 'X' -> 16;
                    case 'o', 'O' -> 8;
                    case 'b', 'B' -> 2;
                    default -> 10;
                };
        int end = radix == 10 ? decimal(start) : inRadix(start, radix);
        if (end < length && Characters.isNameStart(chars[end]))
            findings.syntaxError(end, end + 1, SyntaxError.NAME_AFTER_NUMBER, "a name cannot follow a number directly");
        return end;
    }

    private int decimal(int start) {
        int at = digits(start, 10);
        if (chars[start] == '0' && at > start + 1)
            findings.syntaxError(
                    start, at, SyntaxError.LEADING_ZERO, "a number cannot start with 0; octal is written 0o17");
        if (chars[at] == 'n') {
            token = Token.BIGINT_LITERAL;
            value = buffer.toString();
            return at + 1;
        }
        int whole = at;
        if (chars[at] == '.') {
            buffer.append('.');
            at = digits(at + 1, 10);
        }
        if (chars[at] == 'e' || chars[at] == 'E') at = exponent(at + 1);
        value = buffer.toString();
        if (at != whole || value.length() > MAX_EXACT_DIGITS) value = Numerals.format(Double.parseDouble(value));
        return at;
    }

    private int exponent(int start) {
        int at = chars[start] == '+' || chars[start] == '-' ? start + 1 : start;
        if (!Characters.isDigit(chars[at])) {
            findings.syntaxError(at, at, SyntaxError.EXPONENT_EXPECTED, "expected the digits of an exponent");
            return at;
        }
        buffer.append(chars[start] == '-' ? "e-" : "e");
        return digits(at, 10);
    }

    private int inRadix(int start, int radix) {
        int at = digits(start + 2, radix);
        if (buffer.length() == 0) {
            findings.syntaxError(at, at, SyntaxError.DIGIT_EXPECTED, "expected a digit in base " + radix);
            buffer.append('0');
        }
        if (buffer.length() > MAX_FINITE_DIGITS) budget.spend((long) buffer.length() * buffer.length() / 64);
        BigInteger whole = new BigInteger(buffer.toString(), radix);
        if (chars[at] != 'n') {
            value = whole.bitLength() < Integer.SIZE + 1
                    ? Long.toString(whole.longValue())
                    : Numerals.format(whole.doubleValue());
            return at;
        }
        token = Token.BIGINT_LITERAL;
        value = whole.toString();
        return at + 1;
    }

    private int digits(int start, int radix) {
        for (int at = start; ; at++) {
            char c = chars[at];
            if (c == '_') {
                if (at == start || Characters.digit(chars[at + 1], radix) < 0)
                    findings.syntaxError(
                            at, at + 1, SyntaxError.MISPLACED_SEPARATOR, "'_' must stand between two digits");
            } else if (Characters.digit(c, radix) >= 0) {
                buffer.append(c);
            } else {
                return at;
            }
        }
    }

    /** For a string that has an escape or no end. The lexer reads the others itself. */
    int string(int start) {
        buffer.setLength(0);
        int at = start + 1;
        while (at < length && chars[at] != chars[start] && chars[at] != '\n' && chars[at] != '\r') {
            if (chars[at] == '\\') at = escape(at, true);
            else buffer.append(chars[at++]);
        }
        value = buffer.toString();
        if (at < length && chars[at] == chars[start]) return at + 1;
        findings.syntaxError(at, at, SyntaxError.UNCLOSED_STRING, "this string has no closing quote");
        return at;
    }

    /** From a backquote or a closing brace up to the next substitution, or to the end. */
    int template(int start, boolean checksEscapes) {
        buffer.setLength(0);
        token = Token.TEMPLATE_END;
        int at = start + 1;
        while (at < length && chars[at] != '`') {
            char c = chars[at];
            if (c == '$' && chars[at + 1] == '{') {
                token = Token.TEMPLATE_PART;
                at++;
                break;
            }
            if (c == '\\') {
                at = escape(at, checksEscapes);
            } else {
                buffer.append(c == '\r' ? '\n' : c);
                at += c == '\r' && chars[at + 1] == '\n' ? 2 : 1;
            }
        }
        value = buffer.toString();
        if (at < length) return at + 1;
        findings.syntaxError(length, length, SyntaxError.UNCLOSED_TEMPLATE, "a template has no closing backquote");
        return length;
    }

    private int escape(int start, boolean checks) {
        int at = start + 2;
        if (at > length) return length;
        char c = chars[start + 1];
        int simple = "btnvfr".indexOf(c);
        if (simple >= 0) {
            buffer.append("\b\t\n\013\f\r".charAt(simple));
        } else if (c == 'x' || c == 'u') {
            int end = codePointEnd(start);
            if (end >= 0) {
                buffer.appendCodePoint(codePoint(start, end));
                return end;
            }
            if (checks)
                findings.syntaxError(
                        start,
                        at,
                        SyntaxError.DIGIT_EXPECTED,
                        "this escape needs hexadecimal digits that name a character");
        } else if (c == '0' && !Characters.isDigit(chars[at])) {
            buffer.append('\0');
        } else if (Characters.isDigit(c)) {
            if (checks)
                findings.syntaxError(
                        start,
                        at,
                        c < '8' ? SyntaxError.OCTAL_ESCAPE : SyntaxError.DECIMAL_ESCAPE,
                        "an escape cannot be a number; use '\\x' and two hexadecimal digits");
        } else if (c == '\r' && chars[at] == '\n') {
            return at + 1;
        } else if (!Characters.isLineBreak(c)) {
            buffer.append(c);
        }
        return at;
    }

    /** The end of a hexadecimal or Unicode escape, or -1 if it is malformed. */
    int codePointEnd(int backslash) {
        boolean braced = chars[backslash + 1] == 'u' && chars[backslash + 2] == '{';
        int first = backslash + (braced ? 3 : 2);
        int wanted = chars[backslash + 1] == 'x' ? 2 : 4;
        int at = first;
        while ((braced || at < first + wanted) && Characters.digit(chars[at], 16) >= 0) at++;
        if (!braced) return at == first + wanted ? at : -1;
        return at > first && chars[at] == '}' && codePoint(backslash, at) <= Character.MAX_CODE_POINT ? at + 1 : -1;
    }

    int codePoint(int backslash, int end) {
        int code = 0;
        for (int at = backslash + 2; at < end && code <= Character.MAX_CODE_POINT; at++) {
            int digit = Characters.digit(chars[at], 16);
            if (digit >= 0) code = code * 16 + digit;
        }
        return code;
    }

    int regex(int start) {
        boolean inClass = false;
        int at = start + 1;
        for (; inClass || chars[at] != '/'; at++) {
            char c = chars[at];
            if (at >= length || Characters.isLineBreak(c)) {
                findings.syntaxError(
                        start, at, SyntaxError.UNCLOSED_REGEX, "this regular expression has no closing '/'");
                return Math.min(at, length);
            }
            if (c == '\\' && !Characters.isLineBreak(chars[at + 1])) at++;
            else if (c == '[') inClass = true;
            else if (c == ']') inClass = false;
        }
        at++;
        while (Characters.isNamePart(chars[at])) at++;
        return at;
    }
}
