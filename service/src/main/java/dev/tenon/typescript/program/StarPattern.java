package dev.tenon.typescript.program;

import dev.tenon.budget.Budget;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A pattern's match for a name. A pattern holds at most one {@code *}, and {@code star} is what it stood for. */
record StarPattern(String pattern, String star) {
    /** The pattern equal to the name, or else the matching one with the longest prefix. */
    static @Nullable StarPattern best(Collection<?> patterns, String name, Budget budget) {
        budget.spend(patterns.size());
        StarPattern best = null;
        int bestPrefix = -1;
        for (Object key : patterns) {
            String pattern = key.toString();
            int star = pattern.indexOf('*');
            if (star < 0) {
                if (pattern.equals(name)) return new StarPattern(pattern, "");
                continue;
            }
            int suffix = pattern.length() - star - 1;
            boolean longer = star > bestPrefix
                    || (star == bestPrefix && best != null && pattern.length() > best.pattern.length());
            if (longer
                    && name.length() >= star + suffix
                    && name.regionMatches(0, pattern, 0, star)
                    && name.regionMatches(name.length() - suffix, pattern, star + 1, suffix)) {
                best = new StarPattern(pattern, name.substring(star, name.length() - suffix));
                bestPrefix = star;
            }
        }
        return best;
    }

    String fill(String substitution) {
        int at = substitution.indexOf('*');
        return at < 0 ? substitution : substitution.substring(0, at) + star + substitution.substring(at + 1);
    }
}
