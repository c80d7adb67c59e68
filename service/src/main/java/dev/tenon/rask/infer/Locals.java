package dev.tenon.rask.infer;

import dev.tenon.rask.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables in scope. A lookup takes constant time however deep the blocks are. */
final class Locals {
    private record Hidden(String name, @Nullable Variable earlier) {}

    private final Map<String, Variable> visible = new HashMap<>();
    private final List<Hidden> log = new ArrayList<>();

    /** The variables discarded so far on the path that is being checked, in order. */
    final List<Variable> discarded = new ArrayList<>(0);

    @Nullable
    Variable find(String name) {
        return visible.get(name);
    }

    void add(Variable variable) {
        log.add(new Hidden(variable.name, visible.put(variable.name, variable)));
    }

    /** Starts a scope. Gives the mark to hand to {@link #close}. */
    int open() {
        return log.size();
    }

    void close(int mark) {
        while (log.size() > mark) {
            Hidden hidden = log.remove(log.size() - 1);
            if (hidden.earlier() == null) visible.remove(hidden.name());
            else visible.put(hidden.name(), hidden.earlier());
        }
    }

    List<Variable> all() {
        return List.copyOf(visible.values());
    }

    Set<String> names() {
        return visible.keySet();
    }
}
