package dev.tenon.typescript.binding;

import dev.tenon.types.flow.FlowNode;
import dev.tenon.typescript.syntax.BooleanLiteral;
import dev.tenon.typescript.syntax.CaseClause;
import dev.tenon.typescript.syntax.CatchClause;
import dev.tenon.typescript.syntax.DoStatement;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.IfStatement;
import dev.tenon.typescript.syntax.LabeledStatement;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.SwitchStatement;
import dev.tenon.typescript.syntax.TryStatement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the flow graph of the statements that branch, loop or jump. */
final class StatementFlow {
    private final Walk walk;
    private final ExpressionFlow expressions;
    private final BoundFile file;

    StatementFlow(Walk walk, ExpressionFlow expressions, BoundFile file) {
        this.walk = walk;
        this.expressions = expressions;
        this.file = file;
    }

    void branch(IfStatement statement) {
        Flow flow = walk.flow();
        FlowNode<Node> yes = FlowNode.join();
        FlowNode<Node> no = FlowNode.join();
        FlowNode<Node> after = FlowNode.join();
        expressions.condition(statement.condition(), yes, no);
        flow.current = yes.settled();
        walk.bind(statement.thenBranch());
        after.addIncoming(flow.current);
        flow.current = no.settled();
        walk.bind(statement.elseBranch());
        flow.meet(after);
    }

    void loop(Statement loop, @Nullable Expression condition, @Nullable Expression update, Statement body) {
        Flow flow = walk.flow();
        FlowNode<Node> head = flow.loop();
        FlowNode<Node> after = FlowNode.join();
        if (condition != null) {
            FlowNode<Node> enter = FlowNode.join();
            expressions.condition(condition, enter, after);
            flow.current = enter.settled();
        }
        body(loop, body, after);
        walk.bind(update);
        head.addIncoming(flow.current);
        flow.current = after.settled();
    }

    void doLoop(DoStatement loop) {
        Flow flow = walk.flow();
        FlowNode<Node> head = flow.loop();
        FlowNode<Node> after = FlowNode.join();
        body(loop, loop.body(), after);
        expressions.condition(loop.condition(), head, after);
        flow.current = after.settled();
    }

    void eachLoop(Statement loop, Node variable, Expression collection, Statement body) {
        Flow flow = walk.flow();
        walk.bind(collection);
        FlowNode<Node> head = flow.loop();
        FlowNode<Node> after = FlowNode.join();
        after.addIncoming(flow.current);
        if (variable instanceof Expression target) {
            expressions.bindTarget(target);
            expressions.assign(target, true);
        } else {
            walk.bind(variable);
        }
        body(loop, body, after);
        head.addIncoming(flow.current);
        flow.current = after.settled();
    }

    /** Binds a loop's body, and goes on from where its end meets each {@code continue}. */
    private void body(Statement loop, Statement body, FlowNode<Node> after) {
        Flow flow = walk.flow();
        FlowNode<Node> next = FlowNode.join();
        for (Node above = loop.parent(); above instanceof LabeledStatement labeled; above = above.parent()) {
            Flow.Label label = flow.labels.get(labeled.label().text());
            if (label != null) label.continueTarget = next;
        }
        FlowNode<Node> outerBreak = flow.breakTarget;
        FlowNode<Node> outerContinue = flow.continueTarget;
        flow.breakTarget = after;
        flow.continueTarget = next;
        walk.bind(body);
        flow.breakTarget = outerBreak;
        flow.continueTarget = outerContinue;
        flow.meet(next);
    }

    void jump(@Nullable Identifier name, boolean isBreak) {
        Flow flow = walk.flow();
        walk.bind(name);
        FlowNode<Node> target = isBreak ? flow.breakTarget : flow.continueTarget;
        if (name != null) {
            Flow.Label label = flow.labels.get(name.text());
            target = label == null ? null : isBreak ? label.breakTarget : label.continueTarget;
        }
        if (target != null) flow.jump(target);
    }

    void labeled(LabeledStatement statement) {
        Flow flow = walk.flow();
        String name = statement.label().text();
        Flow.Label label = new Flow.Label();
        Flow.Label outer = flow.labels.put(name, label);
        walk.bind(statement.label());
        walk.bind(statement.body());
        if (outer == null) flow.labels.remove(name);
        else flow.labels.put(name, outer);
        flow.meet(label.breakTarget);
    }

    /** Binds the clauses of a switch whose expression is bound. */
    void clauses(SwitchStatement statement) {
        Flow flow = walk.flow();
        FlowNode<Node> before = flow.current;
        FlowNode<Node> after = FlowNode.join();
        FlowNode<Node> outerBreak = flow.breakTarget;
        flow.breakTarget = after;
        boolean narrows =
                ExpressionFlow.mayNarrow(statement.expression()) || statement.expression() instanceof BooleanLiteral;
        List<CaseClause> clauses = statement.clauses();
        FlowNode<Node> falling = FlowNode.unreachable();
        boolean hasDefault = false;
        int first = 0;
        for (int i = 0; i < clauses.size(); i++) {
            CaseClause clause = clauses.get(i);
            hasDefault |= clause.test() == null;
            flow.current = before;
            walk.enter(clause);
            walk.bind(clause.test());
            if (!clause.statements().isEmpty() || i == clauses.size() - 1) {
                FlowNode<Node> entry = FlowNode.join();
                entry.addIncoming(narrows ? before.thenClauses(statement, first, i + 1) : before);
                flow.current = falling;
                flow.meet(entry);
                clause.statements().forEach(walk::bind);
                falling = flow.current;
                file.clauseEnds.put(clause, falling);
                first = i + 1;
            }
            walk.leave();
        }
        after.addIncoming(falling);
        if (!hasDefault) after.addIncoming(before.thenClauses(statement, 0, 0));
        flow.breakTarget = outerBreak;
        flow.current = after.settled();
    }

    void attempt(TryStatement statement) {
        Flow flow = walk.flow();
        FlowNode<Node> outerReturn = flow.returnTarget;
        FlowNode<Node> outerException = flow.exceptionTarget;
        FlowNode<Node> finished = FlowNode.join();
        FlowNode<Node> returned = FlowNode.join();
        if (statement.finallyBlock() != null) flow.returnTarget = returned;
        FlowNode<Node> thrown = guarded(statement.block(), finished);
        CatchClause handler = statement.catchClause();
        if (handler != null) {
            flow.current = thrown.settled();
            thrown = guarded(handler, finished);
        }
        flow.returnTarget = outerReturn;
        flow.exceptionTarget = outerException;
        if (statement.finallyBlock() == null) {
            flow.current = finished.settled();
            return;
        }
        FlowNode<Node> entry = FlowNode.join();
        for (FlowNode<Node> paths : List.of(finished, thrown, returned))
            paths.incoming().forEach(entry::addIncoming);
        flow.current = entry.incoming().isEmpty() ? FlowNode.unreachable() : entry;
        walk.bind(statement.finallyBlock());
        if (outerReturn != null) outerReturn.addIncoming(leaveFinally(entry, returned));
        if (outerException != null) outerException.addIncoming(leaveFinally(entry, thrown));
        flow.current = leaveFinally(entry, finished);
    }

    /** Gives the join of every point in the block from which an exception can come. */
    private FlowNode<Node> guarded(Node block, FlowNode<Node> finished) {
        Flow flow = walk.flow();
        FlowNode<Node> thrown = FlowNode.join();
        thrown.addIncoming(flow.current);
        flow.exceptionTarget = thrown;
        walk.bind(block);
        finished.addIncoming(flow.current);
        return thrown;
    }

    private FlowNode<Node> leaveFinally(FlowNode<Node> entry, FlowNode<Node> paths) {
        return paths.incoming().isEmpty()
                ? FlowNode.unreachable()
                : walk.flow().current.thenFinallyExit(entry, paths.incoming());
    }
}
