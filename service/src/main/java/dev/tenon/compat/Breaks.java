package dev.tenon.compat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects what a rule finds: the first break, to decide, or all of them, to report. */
final class Breaks {
    private final boolean wantsAll;
    private final List<Break> found = new ArrayList<>();

    private Breaks(boolean wantsAll) {
        this.wantsAll = wantsAll;
    }

    static @Nullable Break first(Consumer<Breaks> rule) {
        Breaks breaks = new Breaks(false);
        rule.accept(breaks);
        return breaks.found.isEmpty() ? null : breaks.found.get(0);
    }

    static List<Break> all(Consumer<Breaks> rule) {
        Breaks breaks = new Breaks(true);
        rule.accept(breaks);
        return breaks.found;
    }

    /** Says whether to stop. */
    boolean add(@Nullable Break one) {
        if (one != null && !isDone()) found.add(one);
        return isDone();
    }

    boolean isDone() {
        return !wantsAll && !found.isEmpty();
    }

    boolean wantsAll() {
        return wantsAll;
    }

    /** What a rule finds, as much of it as is wanted here, without taking it in. */
    List<Break> trial(Consumer<Breaks> rule) {
        Breaks breaks = new Breaks(wantsAll);
        rule.accept(breaks);
        return breaks.found;
    }
}
