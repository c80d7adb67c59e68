package dev.tenon.types.relation;

import dev.tenon.types.model.Journal;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the variances that were measured. Generics that mention each other are measured one inside the other, and the
 * inner one then sees only part of the outer. Such a result is provisional: it serves until the outer one is done. Each
 * member of the cycle is later measured as the outermost, so it does not matter which was asked for first.
 */
final class Measurements {
    /** That costs the square of a cycle's size. In a larger cycle the provisional results stay. */
    private static final int LARGEST_CYCLE_REMEASURED = 8;

    private record Provisional(int[] variances, int leansOn) {}

    private final Table<Site, int[]> settled;
    private final Table<Site, Set<Site>> cycles;
    private final List<Site> open = new ArrayList<>();
    private final Map<Site, Provisional> provisional = new HashMap<>();
    private final List<Site> provisionalOrder = new ArrayList<>();
    /** The outermost position in {@link #open} that the innermost measurement has leaned on. */
    private int leansOn = Integer.MAX_VALUE;

    Measurements(Journal journal) {
        this.settled = journal.table();
        this.cycles = journal.table();
    }

    boolean isMeasuring() {
        return !open.isEmpty();
    }

    boolean isProvisional(Site site) {
        return !open.isEmpty() && provisional.containsKey(site);
    }

    /** Whether another member of its cycle was measured before, and none is being measured now. */
    boolean reopensCycle(Site site) {
        Set<Site> cycle = cycles.get(site);
        return cycle != null && open.stream().filter(cycle::contains).count() == 1;
    }

    /** Null while the site is being measured. */
    int @Nullable [] of(Site site, Supplier<int[]> measure) {
        int[] known = settled.get(site);
        if (known != null && !isInOpenCycle(site)) return known;
        int position = open.indexOf(site);
        Provisional earlier = provisional.get(site);
        if (position < 0 && earlier == null) return measure(site, measure);
        leansOn = Math.min(leansOn, earlier == null ? position : earlier.leansOn);
        return earlier == null ? null : earlier.variances;
    }

    private boolean isInOpenCycle(Site site) {
        Set<Site> cycle = open.isEmpty() ? null : cycles.get(site);
        return cycle != null && open.stream().anyMatch(cycle::contains);
    }

    private int[] measure(Site site, Supplier<int[]> measure) {
        int position = open.size();
        int firstInner = provisionalOrder.size();
        int outerLeansOn = leansOn;
        leansOn = Integer.MAX_VALUE;
        open.add(site);
        boolean isProvisional = false;
        try {
            int[] variances = measure.get();
            isProvisional = leansOn < position;
            if (!isProvisional) return settle(site, variances, firstInner);
            provisional.put(site, new Provisional(variances, leansOn));
            provisionalOrder.add(site);
            return variances;
        } finally {
            open.remove(position);
            leansOn = isProvisional ? Math.min(outerLeansOn, leansOn) : outerLeansOn;
            List<Site> inner = provisionalOrder.subList(firstInner, provisionalOrder.size());
            if (isProvisional) leanOn(inner, leansOn);
            else forget(inner);
        }
    }

    private void leanOn(List<Site> sites, int position) {
        for (Site site : sites)
            provisional.computeIfPresent(site, (key, was) -> new Provisional(was.variances, position));
    }

    private void forget(List<Site> sites) {
        sites.forEach(provisional::remove);
        sites.clear();
    }

    private int[] settle(Site site, int[] variances, int firstInner) {
        List<Site> members = new ArrayList<>(provisionalOrder.subList(firstInner, provisionalOrder.size()));
        if (members.size() >= LARGEST_CYCLE_REMEASURED) {
            for (Site member : members) {
                Provisional inner = provisional.get(member);
                if (inner != null && settled.get(member) == null) settled.put(member, inner.variances);
            }
        } else if (!members.isEmpty()) {
            members.add(site);
            Set<Site> cycle = Set.copyOf(members);
            for (Site member : members) cycles.put(member, cycle);
        }
        return settled.put(site, variances);
    }
}
