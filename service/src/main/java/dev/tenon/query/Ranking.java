package dev.tenon.query;

import dev.tenon.budget.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Keeps the candidates that match what is typed, and orders them. */
final class Ranking {
    /** How a label matches, the best first. */
    enum Match {
        PREFIX,
        PREFIX_IN_OTHER_CASE,
        SCATTERED,
        NONE
    }

    /** A candidate with what its place depends on. */
    record Ranked(Candidate candidate, Documentation documentation, boolean deprecated, Match match) {}

    private static final Comparator<Ranked> ORDER = Comparator.comparing(Ranked::match)
            .thenComparing(Ranked::deprecated)
            .thenComparing(ranked -> ranked.candidate().relevance())
            .thenComparing(ranked -> ranked.candidate().label().startsWith("_"))
            .thenComparing(ranked -> ranked.candidate().label(), String.CASE_INSENSITIVE_ORDER)
            .thenComparing(ranked -> ranked.candidate().label());

    private Ranking() {}

    static List<Ranked> of(List<Candidate> candidates, String typed, Dialect dialect, Budget budget) {
        Set<String> seen = new HashSet<>();
        List<Ranked> ranked = new ArrayList<>();
        for (Candidate candidate : candidates) {
            String label = candidate.label();
            budget.spend(1 + label.length() / 16);
            Match match = match(label.startsWith("\"") ? label.substring(1) : label, typed);
            if (match == Match.NONE || label.isEmpty() || label.contains(Mender.PLACEHOLDER) || !seen.add(label))
                continue;
            Documentation documentation = Documentation.of(candidate.commented(), dialect);
            ranked.add(new Ranked(candidate, documentation, documentation.isDeprecated(), match));
        }
        ranked.sort(ORDER);
        return ranked;
    }

    /** Scattered letters match in order, if the first of them starts a word of the label: {@code gebi}, {@code ById}. */
    private static Match match(String label, String typed) {
        if (label.startsWith(typed)) return Match.PREFIX;
        if (label.regionMatches(true, 0, typed, 0, typed.length())) return Match.PREFIX_IN_OTHER_CASE;
        int found = 0;
        for (int at = 0; at < label.length() && found < typed.length(); at++) {
            if (label.regionMatches(true, at, typed, found, 1) && (found > 0 || startsWord(label, at))) found++;
        }
        return found == typed.length() ? Match.SCATTERED : Match.NONE;
    }

    private static boolean startsWord(String label, int at) {
        if (at == 0) return true;
        char before = label.charAt(at - 1);
        return !Character.isLetterOrDigit(before)
                || (Character.isLowerCase(before) && Character.isUpperCase(label.charAt(at)));
    }
}
