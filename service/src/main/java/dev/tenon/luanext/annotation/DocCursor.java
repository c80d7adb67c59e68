package dev.tenon.luanext.annotation;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A place in the text of one comment. */
final class DocCursor {
    /** Unwinds from a tag that cannot be read. */
    static final class Unreadable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unreadable() {
            super(null, null, false, false);
        }
    }

    final String text;
    int at;
    int end;

    /** How many brackets are open. Inside one, a type may go on in the next line's comment. */
    int brackets;

    DocCursor(String text) {
        this.text = text;
    }

    void moveTo(int from, int to) {
        at = from;
        end = to;
        brackets = 0;
    }

    /** The character here, or 0 at the end. */
    char here() {
        return at < end ? text.charAt(at) : 0;
    }

    /** The next character that is no space, or 0 at the end. */
    char peek() {
        do {
            while (here() == ' ' || here() == '\t') at++;
        } while (brackets > 0 && (at == end || here() == '#' || text.startsWith("--", at)) && nextLine());
        return here();
    }

    /** Goes on after the dashes of the next line, if that is a comment of three dashes and no tag. */
    boolean nextLine() {
        int next = end + (text.startsWith("\r\n", end) ? 2 : 1);
        while (next < text.length() && (text.charAt(next) == ' ' || text.charAt(next) == '\t')) next++;
        if (!text.startsWith("---", next)) return false;
        int last = lineEnd(next);
        int first = next + 3;
        while (first < last && text.charAt(first) <= ' ') first++;
        if (text.startsWith("@", first)) return false;
        at = first;
        end = last;
        return true;
    }

    int lineEnd(int from) {
        int last = from;
        while (last < text.length() && text.charAt(last) != '\n' && text.charAt(last) != '\r') last++;
        return last;
    }

    boolean accept(char wanted) {
        if (peek() != wanted) return false;
        at++;
        return true;
    }

    /** Takes a character only if no space comes before it. */
    boolean acceptTight(char wanted) {
        if (here() != wanted) return false;
        at++;
        return true;
    }

    boolean accept(String wanted) {
        peek();
        if (at + wanted.length() > end || !text.startsWith(wanted, at)) return false;
        at += wanted.length();
        return true;
    }

    void expect(char wanted) {
        if (!accept(wanted)) throw new Unreadable();
    }

    /** Whether the tag has no more than a remark left. */
    boolean atRemark() {
        char next = peek();
        return next == 0 || next == '#' || next == '@' || text.startsWith("--", at);
    }

    static boolean startsName(char c) {
        return c == '_' || c > 127 || Character.isLetterOrDigit(c);
    }

    /** A name, which may have dots, dashes and stars. It is empty if there is none. */
    String word() {
        if (!startsName(peek())) return "";
        int start = at;
        while (startsName(here())
                || here() == '*'
                || (here() == '.' && !text.startsWith("..", at))
                || (here() == '-' && !text.startsWith("--", at))) at++;
        while (text.charAt(at - 1) == '.') at--;
        return text.substring(start, at);
    }

    String name() {
        String name = word();
        if (name.isEmpty()) throw new Unreadable();
        return name;
    }

    /** Tries a reading, and comes back if it fails or gives null. */
    <T> @Nullable T attempt(Supplier<@Nullable T> read) {
        int from = at;
        int to = end;
        int open = brackets;
        T result;
        try {
            result = read.get();
        } catch (Unreadable unreadable) {
            result = null;
        }
        if (result == null) {
            moveTo(from, to);
            brackets = open;
        }
        return result;
    }
}
