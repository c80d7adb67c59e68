package dev.tenon.typescript.binding;

import dev.tenon.types.flow.FlowNode;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.ReturnStatement;
import dev.tenon.typescript.syntax.YieldExpression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where control is, and where it can jump, while one body is bound. */
final class Flow {
    /** A labelled statement. Only a label on a loop can be continued. */
    static final class Label {
        final FlowNode<Node> breakTarget = FlowNode.join();

        @Nullable
        FlowNode<Node> continueTarget;
    }

    final Map<String, Label> labels = new HashMap<>();
    final List<ReturnStatement> returns = new ArrayList<>();
    final List<YieldExpression> yields = new ArrayList<>();
    FlowNode<Node> current;

    @Nullable
    FlowNode<Node> breakTarget;

    @Nullable
    FlowNode<Node> continueTarget;

    @Nullable
    FlowNode<Node> returnTarget;

    @Nullable
    FlowNode<Node> exceptionTarget;
    /** Counts assignments, calls and jumps, so that branches without any need not be joined. */
    int effects;

    Flow(FlowNode<Node> start) {
        current = start;
    }

    void assign(Node target) {
        current = current.thenAssignment(target);
        effects++;
        if (exceptionTarget != null) exceptionTarget.addIncoming(current);
    }

    void call(CallExpression call) {
        current = current.thenCall(call);
        effects++;
    }

    void jump(@Nullable FlowNode<Node> target) {
        if (target != null) target.addIncoming(current);
        current = FlowNode.unreachable();
        effects++;
    }

    /** Enters a loop, and gives its head. */
    FlowNode<Node> loop() {
        if (current.isUnreachable()) return current;
        FlowNode<Node> head = FlowNode.loop();
        head.addIncoming(current);
        current = head;
        return head;
    }

    /** Goes on from where the current path meets those that already lead to a join. */
    void meet(FlowNode<Node> join) {
        join.addIncoming(current);
        current = join.settled();
    }
}
