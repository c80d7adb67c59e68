package dev.tenon.source;

import dev.tenon.budget.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The strongly connected components of a graph, by Tarjan's algorithm. */
public final class Components<T> {
    private static final int DONE = Integer.MAX_VALUE;

    private final Function<T, List<T>> edges;
    private final Budget budget;
    private final Map<T, Integer> order = new HashMap<>();
    private final Deque<T> open = new ArrayDeque<>();
    private final List<List<T>> found = new ArrayList<>();

    private Components(Function<T, List<T>> edges, Budget budget) {
        this.edges = edges;
        this.budget = budget;
    }

    /** Each component comes after all those that it leads to. */
    public static <T> List<List<T>> of(List<T> nodes, Function<T, List<T>> edges, Budget budget) {
        Components<T> search = new Components<>(edges, budget);
        for (T node : nodes) search.visit(node);
        return search.found;
    }

    /** Gives the earliest open node that this one reaches. */
    private int visit(T node) {
        int own = order.size();
        Integer known = order.putIfAbsent(node, own);
        if (known != null) return known;
        budget.enter();
        open.push(node);
        int earliest = own;
        for (T next : edges.apply(node)) earliest = Math.min(earliest, visit(next));
        budget.leave();
        if (earliest < own) return earliest;
        List<T> component = new ArrayList<>();
        T member;
        do {
            member = open.pop();
            order.put(member, DONE);
            component.add(member);
        } while (!member.equals(node));
        found.add(component);
        return DONE;
    }
}
