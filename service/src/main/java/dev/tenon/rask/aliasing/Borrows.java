package dev.tenon.rask.aliasing;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.rask.model.Place;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Unit;
import dev.tenon.rask.model.Variable;
import dev.tenon.rask.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The borrows and changes of one function. Evaluation follows the text, so a borrow is a stretch of offsets, and a conflict is a
 * change of the same root inside it. They are noted in any order, as types become known, and matched at the end.
 */
public final class Borrows {
    /** Why a variable is borrowed. */
    public enum Kind {
        /** An operand or argument is one of its elements. */
        ELEMENT,
        /** It is the receiver of a method that takes a closure. */
        RECEIVER,
        /** The same, for a {@code mutate self} method: the closure may not even read it. */
        EXCLUSIVE_RECEIVER,
        /** A binding holds a view of it. */
        VIEW,
        /** A binding is another name for it, until it is given a whole new value. */
        ALIAS
    }

    private record Borrow(Kind kind, Node holder, int from, int to) {}

    private record Use(Node node, boolean changes, boolean replaces) {}

    private static final class History {
        final List<Borrow> borrows = new ArrayList<>(0);
        final List<Use> uses = new ArrayList<>(2);
    }

    private final Unit unit;
    private final Reporter reporter;
    private final Budget budget;
    private final Map<Variable, History> histories = new LinkedHashMap<>();

    public Borrows(Unit unit, Reporter reporter, Budget budget) {
        this.unit = unit;
        this.reporter = reporter;
        this.budget = budget;
    }

    private History history(Variable root) {
        return histories.computeIfAbsent(root, variable -> new History());
    }

    /** The holder, an operand, receiver or binding, borrows the root between two offsets. */
    public void borrow(Variable root, Kind kind, Node holder, int from, int to) {
        history(root).borrows.add(new Borrow(kind, holder, from, to));
    }

    /** Replacing is assigning a whole new value to the variable. */
    public void change(Place place, boolean replaces) {
        history(place.root()).uses.add(new Use(place.expr(), true, replaces));
    }

    /** Notes a use inside a closure. */
    public void mention(Variable root, Node name) {
        history(root).uses.add(new Use(name, false, false));
    }

    /** One call passes a variable twice, at least once to be changed. */
    public void passedTwice(Place first, Place second) {
        String name = Reporter.quote(first.root().name);
        reporter.add(Diagnostic.error(
                        RaskCode.ALIASING,
                        unit.span(second.expr()),
                        "this call already has " + name + ", and may change it")
                .withRelated(unit.span(first.expr()), name + " is first passed here"));
    }

    public void check() {
        histories.forEach((root, history) -> {
            if (!history.borrows.isEmpty()) sweep(root, history);
        });
    }

    private void sweep(Variable root, History history) {
        history.borrows.sort(Comparator.comparingInt(Borrow::from));
        history.uses.sort(
                Comparator.comparingInt((Use use) -> use.node().start()).thenComparing(use -> !use.changes()));
        Map<Kind, Deque<Borrow>> begun = new EnumMap<>(Kind.class);
        int next = 0;
        int reported = -1;
        for (Use use : history.uses) {
            budget.spend();
            int at = use.node().start();
            for (; next < history.borrows.size() && history.borrows.get(next).from() <= at; next++) {
                Borrow borrow = history.borrows.get(next);
                begun.computeIfAbsent(borrow.kind(), kind -> new ArrayDeque<>()).push(borrow);
            }
            if (use.replaces()) begun.remove(Kind.ALIAS);
            Borrow live = at == reported ? null : conflicting(begun, use);
            if (live == null) continue;
            report(root, live, use);
            reported = at;
        }
    }

    private static @Nullable Borrow conflicting(Map<Kind, Deque<Borrow>> begun, Use use) {
        for (Deque<Borrow> borrows : begun.values()) {
            while (!borrows.isEmpty() && borrows.getFirst().to() <= use.node().start()) borrows.pop();
            if (!borrows.isEmpty() && (use.changes() || borrows.getFirst().kind() == Kind.EXCLUSIVE_RECEIVER))
                return borrows.getFirst();
        }
        return null;
    }

    private void report(Variable root, Borrow borrow, Use use) {
        String name = Reporter.quote(root.name);
        String message = switch (borrow.kind()) {
            case ELEMENT -> name + " is changed while an earlier operand borrows one of its elements";
            case RECEIVER -> "this closure changes " + name + " while the method that calls it reads " + name;
            case EXCLUSIVE_RECEIVER -> "this closure uses " + name + " while the method that calls it changes " + name;
            case VIEW, ALIAS ->
                name + " cannot be changed while "
                        + Reporter.quote(unit.span(borrow.holder()).text()) + " borrows it";
        };
        boolean lasting = borrow.kind() == Kind.VIEW || borrow.kind() == Kind.ALIAS;
        reporter.add(
                Diagnostic.error(lasting ? RaskCode.MUTATE_BORROWED : RaskCode.ALIASING, unit.span(use.node()), message)
                        .withRelated(
                                unit.span(borrow.holder()),
                                lasting
                                        ? "the borrow starts here, and lasts to the end of its block"
                                        : name + " is borrowed here"));
    }
}
