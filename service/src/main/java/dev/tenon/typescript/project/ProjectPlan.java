package dev.tenon.typescript.project;

import dev.tenon.budget.Budget;
import dev.tenon.typescript.config.Configuration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A configuration with the files that it picks, before any of them is read. */
final class ProjectPlan {
    final Configuration configuration;
    final Set<String> roots;
    final List<ProjectPlan> references = new ArrayList<>();

    /** Whether it was found beside the others, and so checks only the files that none of them has. */
    final boolean takesLeftovers;

    ProjectPlan(Configuration configuration, Set<String> roots, boolean takesLeftovers) {
        this.configuration = configuration;
        this.roots = roots;
        this.takesLeftovers = takesLeftovers;
    }

    /** The projects that it refers to, directly or not. */
    Set<ProjectPlan> referenced(Budget budget) {
        Set<ProjectPlan> all = new LinkedHashSet<>();
        Deque<ProjectPlan> pending = new ArrayDeque<>(references);
        while (!pending.isEmpty()) {
            ProjectPlan next = pending.remove();
            budget.spend();
            if (!next.equals(this) && all.add(next)) pending.addAll(next.references);
        }
        return all;
    }
}
