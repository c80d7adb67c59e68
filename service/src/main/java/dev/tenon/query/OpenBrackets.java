package dev.tenon.query;

/** Finds the brackets and the string that are open at an offset. It is no lexer: what it finds is only tried on the parser. */
final class OpenBrackets {
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";
    private static final String QUOTES = "\"'`";

    private OpenBrackets() {}

    /** The characters that would close them, the innermost first. */
    static String closers(String text, int offset, Dialect.Comments comments) {
        StringBuilder open = new StringBuilder();
        int at = 0;
        while (at < offset) {
            char unit = text.charAt(at);
            int next = at + 1;
            if (text.startsWith(comments.open, at)) next = after(text, comments.close, at);
            else if (text.startsWith(comments.line, at)) next = after(text, "\n", at);
            else if (OPENING.indexOf(unit) >= 0) open.append(CLOSING.charAt(OPENING.indexOf(unit)));
            else if (!open.isEmpty() && open.charAt(open.length() - 1) == unit) open.setLength(open.length() - 1);
            else if (QUOTES.indexOf(unit) >= 0) {
                next = stringEnd(text, at) + 1;
                if (next > offset) open.append(unit).append(isInHole(text.substring(at, offset)) ? "}" : "");
            }
            at = next;
        }
        return open.reverse().toString();
    }

    private static boolean isInHole(String startOfString) {
        return startOfString.lastIndexOf('{') > startOfString.lastIndexOf('}');
    }

    private static int after(String text, String ending, int from) {
        int found = text.indexOf(ending, from);
        return found < 0 ? text.length() : found + ending.length();
    }

    /** The offset of the closing quote, or of the line's end. */
    private static int stringEnd(String text, int start) {
        char quote = text.charAt(start);
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != quote && (quote == '`' || text.charAt(at) != '\n'))
            at += text.charAt(at) == '\\' ? 2 : 1;
        return at;
    }
}
