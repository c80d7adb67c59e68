package dev.tenon.typescript;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.typescript.binding.BoundFile;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A checker that one piece of work has to itself, and the layer that it comes from, if any. */
final class Lease {
    final Checker checker;

    private final @Nullable Layer layer;
    private final @Nullable Dependencies dependencies;
    private final boolean learns;
    private boolean isSound;

    Lease(Checker checker) {
        this.checker = checker;
        this.layer = null;
        this.dependencies = null;
        this.learns = false;
    }

    Lease(Layer layer, Dependencies dependencies, boolean learns) {
        this.checker = layer.checker;
        this.layer = layer;
        this.dependencies = dependencies;
        this.learns = learns;
    }

    boolean learns() {
        return learns;
    }

    /** Whether what is found in this file belongs to the layer, since a later request would not find it again. */
    boolean holds(BoundFile file) {
        return dependencies != null && dependencies.has(file);
    }

    /** What was found in the files that it {@link #holds}. A new layer is told by adding to this. */
    Map<BoundFile, List<Diagnostic>> found() {
        return layer == null ? Map.of() : layer.found;
    }

    /** Whether types may be worked out for a file that is not the project's. */
    boolean mayResolve(BoundFile file) {
        return layer == null || (!learns && !layer.spent.contains(file));
    }

    /** Says that the work ran to its end and owes nothing to its order, so that it may be learnt from. */
    void vouch() {
        isSound = true;
    }

    boolean isSound() {
        return isSound;
    }
}
