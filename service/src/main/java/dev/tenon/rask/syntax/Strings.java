package dev.tenon.rask.syntax;

import dev.tenon.budget.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds where string and character literals end, and where the holes of a string are. */
final class Strings {
    private static final Pattern SPEC = Pattern.compile("(?:.?[<>^])?[0-9]*+(?:\\.[0-9]++)?(?:debug|[xXboe])?");
    private static final int CHARACTERS_PER_STEP = 8;
    private static final int LONGEST_UNICODE_ESCAPE = 10;

    /** How far a hole that holds a string is followed. Without a bound, a long line of open braces costs its length squared. */
    private static final int LONGEST_HOLE_WITH_STRINGS = 1000;

    /** A string token: its content lies between {@code from} and {@code to}. */
    record Literal(
            int from,
            int to,
            int end,
            boolean raw,
            @Nullable String problem) {}

    /** The expression lies between {@code from} and {@code to}. The spec is empty where there is none. */
    record Hole(int from, int to, String spec) {
        boolean hasValidSpec() {
            return spec.isEmpty() || SPEC.matcher(spec).matches();
        }
    }

    private Strings() {}

    static boolean opensRaw(String text, int at, int limit) {
        int quote = at + 1;
        while (quote < limit && text.charAt(quote) == '#') quote++;
        return quote < limit && text.charAt(quote) == '"';
    }

    static Literal scan(String text, int start, int limit, Budget budget) {
        if (text.charAt(start) == 'r') {
            int quote = text.indexOf('"', start);
            return closedBy("\"" + "#".repeat(quote - start - 1), text, quote + 1, limit, true);
        }
        if (text.charAt(start) == '\\') return closedBy("\\\"", text, start + 2, limit, false);
        if (start + 3 <= limit && text.startsWith("\"\"\"", start))
            return closedBy("\"\"\"", text, start + 3, limit, true);
        int close = quoteAfterHoles(text, start + 1, limit, budget);
        if (close < 0) close = firstQuote(text, start + 1, limit);
        if (close < 0) return unclosed(limit);
        return new Literal(start + 1, close, close + 1, false, badEscape(text, start + 1, close));
    }

    private static Literal closedBy(String closer, String text, int from, int limit, boolean raw) {
        for (int at = from; at + closer.length() <= limit; at++)
            if (text.startsWith(closer, at)) return new Literal(from, at, at + closer.length(), raw, null);
        return unclosed(limit);
    }

    private static Literal unclosed(int limit) {
        return new Literal(limit, limit, limit, true, "this string is never closed");
    }

    /** The closing quote if quotes inside holes start nested literals, or -1 if the string cannot be read that way. */
    private static int quoteAfterHoles(String text, int from, int limit, Budget budget) {
        int depth = 0;
        int holeStart = -1;
        for (int at = from; at < limit; at++) {
            char c = text.charAt(at);
            if (at % CHARACTERS_PER_STEP == 0) budget.spend();
            if (c == '\\') at++;
            else if (depth == 0) {
                if (c == '"') return at;
                if (c != '{') continue;
                if (text.startsWith("{", at + 1)) at++;
                else {
                    depth = 1;
                    holeStart = at + 1;
                }
            } else if (c == '\n' || c == '\r') return -1;
            else if (c == '{') depth++;
            else if (c == '}') depth--;
            else if (c == '\'') at = Math.max(at, characterEnd(text, at, limit) - 1);
            else if (c == '"') {
                int close = firstQuote(text, at + 1, Math.min(limit, holeStart + LONGEST_HOLE_WITH_STRINGS));
                if (close < 0 || hasLineEnd(text, at, close) || (at == holeStart && text.startsWith(":", close + 1)))
                    return -1;
                at = close;
            }
        }
        return -1;
    }

    private static boolean hasLineEnd(String text, int from, int to) {
        for (int at = from; at < to; at++) if (text.charAt(at) == '\n' || text.charAt(at) == '\r') return true;
        return false;
    }

    private static int firstQuote(String text, int from, int limit) {
        for (int at = from; at < limit; at++) {
            if (text.charAt(at) == '"') return at;
            if (text.charAt(at) == '\\') at++;
        }
        return -1;
    }

    private static @Nullable String badEscape(String text, int from, int to) {
        int at = from;
        while (at < to) {
            at = text.charAt(at) == '\\' ? escapeEnd(text, at, to) : at + 1;
            if (at < 0)
                return "this string has an unknown escape; the escapes are \\n \\r \\t \\0 \\\\ \\' \\\" \\{ and \\u{...}";
        }
        return null;
    }

    /** Where the escape that starts at a backslash ends, or -1 if it is none. */
    private static int escapeEnd(String text, int backslash, int limit) {
        if (backslash + 1 >= limit) return -1;
        if ("nrt0\\'\"{".indexOf(text.charAt(backslash + 1)) >= 0) return backslash + 2;
        if (!text.startsWith("u{", backslash + 1)) return -1;
        int value = 0;
        for (int at = backslash + 3; at < Math.min(limit, backslash + LONGEST_UNICODE_ESCAPE); at++) {
            if (text.charAt(at) == '}') {
                boolean surrogate = value >= Character.MIN_SURROGATE && value <= Character.MAX_SURROGATE;
                return at > backslash + 3 && Character.isValidCodePoint(value) && !surrogate ? at + 1 : -1;
            }
            int digit = Character.digit(text.charAt(at), 16);
            if (digit < 0) return -1;
            value = value * 16 + digit;
        }
        return -1;
    }

    /** Where the character literal that starts at a quote ends, or -1 if it is none. */
    static int characterEnd(String text, int quote, int limit) {
        if (quote + 2 >= limit) return -1;
        char first = text.charAt(quote + 1);
        if (first == '\'' || first == '\n' || first == '\r') return -1;
        int close = first == '\\' ? escapeEnd(text, quote + 1, limit) : text.offsetByCodePoints(quote + 1, 1);
        return close >= 0 && close < limit && text.charAt(close) == '\'' ? close + 1 : -1;
    }

    static boolean asksForDebug(String text, int from, int to) {
        for (int at = from; at < to; at++)
            if (text.charAt(at) == '}' && text.startsWith("debug", at - "debug".length())) return true;
        return false;
    }

    static List<Hole> holes(String text, Literal literal, Budget budget) {
        List<Hole> holes = new ArrayList<>(0);
        budget.spend((literal.to() - literal.from()) / CHARACTERS_PER_STEP);
        int at = literal.from();
        while (at < literal.to()) {
            char c = text.charAt(at);
            if (c == '\\' && !literal.raw()) at = Math.max(at + 2, escapeEnd(text, at, literal.to()));
            else if (c != '{') at++;
            else if (at + 1 < literal.to() && text.charAt(at + 1) == '{') at += 2;
            else {
                at = hole(text, at + 1, literal.to(), holes);
                if (at < 0) return List.of();
            }
        }
        return holes;
    }

    /** Adds the hole that starts at an offset, unless it is text. Gives the offset after it, or -1 if it never closes. */
    private static int hole(String text, int from, int limit, List<Hole> holes) {
        int braces = 0;
        int brackets = 0;
        int colon = -1;
        boolean quoted = false;
        for (int at = from; at < limit; at++) {
            char c = text.charAt(at);
            if (c == '\\' && !text.startsWith("\"", at + 1)) at++;
            else if (c == '"' || quoted) quoted ^= c == '"';
            else if (c == '\'') at = Math.max(at, characterEnd(text, at, limit) - 1);
            else if (c == '(' || c == '[') brackets++;
            else if (c == ')' || c == ']') brackets--;
            else if (c == ':' && braces == 0 && brackets <= 0) colon = at;
            else if (c == '{') braces++;
            else if (c == '}' && braces-- == 0) {
                int to = colon < 0 ? at : colon;
                if (to > from) holes.add(new Hole(from, to, colon < 0 ? "" : text.substring(colon + 1, at)));
                return at + 1;
            }
        }
        return -1;
    }
}
