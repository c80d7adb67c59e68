package dev.tenon.diagnostic;

import java.util.ArrayList;
import java.util.List;

/** Keeps what a diagnostic quotes to a size that a person can read. The middle goes, since both ends tell most. */
public final class Elision {
    private static final int LONGEST_WORD = 400;
    private static final int LONGEST_TEXT = 4000;
    private static final int LONGEST_LIST = 40;

    private Elision() {}

    /** The text with each overlong word cut, and then the whole. */
    public static String of(String text) {
        if (text.length() <= LONGEST_WORD) return text;
        StringBuilder shorter = new StringBuilder();
        for (int start = 0; start < text.length(); ) {
            int space = text.indexOf(' ', start);
            int end = space < 0 ? text.length() : space + 1;
            append(shorter, text, start, end, LONGEST_WORD);
            start = end;
        }
        return append(new StringBuilder(), shorter, 0, shorter.length(), LONGEST_TEXT)
                .toString();
    }

    /** The first and the last of a long list. */
    static <T> List<T> of(List<T> list) {
        if (list.size() <= LONGEST_LIST) return list;
        List<T> ends = new ArrayList<>(list.subList(0, LONGEST_LIST / 2));
        ends.addAll(list.subList(list.size() - LONGEST_LIST / 2, list.size()));
        return List.copyOf(ends);
    }

    private static StringBuilder append(StringBuilder out, CharSequence text, int start, int end, int longest) {
        if (end - start <= longest) return out.append(text, start, end);
        int headEnd = start + longest / 4;
        int tailStart = end - longest / 4;
        if (Character.isLowSurrogate(text.charAt(headEnd))) headEnd--;
        if (Character.isLowSurrogate(text.charAt(tailStart))) tailStart++;
        return out.append(text, start, headEnd).append('…').append(text, tailStart, end);
    }
}
