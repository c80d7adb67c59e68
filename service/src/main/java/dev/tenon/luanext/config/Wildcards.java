package dev.tenon.luanext.config;

import java.util.List;
import java.util.function.IntPredicate;

/** Matches paths against patterns with {@code *}, {@code ?} and {@code **}. */
final class Wildcards {
    /** Whether an element of a pattern matches an element of the subject, by their positions. */
    @FunctionalInterface
    private interface Element {
        boolean matches(int inPattern, int inSubject);
    }

    private Wildcards() {}

    static boolean matchPath(List<String> pattern, List<String> names) {
        return match(
                pattern.size(),
                names.size(),
                i -> pattern.get(i).equals("**"),
                (i, j) -> matchName(pattern.get(i), names.get(j)));
    }

    private static boolean matchName(String pattern, String name) {
        return match(
                pattern.length(),
                name.length(),
                i -> pattern.charAt(i) == '*',
                (i, j) -> pattern.charAt(i) == '?' || pattern.charAt(i) == name.charAt(j));
    }

    /** Only the last star ever needs to take more, so this never backtracks further. */
    private static boolean match(int patternLength, int subjectLength, IntPredicate isStar, Element element) {
        int i = 0;
        int star = -1;
        int taken = 0;
        for (int j = 0; j < subjectLength; ) {
            if (i < patternLength && isStar.test(i)) {
                star = i++;
                taken = j;
            } else if (i < patternLength && element.matches(i, j)) {
                i++;
                j++;
            } else if (star < 0) return false;
            else {
                i = star + 1;
                j = ++taken;
            }
        }
        while (i < patternLength && isStar.test(i)) i++;
        return i == patternLength;
    }
}
