package dev.tenon.rask.model;

import dev.tenon.budget.Budget;
import dev.tenon.language.Query;
import dev.tenon.language.TypeAt;
import dev.tenon.rask.syntax.Node;
import dev.tenon.source.Span;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers type queries: of all the places that are noted, each query keeps the smallest that holds its offset. */
public final class Probes {
    /** A sighting, with the place of its name. */
    public record Seen(Unit unit, Span span, Sighting sighting) {}

    private record Hit(Span span, Type type) {}

    private final Map<String, TreeMap<Integer, Query>> queries = new HashMap<>();
    private final Map<Query, Hit> hits = new HashMap<>();
    private final Map<Query, Seen> names = new HashMap<>();
    private final Map<Query, Seen> calls = new HashMap<>();
    private final Budget budget;

    public Probes(List<Query> asked, Budget budget) {
        this.budget = budget;
        for (Query query : asked)
            queries.computeIfAbsent(query.file().path(), path -> new TreeMap<>())
                    .put(query.offset(), query);
    }

    public int count() {
        return queries.values().stream().mapToInt(Map::size).sum();
    }

    public boolean isActive() {
        return !queries.isEmpty();
    }

    public void note(Unit unit, Node node, Type type) {
        for (Query query : queriesIn(unit, node.start(), node.end())) {
            budget.spend();
            Hit best = hits.get(query);
            if (best == null
                    || node.end() - node.start()
                            < best.span().end() - best.span().start()) hits.put(query, new Hit(unit.span(node), type));
        }
    }

    /** Keeps the first sighting of a name that a query lies in. */
    public void see(Unit unit, Node name, Supplier<Sighting> sighting) {
        for (Query query : queriesIn(unit, name.start(), name.end()))
            names.computeIfAbsent(query, key -> new Seen(unit, unit.span(name), sighting.get()));
    }

    /** Keeps the innermost call between whose brackets a query lies. */
    public void seeCall(Unit unit, Node name, Node call, Supplier<Sighting> sighting) {
        for (Query query : queriesIn(unit, name.end() + 1, call.end())) {
            Seen outer = calls.get(query);
            if (outer == null || name.end() > outer.span().end())
                calls.put(query, new Seen(unit, unit.span(name), sighting.get()));
        }
    }

    private Collection<Query> queriesIn(Unit unit, int start, int end) {
        TreeMap<Integer, Query> inFile = isActive() ? queries.get(unit.file().path()) : null;
        return inFile == null || end <= start
                ? List.of()
                : inFile.subMap(start, end).values();
    }

    /** Whether a query lies in a stretch of a file, or at its end. */
    public boolean asksAbout(Unit unit, int start, int end) {
        return !queriesIn(unit, start, end + 1).isEmpty();
    }

    public @Nullable Seen name(Query query) {
        return names.get(query);
    }

    public @Nullable Seen call(Query query) {
        return calls.get(query);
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
