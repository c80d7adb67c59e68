package dev.tenon.diagnostic;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that was probably meant. */
public final class Spelling {
    private static final int MOST_CANDIDATES = 2000;
    private static final int LONGEST_NAME = 100;
    /** Cells of edit tables for one name, so that a suggestion costs a fixed, small time. */
    private static final int MOST_CELLS = 200_000;

    private Spelling() {}

    /** The candidate that differs only in case, or by about a third of the name's length. Ties go alphabetically. */
    public static @Nullable String nearest(String name, Iterable<String> candidates) {
        if (name.length() > LONGEST_NAME) return null;
        String lower = name.toLowerCase(Locale.ROOT);
        int allowed = name.length() < 3 ? 0 : (name.length() + 1) / 3;
        String best = null;
        int seen = 0;
        int[] cellsLeft = {MOST_CELLS};
        for (String candidate : candidates) {
            if (++seen > MOST_CANDIDATES || cellsLeft[0] <= 0) break;
            if (Math.abs(candidate.length() - name.length()) > allowed || candidate.equals(name)) continue;
            int distance = distance(lower, candidate.toLowerCase(Locale.ROOT), allowed, cellsLeft);
            if (distance < allowed || (distance == allowed && (best == null || candidate.compareTo(best) < 0))) {
                best = candidate;
                allowed = distance;
            }
        }
        return best;
    }

    /** Edit distance in which swapping two neighbours counts once. Any above the most may be overstated. */
    private static int distance(String first, String second, int most, int[] cellsLeft) {
        int shorter = Math.min(first.length(), second.length());
        int shared = 0;
        while (shared < shorter && first.charAt(shared) == second.charAt(shared)) shared++;
        String a = first.substring(shared);
        String b = second.substring(shared);
        cellsLeft[0] -= shared;
        int[] twoBack = new int[b.length() + 1];
        int[] previous = new int[b.length() + 1];
        int[] row = new int[b.length() + 1];
        Arrays.setAll(previous, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            cellsLeft[0] -= b.length();
            row[0] = i;
            int least = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(change, Math.min(previous[j], row[j - 1]) + 1);
                boolean swapped =
                        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
                if (swapped) row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                least = Math.min(least, row[j]);
            }
            if (least > most) return least;
            int[] spare = twoBack;
            twoBack = previous;
            previous = row;
            row = spare;
        }
        return previous[b.length()];
    }
}
