package dev.tenon.luanext.binding;

import dev.tenon.luanext.annotation.Tag;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.types.flow.FlowNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @cast} in the flow graph.
 *
 * @param symbol the local that it names or starts from; null for a global
 */
public record CastPoint(
        int start, int end, Tag.Cast tag, @Nullable Symbol symbol, FlowNode<Node> before) implements Node {
    /** The variable, and then the fields. */
    public List<String> path() {
        return List.of(tag.name().split("\\.", -1));
    }
}
