package dev.tenon.typescript.syntax;

import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;

/** The classes of character that the grammar knows. */
public final class Characters {
    private Characters() {}

    public static boolean isLineBreak(char c) {
        return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
    }

    public static boolean isSpace(char c) {
        if (c < 128) return c == ' ' || c == '\t' || c == 0x0B || c == '\f';
        return c == 0x85 || c == 0xFEFF || c == 0x200B || Character.getType(c) == Character.SPACE_SEPARATOR;
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** The value of an ASCII digit in a radix, or -1. */
    public static int digit(char c, int radix) {
        return c < 128 ? Character.digit(c, radix) : -1;
    }

    public static boolean isAsciiNamePart(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' || c == '$';
    }

    public static boolean isNameStart(int c) {
        return c < 128 ? c > '9' ? isAsciiNamePart(c) : c == '$' : Character.isUnicodeIdentifierStart(c);
    }

    public static boolean isNamePart(int c) {
        if (c < 128) return isAsciiNamePart(c);
        return c == 0x200C
                || c == 0x200D
                || (Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
    }

    /** The offset of the first token at or after an offset. */
    public static int skipTrivia(String text, int from) {
        int at = from;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (isSpace(c) || isLineBreak(c)) {
                at++;
            } else if (text.startsWith("//", at)) {
                while (at < text.length() && !isLineBreak(text.charAt(at))) at++;
            } else if (text.startsWith("/*", at)) {
                int close = text.indexOf("*/", at + 2);
                at = close < 0 ? text.length() : close + 2;
            } else {
                break;
            }
        }
        return at;
    }

    /** The first token at or after an offset, if it is a word, or else its first character. */
    public static Span tokenAt(SourceFile file, int from) {
        String text = file.text();
        int start = skipTrivia(text, from);
        int end = start;
        while (end < text.length() && isNamePart(text.charAt(end))) end++;
        return file.span(start, end > start ? end : Math.min(start + 1, text.length()));
    }
}
