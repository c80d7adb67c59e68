package dev.tenon.typescript.program;

import dev.tenon.budget.Budget;
import java.util.BitSet;
import java.util.List;

/** An entry of a tsconfig's include or exclude: {@code *} and {@code ?} stand for characters, and {@code **} for folders. */
record FilePattern(List<String> parts) {
    /** An entry that names a folder stands for all that is under it. */
    static FilePattern of(String path) {
        return new FilePattern(path.isEmpty() ? List.of() : List.of(path.split("/", -1)));
    }

    /** Whether it matches the path, or a folder above it. */
    boolean covers(String path, Budget budget) {
        String[] names = path.split("/", -1);
        budget.spend((long) parts.size() * names.length);
        BitSet reached = new BitSet();
        reached.set(0);
        for (String part : parts) {
            if (reached.isEmpty()) return false;
            if (part.equals("**")) {
                reached.set(reached.nextSetBit(0), names.length + 1);
                continue;
            }
            for (int i = names.length - 1; i >= 0; i--)
                reached.set(i + 1, reached.get(i) && matches(part, names[i], budget));
            reached.clear(0);
        }
        return !reached.isEmpty();
    }

    /** Only the last star is ever tried at another length, so no pattern takes exponential time. */
    private static boolean matches(String pattern, String name, Budget budget) {
        int at = 0;
        int afterStar = -1;
        int starEnd = 0;
        int read = 0;
        while (read < name.length()) {
            if (at < pattern.length() && pattern.charAt(at) == '*') {
                afterStar = ++at;
                starEnd = read;
            } else if (at < pattern.length()
                    && (pattern.charAt(at) == '?' || pattern.charAt(at) == name.charAt(read))) {
                at++;
                read++;
            } else if (afterStar >= 0) {
                budget.spend(1L + at - afterStar);
                at = afterStar;
                read = ++starEnd;
            } else {
                return false;
            }
        }
        while (at < pattern.length() && pattern.charAt(at) == '*') at++;
        return at == pattern.length();
    }
}
