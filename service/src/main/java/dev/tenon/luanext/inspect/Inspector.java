package dev.tenon.luanext.inspect;

import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.gradual.Typing;
import dev.tenon.luanext.syntax.Children;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Pattern;
import dev.tenon.luanext.syntax.Stmt;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Walks one Lua file, and hands each part of it to the checks. */
public final class Inspector extends Check {
    private final Children children = new Children(this::visit);
    private final Deque<Expr.Function> functions = new ArrayDeque<>();
    private final FieldChecks fields;
    private final CallChecks calls;
    private final AssignmentChecks assignments;
    private final ReturnChecks returns;
    private final TagChecks tags;

    public Inspector(Typing typing, BoundFile bound, Findings findings) {
        super(typing, typing.file(bound), findings);
        ValueChecks values = new ValueChecks(typing, file, findings);
        fields = new FieldChecks(typing, file, findings, functions);
        calls = new CallChecks(typing, file, findings, values);
        assignments = new AssignmentChecks(typing, file, findings, values);
        returns = new ReturnChecks(typing, file, findings, values);
        tags = new TagChecks(typing, file, findings);
    }

    /** A file that only declares is never run, so only its tags can be wrong. */
    public void run() {
        tags.file();
        if (!file.bound.annotations().isMeta()) visit(file.bound.tree().block());
    }

    private void visit(Node node) {
        if (node instanceof Expr.Literal) return;
        types.budget().enter();
        if (node instanceof Expr.Function function) function(function);
        else if (node instanceof Stmt.Assign assign) assignment(assign.targets(), assign.values());
        else if (node instanceof Stmt.Function named) assignment(List.of(named.target()), List.of(named.function()));
        else {
            children.of(node);
            after(node);
        }
        types.budget().leave();
    }

    private void after(Node node) {
        if (node instanceof Expr.Name name) fields.variable(name);
        else if (node instanceof Expr.Member member) fields.read(member, member.object(), member.name());
        else if (node instanceof Expr.Index index) fields.requirePresent(index.object());
        else if (node instanceof Expr.Table table) assignments.annotatedFields(table);
        else if (node instanceof Stmt.Evaluate statement && statement.expression() instanceof Expr.Call call)
            calls.discarded(call);
        else if (node instanceof Expr.Call call) {
            if (call.method() != null) fields.read(call, call.callee(), call.method());
            else fields.requirePresent(call.callee());
            calls.check(call);
        } else if (node instanceof Stmt.Variables variables) {
            for (Stmt.Binding binding : variables.bindings())
                assignments.check(((Pattern.Bind) binding.target()).name());
        }
    }

    private void function(Expr.Function function) {
        functions.push(function);
        tags.parameters(function);
        children.of(function);
        returns.check(function);
        functions.pop();
    }

    private void assignment(List<Expr> targets, List<Expr> values) {
        for (Expr value : values) visit(value);
        for (Expr target : targets) {
            if (target instanceof Expr.Member member) {
                visit(member.object());
                fields.write(member);
            } else if (target instanceof Expr.Index index) {
                children.of(index);
                if (strict) fields.requirePresent(index.object());
            }
            assignments.check(target);
        }
    }
}
