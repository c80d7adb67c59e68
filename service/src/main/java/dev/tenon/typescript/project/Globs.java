package dev.tenon.typescript.project;

import dev.tenon.budget.Budget;
import dev.tenon.typescript.resolve.AffixIndex;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * The patterns of an {@code include} or an {@code exclude} as one tree, with a step for each name in a path. In a pattern {@code *}
 * and {@code ?} stand for characters, and {@code **} for folders.
 */
final class Globs {
    static final int NONE = Integer.MAX_VALUE;

    private static final Set<String> OF_PACKAGES = Set.of("node_modules", "bower_components", "jspm_packages");

    private record Wildcard(String pattern, Globs next) {}

    private final Map<String, Globs> byPart = new HashMap<>();
    private final Set<String> literals = new TreeSet<>();
    private final AffixIndex<Wildcard> wildcards = new AffixIndex<>();
    private boolean repeats;
    private int firstPattern = NONE;

    /** The steps that the root of a workspace has reached. */
    static Set<Globs> start(List<String> patterns, Budget budget) {
        Globs root = new Globs();
        for (int i = 0; i < patterns.size(); i++) {
            Globs step = root;
            for (String part :
                    patterns.get(i).isEmpty() ? new String[0] : patterns.get(i).split("/", -1)) {
                budget.retain(300);
                if (!step.repeats || !part.equals("**")) step = step.after(part);
            }
            step.firstPattern = Math.min(step.firstPattern, i);
        }
        Set<Globs> reached = new LinkedHashSet<>();
        root.addTo(reached);
        return reached;
    }

    private Globs after(String part) {
        return byPart.computeIfAbsent(part, unused -> {
            Globs next = new Globs();
            int last = Math.max(part.lastIndexOf('*'), part.lastIndexOf('?'));
            next.repeats = part.equals("**");
            if (last < 0) literals.add(part);
            else if (!next.repeats)
                wildcards.add(part.split("[*?]", 2)[0], part.substring(last + 1), new Wildcard(part, next));
            return next;
        });
    }

    private void addTo(Set<Globs> reached) {
        Globs folders = byPart.get("**");
        if (reached.add(this) && folders != null) reached.add(folders);
    }

    /** @param includes whether wildcards pass over hidden names and the folders of packages, as those of an include do */
    static Set<Globs> step(Set<Globs> from, String name, boolean includes, Budget budget) {
        Set<Globs> reached = new LinkedHashSet<>();
        boolean isHidden = includes && name.startsWith(".");
        boolean isOpen = !name.equals("..") && !(includes && OF_PACKAGES.contains(name));
        for (Globs step : from) {
            budget.spend();
            if (step.literals.contains(name))
                Objects.requireNonNull(step.byPart.get(name)).addTo(reached);
            if (!isOpen) continue;
            if (step.repeats && !isHidden) reached.add(step);
            for (Wildcard each : step.wildcards.fitting(name, budget)) {
                boolean passesOver = (isHidden && !each.pattern.startsWith("."))
                        || (includes && name.endsWith(".min.js") && !each.pattern.endsWith(".min.js"));
                if (!passesOver && matches(each.pattern, name, budget)) each.next.addTo(reached);
            }
        }
        return reached;
    }

    /** The index of the first pattern that ends at one of these steps, or {@link #NONE}. */
    static int firstMatch(Set<Globs> steps) {
        return steps.stream().mapToInt(step -> step.firstPattern).min().orElse(NONE);
    }

    /** Whether names other than {@link #namedAfter} can go on from these steps. */
    static boolean needsListing(Set<Globs> steps) {
        return steps.stream().anyMatch(step -> step.repeats || !step.wildcards.isEmpty());
    }

    static Set<String> namedAfter(Set<Globs> steps) {
        Set<String> names = new TreeSet<>();
        steps.forEach(step -> names.addAll(step.literals));
        return names;
    }

    /** Only the last star is ever tried at another length, so no pattern takes exponential time. */
    private static boolean matches(String pattern, String name, Budget budget) {
        budget.spend(1L + name.length() / 8);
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
