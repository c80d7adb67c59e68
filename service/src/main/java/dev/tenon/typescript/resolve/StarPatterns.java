package dev.tenon.typescript.resolve;

import dev.tenon.budget.Budget;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Values by a name, or by a pattern with one {@code *}, as {@code paths}, {@code exports} and ambient modules have them. */
public final class StarPatterns<T> {
    /**
     * The pattern that fits a name.
     *
     * @param star what the {@code *} stood for, or null for an exact name
     */
    public record Match<T>(T value, @Nullable String star) {
        public String fill(String substitution) {
            return star == null ? substitution : substitution.replace("*", star);
        }
    }

    private final Map<String, T> byPattern = new LinkedHashMap<>();
    private final AffixIndex<String> starred = new AffixIndex<>();

    /** The fields of a JSON object. A null is kept, as {@link Optional#empty}. */
    static StarPatterns<Optional<Object>> of(Map<?, ?> fields) {
        StarPatterns<Optional<Object>> patterns = new StarPatterns<>();
        fields.forEach((key, value) -> patterns.put(key.toString(), Optional.ofNullable(value)));
        return patterns;
    }

    public void put(String pattern, T value) {
        int star = pattern.indexOf('*');
        if (byPattern.put(pattern, value) == null && star >= 0 && star == pattern.lastIndexOf('*'))
            starred.add(pattern.substring(0, star), pattern.substring(star + 1), pattern);
    }

    /** The entry for the very name, or else for the pattern with the longest prefix. */
    public @Nullable Match<T> best(String name, Budget budget) {
        T exact = name.contains("*") ? null : byPattern.get(name);
        if (exact != null) return new Match<>(exact, null);
        List<String> fitting = starred.isEmpty() ? List.of() : starred.fitting(name, budget);
        if (fitting.isEmpty()) return null;
        String pattern = fitting.get(0);
        int star = pattern.indexOf('*');
        return new Match<>(
                Objects.requireNonNull(byPattern.get(pattern)),
                name.substring(star, name.length() - (pattern.length() - star - 1)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StarPatterns<?> patterns && byPattern.equals(patterns.byPattern);
    }

    @Override
    public int hashCode() {
        return byPattern.hashCode();
    }
}
