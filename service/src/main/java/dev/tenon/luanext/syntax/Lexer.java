package dev.tenon.luanext.syntax;

import dev.tenon.budget.Budget;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads one token at a time. It has no state but the current token, so the parser goes back by reading again from an offset. That also lets the parser split
 * {@code >>}, and decide what {@code [[} means.
 */
class Lexer {
    private static final int MOST_CACHED_WORDS = 4096;

    final String text;
    final boolean plain;
    final Target target;
    final Budget budget;
    Token token = Token.EOF;
    int start;
    int end;
    /** Where the token before this one ends. */
    int previousEnd;

    boolean startsLine;
    /** A word, the value of a string, or what is wrong with an invalid token. */
    String value = "";

    double number;
    /** The operator of a compound assignment. */
    Token compound = Token.EOF;
    /** The offset of the first unknown escape in a string, or -1. */
    int unknownEscape = -1;

    private final char[] chars;
    private final int length;
    // A slot holds the last word that hashed to it, so words with one hash code cost no more than others.
    private final @Nullable String[] words;
    private final Token[] wordTokens;
    private int[] comments = new int[16];
    private int commentOffsets;

    Lexer(String text, boolean plain, Target target, Budget budget) {
        this.text = text;
        this.plain = plain;
        this.target = target;
        this.budget = budget;
        length = text.length();
        // Zeros after the text spare each look ahead a test of its own.
        chars = new char[length + 4];
        text.getChars(0, length, chars, 0);
        int slots = Math.min(MOST_CACHED_WORDS, Integer.highestOneBit(length / 8 + 16));
        words = new String[slots];
        wordTokens = new Token[slots];
    }

    final char charAt(int offset) {
        return chars[offset];
    }

    /** The start and end of each comment, in turn. */
    final int[] commentOffsets() {
        return Arrays.copyOf(comments, commentOffsets);
    }

    /** Forgets the comments that were seen in what turned out to be a long string. */
    private void dropCommentsFrom(int offset) {
        while (commentOffsets > 0 && comments[commentOffsets - 2] >= offset) commentOffsets -= 2;
    }

    final void next() {
        readFrom(end);
    }

    final void readFrom(int offset) {
        previousEnd = offset;
        startsLine = offset == 0;
        int i = offset == 0 && chars[0] == '#' ? endOfLine(0) : offset;
        while (true) {
            char c = chars[i];
            if (c == ' ' || c == '\t' || c == '\f' || c == 0x0B) i++;
            else if (c == '\n' || c == '\r') {
                startsLine = true;
                i++;
            } else if (c == '-' && chars[i + 1] == '-') {
                int after = skipComment(i);
                if (after < 0) {
                    start = i;
                    invalid(length, "this comment is never closed");
                    return;
                }
                i = after;
            } else break;
        }
        start = i;
        char c = chars[i];
        if (isLetter(c)) word();
        else if (isDigit(c) || (c == '.' && isDigit(chars[i + 1]))) numeral();
        else if (c == '"' || c == '\'') quoted(c);
        else if (i >= length) set(Token.EOF, 0);
        else symbol(c, chars[i + 1]);
        budget.spend(1 + ((end - offset) >> 6));
    }

    private int skipComment(int from) {
        int level = longBracketLevel(from + 2);
        int after = level < 0 ? endOfLine(from) : endOfLongBracket(from + 2, level);
        if (after < 0) return after;
        if (level >= 0 && endOfLine(from, after) < after) startsLine = true;
        if (commentOffsets == 0 || comments[commentOffsets - 2] < from) {
            if (commentOffsets == comments.length) comments = Arrays.copyOf(comments, commentOffsets * 2);
            comments[commentOffsets++] = from;
            comments[commentOffsets++] = after;
        }
        return after;
    }

    private int endOfLine(int from) {
        return endOfLine(from, length);
    }

    private int endOfLine(int from, int limit) {
        int i = from;
        while (i < limit && chars[i] != '\n' && chars[i] != '\r') i++;
        return i;
    }

    /** The number of {@code =} in the long bracket that opens here, or -1 if none does. */
    private int longBracketLevel(int at) {
        if (chars[at] != '[') return -1;
        int i = at + 1;
        while (chars[i] == '=') i++;
        return chars[i] == '[' ? i - at - 1 : -1;
    }

    private int endOfLongBracket(int opener, int level) {
        for (int i = text.indexOf(']', opener + level + 2); i >= 0; ) {
            int j = i + 1;
            while (chars[j] == '=') j++;
            if (chars[j] == ']' && j - i - 1 == level) return j + 1;
            i = text.indexOf(']', j);
        }
        return -1;
    }

    /** Reads the long string that opens at the current token. */
    final void longString() {
        dropCommentsFrom(start);
        int level = longBracketLevel(start);
        int after = endOfLongBracket(start, level);
        if (after < 0) {
            invalid(length, "this string is never closed");
            return;
        }
        int from = start + level + 2;
        if (chars[from] == '\r') from++;
        if (chars[from] == '\n') from++;
        value = text.substring(from, after - level - 2);
        if (value.indexOf('\r') >= 0) value = value.replace("\r\n", "\n").replace('\r', '\n');
        unknownEscape = -1;
        set(Token.STRING, after - start);
    }

    private boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z')
                || (c >= 'A' && c <= 'Z')
                || c == '_'
                || (c > 0x7F && plain && target.hasJitSyntax() && Character.isLetter(c));
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private void word() {
        int i = start;
        int hash = 0;
        for (char c = chars[i]; isLetter(c) || isDigit(c); c = chars[++i]) hash = hash * 31 + c;
        end = i;
        int slot = (hash ^ (hash >>> 12)) & (words.length - 1);
        String word = words[slot];
        if (word == null || !isCurrentText(word)) {
            word = text.substring(start, end);
            words[slot] = word;
            wordTokens[slot] = Token.ofWord(word);
        }
        value = word;
        token = wordTokens[slot];
    }

    private boolean isCurrentText(String word) {
        if (word.length() != end - start) return false;
        for (int i = 0; i < word.length(); i++) if (word.charAt(i) != chars[start + i]) return false;
        return true;
    }

    private void numeral() {
        int i = start;
        long whole = 0;
        while (isDigit(chars[i]) && i - start < 15) whole = whole * 10 + (chars[i++] - '0');
        int digitsEnd = i;
        char exponent = chars[start] == '0' && (chars[start + 1] | 0x20) == 'x' ? 'p' : 'e';
        for (char c = chars[i]; isLetter(c) || isDigit(c) || c == '.'; c = chars[++i]) {
            if ((c | 0x20) == exponent && (chars[i + 1] == '+' || chars[i + 1] == '-')) i++;
        }
        if (i == digitsEnd) {
            number = (double) whole;
            set(Token.INTEGER, i - start);
            return;
        }
        String numeral = text.substring(start, i);
        if (Numerals.isNumeral(numeral) || (Numerals.isBinary(numeral) && (!plain || target == Target.JIT))) {
            number = Numerals.value(numeral);
            set(Numerals.isInteger(numeral) ? Token.INTEGER : Token.FLOAT, i - start);
        } else if (!plain || !Numerals.isJitNumeral(numeral)) invalid(i, "this is not a valid number");
        else if (!target.hasJitSyntax()) invalid(i, "this number needs LuaJIT, but the target is " + target.label());
        else {
            number = Double.NaN;
            set(Token.FLOAT, i - start);
        }
    }

    private void quoted(char quote) {
        unknownEscape = -1;
        StringBuilder decoded = null;
        int from = start + 1;
        int i = from;
        while (chars[i] != quote) {
            if (i >= length || chars[i] == '\n' || chars[i] == '\r') {
                invalid(Math.min(i, length), "this string is not closed on its line");
                return;
            }
            if (chars[i] == '\\') {
                if (decoded == null) decoded = new StringBuilder();
                i = escape(i, decoded.append(chars, from, i - from));
                from = i;
            } else i++;
        }
        value = decoded == null
                ? text.substring(from, i)
                : decoded.append(chars, from, i - from).toString();
        set(Token.STRING, i + 1 - start);
    }

    /** Reads the text of a template from an offset up to its next hole or its end. The token is then a brace or a backtick, or the end of the file. */
    final void templateText(int from) {
        unknownEscape = -1;
        StringBuilder decoded = new StringBuilder();
        int i = from;
        while (i < length && chars[i] != '`' && !(chars[i] == '$' && chars[i + 1] == '{')) {
            if (chars[i] != '\\') decoded.append(chars[i++]);
            else if (chars[i + 1] == '`' || chars[i + 1] == '$') {
                decoded.append(chars[i + 1]);
                i += 2;
            } else i = escape(i, decoded);
        }
        budget.spend((i - from) >> 4);
        value = decoded.toString();
        start = Math.min(i, length);
        if (i >= length) set(Token.EOF, 0);
        else if (chars[i] == '`') set(Token.BACKTICK, 1);
        else set(Token.OPEN_BRACE, 2);
    }

    /** Decodes the escape at a backslash, and gives the offset after it. */
    private int escape(int backslash, StringBuilder out) {
        int i = backslash + 1;
        char c = chars[i];
        int simple = "abfnrtv\\\"'".indexOf(c);
        if (simple >= 0) {
            out.append("\007\b\f\n\r\t\013\\\"'".charAt(simple));
            return i + 1;
        }
        if (c == '\n' || c == '\r') {
            out.append('\n');
            return chars[i + 1] == (c == '\n' ? '\r' : '\n') ? i + 2 : i + 1;
        }
        if (c == 'z') {
            do i++;
            while (chars[i] == ' ' || (chars[i] >= '\t' && chars[i] <= '\r'));
            return i;
        }
        int radix = isDigit(c) ? 10 : 16;
        boolean braced = c == 'u' && chars[i + 1] == '{';
        int first = isDigit(c) ? i : braced ? i + 2 : i + 1;
        int most = isDigit(c) ? 3 : braced ? 12 : c == 'x' ? 2 : 0;
        long code = 0;
        int j = first;
        while (j - first < most && Character.digit(chars[j], radix) >= 0)
            code = code * radix + Character.digit(chars[j++], radix);
        if (braced && j > first && chars[j] == '}' && code <= Integer.MAX_VALUE) {
            out.appendCodePoint((int) Math.min(code, Character.MAX_CODE_POINT));
            return j + 1;
        }
        if ((isDigit(c) && code <= 255) || (c == 'x' && j - first == 2)) {
            out.append((char) code);
            return j;
        }
        if (unknownEscape < 0) unknownEscape = backslash;
        return i;
    }

    private void symbol(char c, char after) {
        switch (c) {
            case '(' -> set(Token.OPEN_PAREN, 1);
            case ')' -> set(Token.CLOSE_PAREN, 1);
            case '{' -> set(Token.OPEN_BRACE, 1);
            case '}' -> set(Token.CLOSE_BRACE, 1);
            case ']' -> set(Token.CLOSE_BRACKET, 1);
            case ',' -> set(Token.COMMA, 1);
            case ';' -> set(Token.SEMICOLON, 1);
            case '#' -> set(Token.HASH, 1);
            case '+' -> operator(Token.PLUS);
            case '*' -> operator(Token.STAR);
            case '%' -> operator(Token.PERCENT);
            case '^' -> operator(Token.CARET);
            case '&' -> operator(Token.AMPERSAND);
            case '/' -> operator(after == '/' ? Token.FLOOR_DIVIDE : Token.SLASH);
            case ':' -> set(after == ':' ? Token.DOUBLE_COLON : Token.COLON);
            case '~' -> set(after == '=' ? Token.NOT_EQUAL : Token.TILDE);
            case '=' -> set(after == '=' ? Token.EQUAL : after == '>' && !plain ? Token.FAT_ARROW : Token.ASSIGN);
            case '[' -> {
                if (longBracketLevel(start) >= (plain ? 0 : 1)) longString();
                else set(Token.OPEN_BRACKET, 1);
            }
            case '-' -> {
                if (after == '>' && !plain) set(Token.THIN_ARROW);
                else operator(Token.MINUS);
            }
            case '|' -> {
                if (after == '>' && !plain) set(Token.PIPE);
                else operator(Token.BAR);
            }
            case '<' -> {
                if (after == '<') operator(Token.SHIFT_LEFT);
                else set(after == '=' ? Token.LESS_EQUAL : Token.LESS);
            }
            case '>' -> {
                if (after == '>') operator(Token.SHIFT_RIGHT);
                else set(after == '=' ? Token.GREATER_EQUAL : Token.GREATER);
            }
            case '.' -> {
                if (after != '.') set(Token.DOT, 1);
                else if (chars[start + 2] == '.') set(Token.ELLIPSIS);
                else operator(Token.CONCAT);
            }
            default -> extendedSymbol(c, after);
        }
    }

    private void extendedSymbol(char c, char after) {
        if ("?!@`".indexOf(c) < 0) {
            int point = text.codePointAt(start);
            String shown = point > ' ' && point < 0x7F ? "'" + c + "'" : String.format(Locale.ROOT, "U+%04X", point);
            invalid(start + Character.charCount(point), "the character " + shown + " cannot stand here");
        } else if (plain)
            invalid(
                    start + 1,
                    c == '!' && after == '='
                            ? "plain Lua writes '!=' as '~='"
                            : "'" + c + "' is not part of plain Lua");
        else if (c == '@') set(Token.AT);
        else if (c == '`') set(Token.BACKTICK);
        else if (c == '!') set(after == '=' ? Token.NOT_EQUAL : after == '!' ? Token.ERROR_CHAIN : Token.BANG);
        else if (after == '?') set(Token.COALESCE);
        else set(after == '.' && !isDigit(chars[start + 2]) ? Token.QUESTION_DOT : Token.QUESTION);
    }

    private void operator(Token operator) {
        set(operator);
        if (!plain && chars[end] == '=') {
            compound = operator;
            token = Token.COMPOUND_ASSIGN;
            end++;
        }
    }

    private void set(Token symbol) {
        set(symbol, symbol.text().length());
    }

    private void set(Token kind, int width) {
        token = kind;
        end = start + width;
    }

    private void invalid(int until, String why) {
        token = Token.ERROR;
        end = until;
        value = why;
    }
}
