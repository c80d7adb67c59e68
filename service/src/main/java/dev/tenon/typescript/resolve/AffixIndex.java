package dev.tenon.typescript.resolve;

import dev.tenon.budget.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the entries whose prefix and suffix fit a name, without trying each. */
public final class AffixIndex<T> {
    private record Lengths(int prefix, int suffix) {}

    private record Affixes(String prefix, String suffix) {}

    private final Set<Lengths> lengths = new TreeSet<>(Comparator.comparingInt(Lengths::prefix)
            .thenComparingInt(Lengths::suffix)
            .reversed());
    private final Map<Affixes, List<T>> entries = new HashMap<>();

    public void add(String prefix, String suffix, T entry) {
        lengths.add(new Lengths(prefix.length(), suffix.length()));
        entries.computeIfAbsent(new Affixes(prefix, suffix), unused -> new ArrayList<>())
                .add(entry);
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Those with the longest prefix come first, and among them those with the longest suffix. */
    public List<T> fitting(String name, Budget budget) {
        List<T> found = new ArrayList<>(1);
        for (Lengths each : lengths) {
            budget.spend();
            if (each.prefix + each.suffix > name.length()) continue;
            budget.spend((each.prefix + each.suffix) / 16);
            found.addAll(entries.getOrDefault(
                    new Affixes(name.substring(0, each.prefix), name.substring(name.length() - each.suffix)),
                    List.of()));
        }
        return found;
    }
}
