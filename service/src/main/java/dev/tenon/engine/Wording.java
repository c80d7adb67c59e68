package dev.tenon.engine;

import dev.tenon.diagnostic.Spelling;

/** Puts a client's text into the message of a refusal. */
public final class Wording {
    private static final int LONGEST_QUOTE = 120;

    private Wording() {}

    /** In quotes, and cut short if it is long. */
    public static String quote(String text) {
        if (text.length() <= LONGEST_QUOTE) return "'" + text + "'";
        int end = Character.isHighSurrogate(text.charAt(LONGEST_QUOTE - 1)) ? LONGEST_QUOTE - 1 : LONGEST_QUOTE;
        return "'" + text.substring(0, end) + "…'";
    }

    /** The end of a message that names what was probably meant, or nothing. */
    public static String hint(String name, Iterable<String> known) {
        String nearest = Spelling.nearest(name, known);
        return nearest == null ? "" : "; did you mean '" + nearest + "'?";
    }

    /** A name as one step of a JSON pointer. */
    public static String pointerStep(String name) {
        return "/" + name.replace("~", "~0").replace("/", "~1");
    }
}
