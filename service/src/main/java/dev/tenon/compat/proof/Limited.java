package dev.tenon.compat.proof;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Work that only refines an answer, and so may be given up where a type is too deep or too large for it. */
public final class Limited {
    private Limited() {}

    /** Null if a limit ended the work. One that ends the request passes through. */
    public static <T> @Nullable T attempt(Budget budget, Supplier<T> work) {
        int depth = budget.depth();
        try {
            return work.get();
        } catch (LimitExceeded limit) {
            if (limit.endsRequest()) throw limit;
            budget.unwindTo(depth);
            return null;
        }
    }
}
