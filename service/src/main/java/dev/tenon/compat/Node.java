package dev.tenon.compat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One use of an export or of a named type that fails: what changed in its own text, and the failing types that it mentions. */
final class Node {
    /**
     * A change in a node's own text.
     *
     * @param replaced the number of steps to a type that gave way to another declaration, so that what lies beyond is
     *     only a symptom; or -1
     * @param echo whether the text is as it was, and another node has the change
     */
    record Fact(Node node, List<Break.Step> steps, Break.End end, int replaced, boolean echo) {}

    /** @param first the first break beyond it; null for an edge that an echo stands for */
    record Edge(
            Node from,
            List<Break.Step> steps,
            Node to,
            @Nullable Break first) {}

    final Place oldPlace;
    final @Nullable Place newPlace;
    /** Null for a named type. */
    final ExportUses.@Nullable Failure failure;

    final List<Fact> facts = new ArrayList<>();
    final List<Edge> edges = new ArrayList<>();
    final List<Edge> incoming = new ArrayList<>();

    Node(Place oldPlace, @Nullable Place newPlace, ExportUses.@Nullable Failure failure) {
        this.oldPlace = oldPlace;
        this.newPlace = newPlace;
        this.failure = failure;
    }

    Subject subject() {
        return Objects.requireNonNull(failure).subject();
    }
}
