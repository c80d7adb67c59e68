package dev.tenon.typescript.binding;

import dev.tenon.types.flow.FlowNode;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.ReturnStatement;
import dev.tenon.typescript.syntax.YieldExpression;
import java.util.List;

/**
 * What the binder saw in the body of a function, a static block or a property's initialiser.
 *
 * @param end the flow at the closing brace
 * @param exit where the end and all returns meet, for a constructor or static block; otherwise the end
 * @param usesThis whether it, or an arrow function in it, mentions {@code this}
 */
public record Body(
        FlowNode<Node> end,
        FlowNode<Node> exit,
        List<ReturnStatement> returns,
        List<YieldExpression> yields,
        boolean usesThis) {}
