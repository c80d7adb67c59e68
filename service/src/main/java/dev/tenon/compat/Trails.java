package dev.tenon.compat;

import dev.tenon.budget.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds how consumers get to each node of a graph, by ordinary ways where there are any, and by short ones. */
final class Trails {
    /**
     * A way from an export to a node.
     *
     * @param rarity why few take it, or null
     */
    record Trail(
            Node root,
            Node end,
            @Nullable Trail before,
            List<Break.Step> last,
            int length,
            @Nullable Rarity rarity) {
        List<Break.Step> steps() {
            Deque<Break.Step> steps = new ArrayDeque<>();
            for (Trail at = this; at != null; at = at.before)
                for (int i = at.last.size() - 1; i >= 0; i--) steps.addFirst(at.last.get(i));
            return List.copyOf(steps);
        }

        /** Ordinary ways cost least, and those that cannot be written most. */
        int cost() {
            int ofRarity = rarity == null ? 0 : rarity == Rarity.COMPUTED ? 2 : 1;
            return ofRarity * 1_000_000 + length;
        }
    }

    private final Budget budget;
    private final Rarities rarities;
    private final Map<Node, List<Trail>> best = new HashMap<>();
    private final Map<Node, List<Node>> reaching = new HashMap<>();

    Trails(BreakGraph graph, Rarities rarities, Budget budget) {
        this.budget = budget;
        this.rarities = rarities;
        // A way from a function makes the more natural proof, and one from a type the surer.
        search(graph.roots.stream().filter(root -> root.subject().asValue()).toList());
        search(graph.roots.stream().filter(root -> !root.subject().asValue()).toList());
    }

    private void search(List<Node> roots) {
        record Queued(Trail trail, int order) {}
        PriorityQueue<Queued> pending = new PriorityQueue<>(
                Comparator.comparingInt((Queued one) -> one.trail.cost()).thenComparingInt(Queued::order));
        int order = 0;
        for (Node root : roots) {
            ExportUses.Failure failure = Objects.requireNonNull(root.failure);
            int length = failure.use() == Use.SUPPLY ? 2 : 0;
            pending.add(new Queued(new Trail(root, root, null, List.of(), length, rarities.of(failure)), order++));
        }
        Set<Node> settled = new HashSet<>();
        while (!pending.isEmpty()) {
            Trail trail = pending.remove().trail;
            if (!settled.add(trail.end)) continue;
            best.computeIfAbsent(trail.end, key -> new ArrayList<>(2)).add(trail);
            for (Node.Edge edge : trail.end.edges) {
                budget.spend();
                if (settled.contains(edge.to())) continue;
                Rarity rarity = first(trail.rarity, rarities.of(edge.steps()));
                pending.add(new Queued(
                        new Trail(
                                trail.root,
                                edge.to(),
                                trail,
                                edge.steps(),
                                trail.length + edge.steps().size(),
                                rarity),
                        order++));
            }
        }
    }

    /** The reason to give for a way that has two. A rare use says more than that no use can be written. */
    static @Nullable Rarity first(@Nullable Rarity outer, @Nullable Rarity inner) {
        return outer == null || (outer == Rarity.COMPUTED && inner != null) ? inner : outer;
    }

    List<Trail> to(Node node) {
        return best.getOrDefault(node, List.of());
    }

    /** The roots from which a node is reached. */
    List<Node> rootsOf(Node node) {
        return reaching.computeIfAbsent(node, key -> {
            List<Node> all = new ArrayList<>(List.of(node));
            Set<Node> seen = new HashSet<>(all);
            for (int i = 0; i < all.size(); i++) {
                budget.spend(all.get(i).incoming.size());
                for (Node.Edge edge : all.get(i).incoming) if (seen.add(edge.from())) all.add(edge.from());
            }
            all.removeIf(one -> one.failure == null);
            budget.retain(8L * all.size());
            return all;
        });
    }
}
