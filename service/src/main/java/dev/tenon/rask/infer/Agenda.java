package dev.tenon.rask.infer;

import dev.tenon.budget.Budget;
import java.util.Deque;
import java.util.List;

/** Runs the constraints that bindings have woken, until none is left. There is no limit on passes, only the budget. */
final class Agenda {
    private final Deque<Runnable> woken;
    private final Budget budget;
    private boolean draining;

    Agenda(Deque<Runnable> woken, Budget budget) {
        this.woken = woken;
        this.budget = budget;
    }

    /** Does nothing while a constraint runs, so that a long chain of them costs no stack. */
    void drain() {
        if (draining || woken.isEmpty()) return;
        draining = true;
        try {
            for (Runnable next = woken.poll(); next != null; next = woken.poll()) {
                budget.spend();
                next.run();
            }
        } finally {
            draining = false;
        }
    }

    /** Does other work with an agenda of its own, and then goes back to this one. */
    void afresh(Runnable work) {
        List<Runnable> interrupted = woken.isEmpty() ? List.of() : List.copyOf(woken);
        boolean wasDraining = draining;
        budget.spend(interrupted.size());
        woken.clear();
        draining = false;
        try {
            work.run();
        } finally {
            draining = wasDraining;
            woken.addAll(interrupted);
        }
    }
}
