package dev.tenon.luanext.check;

import dev.tenon.luanext.binding.Symbol;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The declarations that are being resolved, to find those that need themselves. */
final class Cycles {
    private final Deque<Symbol> open = new ArrayDeque<>();
    private final Set<Symbol> inProgress = new HashSet<>();
    private final Set<Symbol> circular = new HashSet<>();

    /** Gives null for a symbol that is already being resolved, and marks all that lie on that cycle. */
    <T> @Nullable T resolve(Symbol symbol, Supplier<T> compute) {
        if (!inProgress.add(symbol)) {
            for (Symbol on : open) {
                circular.add(on);
                if (on == symbol) break;
            }
            return null;
        }
        open.push(symbol);
        try {
            return compute.get();
        } finally {
            inProgress.remove(open.pop());
        }
    }

    boolean isCircular(Symbol symbol) {
        return circular.contains(symbol);
    }
}
