package dev.tenon.rask.coverage;

import dev.tenon.budget.Budget;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.relation.Rules;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The usefulness algorithm: looks for a value that no row of patterns matches, one column at a time. */
public final class Coverage {
    /** A list that shares its tail. */
    private record Link<T>(T head, @Nullable Link<T> tail) {}

    /** What is left of one arm, and how many of those patterns can fail. */
    private record Row(@Nullable Link<Shape> shapes, int tests) {
        Row push(Shape shape) {
            Shape known = shape instanceof Shape.Later later ? later.get() : shape;
            return new Row(new Link<>(known, shapes), known == Shape.Leaf.ANYTHING ? tests : tests + 1);
        }

        Shape first() {
            return Objects.requireNonNull(shapes).head();
        }

        Row rest() {
            return new Row(Objects.requireNonNull(shapes).tail(), first() == Shape.Leaf.ANYTHING ? tests : tests - 1);
        }
    }

    private static final Row EMPTY = new Row(null, 0);

    private final Constructors constructors;
    private final Budget budget;

    public Coverage(Rules rules) {
        this.constructors = new Constructors(rules);
        this.budget = rules.budget;
    }

    /** Up to a number of patterns that the arms leave out. If it gives fewer, adding them covers everything. */
    public List<String> missing(List<Shape> arms, Type subject, int most) {
        List<Row> rows = new ArrayList<>();
        for (Shape arm : arms) rows.add(EMPTY.push(arm));
        List<String> missing = new ArrayList<>();
        while (missing.size() < most) {
            Row found = uncovered(rows, new Link<>(subject, null));
            if (found == null) break;
            missing.add(constructors.write(found.first(), subject));
            rows.add(found);
        }
        return missing;
    }

    /** A shape for each column, which together match only values that no row does; null if there is none. */
    private @Nullable Row uncovered(List<Row> rows, @Nullable Link<Type> columns) {
        budget.spend(rows.size());
        for (Row row : rows) if (row.tests() == 0) return null;
        if (columns == null) return EMPTY;
        budget.enter();
        Row found = split(rows, columns.head().resolved(), columns.tail());
        budget.leave();
        return found;
    }

    private @Nullable Row split(List<Row> rows, Type type, @Nullable Link<Type> later) {
        int count = constructors.count(type);
        boolean unknown = type == Type.UNKNOWN || type.isUnsolved();
        Map<Integer, List<Row>> byCase = new HashMap<>();
        List<Row> catchAll = new ArrayList<>();
        for (Deque<Row> rest = new ArrayDeque<>(rows); !rest.isEmpty(); ) {
            budget.spend();
            Row row = rest.pop();
            if (unknown || row.first() == Shape.Leaf.ANYTHING) catchAll.add(row.rest());
            else if (row.first() instanceof Shape.Choice choice)
                for (Shape one : choice.choices()) rest.push(row.rest().push(one));
            else if (row.first() instanceof Shape.Case built && built.index() < count)
                byCase.computeIfAbsent(built.index(), index -> new ArrayList<>())
                        .add(row);
        }
        if (byCase.size() == count) {
            for (int index = 0; index < count; index++) {
                Row found = inside(index, Objects.requireNonNull(byCase.get(index)), catchAll, type, later);
                if (found != null) return found;
            }
            return null;
        }
        Row others = uncovered(catchAll, later);
        if (others == null) return null;
        int absent = 0;
        while (byCase.containsKey(absent)) absent++;
        return others.push(byCase.isEmpty() ? Shape.Leaf.ANYTHING : new Shape.Case(absent, List.of()));
    }

    private @Nullable Row inside(
            int index, List<Row> matching, List<Row> catchAll, Type type, @Nullable Link<Type> later) {
        List<Type> parts = constructors.parts(type, index);
        budget.spend((1L + parts.size()) * (matching.size() + catchAll.size()));
        List<Row> rows = new ArrayList<>();
        for (Row row : matching) rows.add(opened(((Shape.Case) row.first()).parts(), parts.size(), row.rest()));
        for (Row row : catchAll) rows.add(opened(List.of(), parts.size(), row));
        Link<Type> columns = later;
        for (int i = parts.size() - 1; i >= 0; i--) columns = new Link<>(parts.get(i), columns);
        Row found = uncovered(rows, columns);
        if (found == null) return null;
        List<Shape> payload = new ArrayList<>();
        for (; payload.size() < parts.size(); found = found.rest()) payload.add(found.first());
        return found.push(new Shape.Case(index, payload));
    }

    private static Row opened(List<Shape> parts, int count, Row rest) {
        Row row = rest;
        for (int i = count - 1; i >= 0; i--) row = row.push(i < parts.size() ? parts.get(i) : Shape.Leaf.ANYTHING);
        return row;
    }
}
