package dev.tenon.luanext.binding;

import dev.tenon.diagnostic.Code;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.luanext.syntax.Block;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.LuaCode;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.types.flow.FlowNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The flow graph of the function that is being bound, with its loops and labels. */
final class Jumps {
    /** Where {@code break} and {@code continue} lead. */
    record Loop(FlowNode<Node> exit, FlowNode<Node> next) {}

    private record Label(Expr.Name name, FlowNode<Node> head, int depth) {}

    /** A goto whose label has not been seen yet. */
    private record Pending(Stmt.Goto jump, FlowNode<Node> from) {}

    private final BoundFile bound;
    private final boolean labelsMayShadow;
    private @Nullable Map<String, Deque<Label>> labels;
    private @Nullable Map<String, List<Pending>> pending;
    private int depth;
    FlowNode<Node> flow;

    @Nullable
    Loop loop;
    /** Where an error may lead from any point here. */
    @Nullable
    FlowNode<Node> handler;
    /** Where {@code return} leads in a block arm. */
    @Nullable
    FlowNode<Node> armExit;

    List<Stmt.Return> returns = new ArrayList<>(2);

    Jumps(BoundFile bound, Node container, boolean labelsMayShadow) {
        this.bound = bound;
        this.labelsMayShadow = labelsMayShadow;
        flow = FlowNode.start(container);
    }

    void assigned(Node target) {
        flow = flow.thenAssignment(target);
        mayFail();
    }

    void mayFail() {
        if (handler != null) handler.addIncoming(flow);
    }

    /** Leaves the current path, for a join or for good. */
    void leave(@Nullable FlowNode<Node> to) {
        if (to != null) to.addIncoming(flow);
        flow = FlowNode.unreachable();
    }

    /** Lets the current path arrive at a join that has all its other edges, and goes on from there. */
    void arrive(FlowNode<Node> join) {
        join.addIncoming(flow);
        flow = join.settled();
    }

    /** Goes on from the head of a new loop, and gives that head. */
    FlowNode<Node> enterLoop() {
        FlowNode<Node> head = FlowNode.loop();
        head.addIncoming(flow);
        if (!flow.isUnreachable()) flow = head;
        return head;
    }

    void breakOut(Stmt.Break jump) {
        if (loop != null) leave(jump.continues() ? loop.next() : loop.exit());
        else
            report(
                    CommonCode.INVALID_BREAK,
                    jump,
                    "'" + (jump.continues() ? "continue" : "break") + "' needs a loop in the same function");
    }

    void jump(Stmt.Goto jump) {
        Label label = visible(jump.label().text());
        if (label == null) {
            if (pending == null) pending = new HashMap<>();
            pending.computeIfAbsent(jump.label().text(), name -> new ArrayList<>())
                    .add(new Pending(jump, flow));
        }
        leave(label == null ? null : label.head());
    }

    private @Nullable Label visible(String name) {
        Deque<Label> found = labels == null ? null : labels.get(name);
        return found == null ? null : found.peek();
    }

    /** The local is the last one that the label's block declares before it, unless its scope is over. */
    void label(Expr.Name name, Block block, @Nullable Stmt local) {
        Label earlier = visible(name.text());
        if (earlier != null && (!labelsMayShadow || earlier.depth() == depth)) {
            bound.diagnostics.add(Diagnostic.error(
                            CommonCode.DUPLICATE_LABEL,
                            bound.tree().span(name),
                            "the label '" + name.text() + "' is already visible here")
                    .withRelated(bound.tree().span(earlier.name()), "the first label"));
        }
        FlowNode<Node> join = FlowNode.join();
        List<Pending> waiting = pending == null ? null : pending.get(name.text());
        while (waiting != null
                && !waiting.isEmpty()
                && waiting.get(waiting.size() - 1).jump().start() >= block.start()) {
            Pending arrived = waiting.remove(waiting.size() - 1);
            join.addIncoming(arrived.from());
            if (local != null && arrived.jump().end() <= local.start()) {
                bound.diagnostics.add(Diagnostic.error(
                                LuaCode.INVALID_GOTO,
                                bound.tree().span(arrived.jump()),
                                "this jumps into the scope of a local")
                        .withRelated(bound.tree().span(local), "the local is declared here"));
            }
        }
        arrive(join);
        if (labels == null) labels = new HashMap<>();
        labels.computeIfAbsent(name.text(), text -> new ArrayDeque<>()).push(new Label(name, enterLoop(), depth));
    }

    void enterBlock() {
        depth++;
    }

    void leaveBlock(Block block) {
        depth--;
        if (labels == null) return;
        for (Stmt statement : block.statements()) {
            if (statement instanceof Stmt.Label label)
                Objects.requireNonNull(labels.get(label.name().text())).pop();
        }
    }

    /** Ends the function. */
    void finish() {
        if (pending == null) return;
        pending.forEach((name, jumps) -> jumps.forEach(
                lost -> report(LuaCode.INVALID_GOTO, lost.jump(), "no label '" + name + "' is visible here")));
    }

    private void report(Code code, Node at, String message) {
        bound.diagnostics.add(Diagnostic.error(code, bound.tree().span(at), message));
    }
}
