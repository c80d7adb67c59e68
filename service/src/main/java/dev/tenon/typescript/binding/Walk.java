package dev.tenon.typescript.binding;

import dev.tenon.typescript.syntax.Node;
import org.jspecify.annotations.Nullable;

/** The walk over a file, as the classes that build its flow graph see it. */
interface Walk {
    /** Binds a node and all that it holds. */
    void bind(@Nullable Node node);

    /** Records the scope and flow at a node whose children the caller binds. Pair it with {@link #leave}. */
    void enter(Node node);

    void leave();

    Flow flow();
}
