package dev.tenon.luanext.binding;

import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.types.flow.FlowNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a function or a block arm of a match ends.
 *
 * @param created where a function is made, if what is known there still holds inside it
 */
public record Body(
        List<Stmt.Return> returns,
        FlowNode<Node> end,
        @Nullable FlowNode<Node> created) {}
