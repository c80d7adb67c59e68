package dev.tenon.rask.model;

import dev.tenon.budget.Budget;
import dev.tenon.language.Query;
import dev.tenon.language.TypeAt;
import dev.tenon.rask.syntax.Node;
import dev.tenon.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Answers type queries: of all the places that are noted, each query keeps the smallest that holds its offset. */
public final class Probes {
    private record Hit(Span span, Type type) {}

    private final Map<String, TreeMap<Integer, Query>> queries = new HashMap<>();
    private final Map<Query, Hit> hits = new HashMap<>();
    private final Budget budget;

    public Probes(List<Query> asked, Budget budget) {
        this.budget = budget;
        for (Query query : asked)
            queries.computeIfAbsent(query.file().path(), path -> new TreeMap<>())
                    .put(query.offset(), query);
    }

    public boolean isActive() {
        return !queries.isEmpty();
    }

    public void note(Unit unit, Node node, Type type) {
        TreeMap<Integer, Query> inFile = isActive() ? queries.get(unit.file().path()) : null;
        if (inFile == null || node.end() <= node.start()) return;
        for (Query query : inFile.subMap(node.start(), node.end()).values()) {
            budget.spend();
            Hit best = hits.get(query);
            if (best == null
                    || node.end() - node.start()
                            < best.span().end() - best.span().start()) hits.put(query, new Hit(unit.span(node), type));
        }
    }

    public Map<Query, TypeAt> answers() {
        Map<Query, TypeAt> answers = new HashMap<>();
        hits.forEach((query, hit) -> {
            if (hit.type().resolved() != Type.UNKNOWN)
                answers.put(query, new TypeAt(hit.span(), TypePrinter.full(hit.type())));
        });
        return answers;
    }
}
