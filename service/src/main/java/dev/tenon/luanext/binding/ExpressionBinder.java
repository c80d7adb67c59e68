package dev.tenon.luanext.binding;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.luanext.syntax.Block;
import dev.tenon.luanext.syntax.Children;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.LuaCode;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.ParameterNode;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.Token;
import dev.tenon.source.Span;
import dev.tenon.types.flow.FlowNode;
import java.util.ArrayList;
import java.util.List;

/** Resolves the names in expressions, and puts their conditions into the flow graph. */
final class ExpressionBinder {
    private final Binder binder;
    private final BoundFile bound;
    private final Children children = new Children(child -> bind((Expr) child));

    /** While the value of a tested local is marked, where that local is tested. */
    private int heldAt = -1;

    ExpressionBinder(Binder binder) {
        this.binder = binder;
        this.bound = binder.bound;
    }

    void bindAll(List<Expr> expressions) {
        for (int i = 0; i < expressions.size(); i++) bind(expressions.get(i));
    }

    void bind(Expr node) {
        binder.budget.enter();
        Expr.Kind kind = node.kind();
        switch (kind) {
            case LITERAL -> {}
            case NAME -> read((Expr.Name) node);
            case MEMBER -> bind(((Expr.Member) node).object());
            case CALL -> call((Expr.Call) node);
            case BINARY -> binary((Expr.Binary) node);
            case VARARG -> vararg(node);
            case SUPER -> bound.symbolByNode[node.id()] = binder.scopes.findReceiver();
            case FUNCTION -> binder.declarations.function((Expr.Function) node, null, true);
            case TERNARY -> ternary((Expr.Ternary) node);
            case ASSIGN -> assign((Expr.Assign) node);
            case TRY -> attempt((Expr.Try) node);
            case MATCH -> match((Expr.Match) node);
            case NEW -> {
                children.of(node);
                binder.types.bindAll(((Expr.New) node).typeArguments());
            }
            case INSTANTIATION -> {
                children.of(node);
                binder.types.bindAll(((Expr.Instantiation) node).typeArguments());
            }
            case CAST -> {
                children.of(node);
                binder.types.bind(((Expr.Cast) node).type());
            }
            case TEMPLATE, PAREN, TABLE, SPREAD, INDEX, PLACEHOLDER, UNARY -> children.of(node);
        }
        binder.budget.leave();
        if (!binder.plain) return;
        bound.flowByNode.set(node.id(), binder.jumps.flow);
        boolean mayFail = switch (kind) {
            case CALL -> true;
            case NAME -> bound.symbol(node) == null;
            case MEMBER -> isWrittenOut(((Expr.Member) node).object());
            case INDEX -> isWrittenOut(((Expr.Index) node).object());
            case UNARY -> isWrittenOut(((Expr.Unary) node).operand());
            case BINARY -> isWrittenOut(((Expr.Binary) node).left());
            default -> false;
        };
        if (mayFail) bound.operations.add(node);
    }

    private boolean isWrittenOut(Expr operand) {
        Expr value = operand.bare();
        if (value instanceof Expr.Table) return true;
        Symbol local = value instanceof Expr.Name ? bound.symbol(value) : null;
        if (local != null && local.initializer != null) value = local.initializer.bare();
        return value instanceof Expr.Literal || value instanceof Expr.Function || value instanceof Expr.Unary;
    }

    /** Binds an expression that is there for what it does: a call may assert something, or never come back. */
    void effect(Expr node) {
        bind(node);
        if (node.bare() instanceof Expr.Call call && !asserts(call)) cameBack(call, false);
    }

    private static boolean asserts(Expr.Call call) {
        return References.calls(call, "assert") || References.calls(call, "assertType");
    }

    private void cameBack(Expr.Call call, boolean isTest) {
        binder.jumps.flow = binder.jumps.flow.thenCall(call);
        mark(call, false);
        if (isTest && !call.arguments().isEmpty()) mark(call.arguments().get(0), true);
    }

    void read(Expr.Name name) {
        Symbol symbol = binder.scopes.find(name.text(), false);
        bound.symbolByNode[name.id()] = symbol;
        if (binder.plain) {
            binder.castsBefore(name.start());
            if (symbol != null && symbol.owner != binder.scopes.owner) {
                bound.upvalueReads.set(name.id());
                symbol.markCaptured();
            }
            // Under a local _ENV, free names are its fields.
            if (symbol == null && binder.scopes.find("_ENV", false) != null) bound.globalsWritten.add(name.text());
            return;
        }
        bound.flowByNode.set(name.id(), binder.jumps.flow);
        if (symbol == null) binder.globals.read(name);
    }

    private void vararg(Expr dots) {
        Node owner = binder.scopes.owner;
        if (owner instanceof Block) return;
        if (!(owner instanceof Expr.Function function)
                || function.signature().parameters().stream().noneMatch(ParameterNode::rest)) {
            binder.report(LuaCode.INVALID_VARARG, dots, "'...' needs a function with a rest parameter");
        } else bound.sites.put(dots, owner);
    }

    private void call(Expr.Call call) {
        bind(call.callee());
        binder.types.bindAll(call.typeArguments());
        List<Expr> arguments = call.arguments();
        bindAll(arguments);
        if (asserts(call)) cameBack(call, true);
        else if (References.calls(call, "require")
                && !arguments.isEmpty()
                && arguments.get(0) instanceof Expr.Literal module
                && module.token() == Token.STRING) bound.required.add(module);
        else if (References.calls(call, "pcall")
                && arguments.size() == 2
                && arguments.get(0) instanceof Expr.Name loader
                && loader.text().equals("require")
                && arguments.get(1) instanceof Expr.Literal module
                && module.token() == Token.STRING) bound.required.add(module);
        else if (References.calls(call, "rawset")
                && arguments.size() > 1
                && arguments.get(0) instanceof Expr.Name table
                && table.text().equals("_G")) {
            String name = References.string(arguments.get(1));
            if (name != null) bound.globalsWritten.add(name);
        } else if (touchesMetatable(call) && !arguments.isEmpty()) {
            Symbol holder = arguments.get(0) instanceof Expr.Name name ? bound.symbol(name) : null;
            Expr value = holder != null && holder.initializer != null ? holder.initializer : arguments.get(0);
            if (value.bare() instanceof Expr.Literal literal) bound.givenMetatables.add(literal.token());
            else if (value.bare() instanceof Expr.Function
                    || (value instanceof Expr.Name && holder == null && call.callee() instanceof Expr.Member))
                bound.givenMetatables.add(Token.FUNCTION);
        }
    }

    private static boolean touchesMetatable(Expr.Call call) {
        String name = call.callee() instanceof Expr.Name plain ? plain.text() : References.key(call.callee());
        return "getmetatable".equals(name) || ("setmetatable".equals(name) && call.callee() instanceof Expr.Member);
    }

    private void binary(Expr.Binary binary) {
        Token operator = binary.operator();
        if (operator != Token.AND && operator != Token.OR && operator != Token.COALESCE) {
            bind(binary.left());
            bind(binary.right());
            return;
        }
        FlowNode<Node> after = FlowNode.join();
        if (operator == Token.COALESCE) {
            // As a condition, "a ?? b" stands for "a is not nil".
            bind(binary.left());
            mark(binary.left(), true);
            after.addIncoming(binder.jumps.flow.thenClauses(binary, 0, 1));
            binder.jumps.flow = binder.jumps.flow.thenClauses(binary, 1, 2);
        } else branch(binary.left(), operator == Token.AND, after);
        effect(binary.right());
        binder.jumps.arrive(after);
    }

    /** Binds a condition and goes on where it has one outcome. The other outcome leads to a join. */
    void branch(Expr condition, boolean outcome, FlowNode<Node> otherwise) {
        Expr test = condition.bare();
        binder.budget.enter();
        if (test instanceof Expr.Unary not && not.operator() == Token.NOT) branch(not.operand(), !outcome, otherwise);
        else if (test instanceof Expr.Binary logic && (logic.operator() == Token.AND || logic.operator() == Token.OR)) {
            if (outcome == (logic.operator() == Token.AND)) {
                branch(logic.left(), outcome, otherwise);
                branch(logic.right(), outcome, otherwise);
            } else {
                FlowNode<Node> decided = FlowNode.join();
                branch(logic.left(), !outcome, decided);
                branch(logic.right(), outcome, otherwise);
                binder.jumps.arrive(decided);
            }
        } else {
            bind(test);
            mark(test, true);
            if (condition instanceof Expr.Assign assign && assign.operator() == null) doubtAssignment(assign);
            otherwise.addIncoming(binder.jumps.flow.thenCondition(test, !outcome));
            binder.jumps.flow = binder.jumps.flow.thenCondition(test, outcome);
        }
        binder.budget.leave();
    }

    private void doubtAssignment(Expr.Assign assign) {
        Span between = bound.file()
                .span(
                        /* start= */ assign.target().end(),
                        /* end= */ assign.value().start());
        bound.diagnostics.add(Diagnostic.warning(
                        LuaCode.SUSPICIOUS_CONDITION,
                        bound.tree().span(assign),
                        "this assigns; write '==' to compare, or put it in parentheses")
                .withFix(Fix.of("Compare with '=='", between, " == ")));
    }

    /** Notes the variables that an expression may narrow, and the members that it tests. */
    private void mark(Expr expression, boolean isTest) {
        binder.budget.enter();
        Expr node = expression.bare();
        Expr object = References.object(node);
        if (node instanceof Expr.Name name) mention(name, isTest);
        else if (object != null) {
            if (isTest) bound.tested.set(node.id());
            if (!binder.plain) bound.shortcuts.mentionMember(node, false);
            mark(object, false);
        } else if (node instanceof Expr.Call call) {
            if (call.method() != null || call.optional() || !(call.callee() instanceof Expr.Name))
                mark(call.callee(), false);
            for (Expr argument : call.arguments()) mark(argument, isTest && References.calls(call, "type"));
        } else if (node instanceof Expr.Unary unary
                && (unary.operator() == Token.NOT || unary.operator() == Token.TYPEOF)) mark(unary.operand(), isTest);
        else if (node instanceof Expr.Binary binary && isLogicOrTest(binary.operator())) {
            mark(binary.left(), isTest);
            mark(binary.right(), isTest);
        } else if (node instanceof Expr.Ternary choice) {
            mark(choice.whenTrue(), isTest);
            mark(choice.whenFalse(), isTest);
        }
        binder.budget.leave();
    }

    /** In Lua, to test a local is also to test what its value tested. */
    private void mention(Expr.Name name, boolean isTest) {
        bound.shortcuts.mention(name.text(), heldAt >= 0 ? heldAt : name.start());
        Symbol holder = binder.plain && isTest && heldAt < 0 ? bound.symbol(name) : null;
        Expr held = holder == null ? null : holder.initializer;
        if (held == null
                || !(held.bare() instanceof Expr.Binary
                        || held.bare() instanceof Expr.Unary
                        || (held instanceof Expr.Call call && References.calls(call, "type")))) return;
        heldAt = name.start();
        mark(held, true);
        heldAt = -1;
    }

    private static boolean isLogicOrTest(Token operator) {
        return switch (operator) {
            case AND, OR, EQUAL, NOT_EQUAL, INSTANCEOF -> true;
            default -> false;
        };
    }

    private void ternary(Expr.Ternary choice) {
        FlowNode<Node> otherwise = FlowNode.join();
        FlowNode<Node> after = FlowNode.join();
        branch(choice.condition(), true, otherwise);
        effect(choice.whenTrue());
        after.addIncoming(binder.jumps.flow);
        binder.jumps.flow = otherwise.settled();
        effect(choice.whenFalse());
        binder.jumps.arrive(after);
    }

    private void assign(Expr.Assign assign) {
        if (assign.operator() != null || !(assign.target() instanceof Expr.Name)) bind(assign.target());
        bind(assign.value());
        // A compound assignment reads first, so it cannot declare a global.
        if (assign.target() instanceof Expr.Name name) {
            if (assign.operator() == null || bound.symbol(name) != null) binder.write(name, assign);
            else binder.globals.update(name);
        }
        binder.assigned(assign.target(), assign);
    }

    private void attempt(Expr.Try attempt) {
        Jumps jumps = binder.jumps;
        FlowNode<Node> outerHandler = jumps.handler;
        FlowNode<Node> failed = FlowNode.join();
        FlowNode<Node> after = FlowNode.join();
        jumps.handler = failed;
        jumps.mayFail();
        bind(attempt.attempt());
        jumps.handler = outerHandler;
        after.addIncoming(jumps.flow);
        jumps.flow = failed.settled();
        int scope = binder.scopes.open();
        if (attempt.error() != null) binder.declarations.caught(attempt.error(), null, attempt);
        effect(attempt.fallback());
        binder.scopes.close(scope, attempt.end());
        jumps.arrive(after);
    }

    private void match(Expr.Match match) {
        bind(match.subject());
        mark(match.subject(), false);
        Jumps jumps = binder.jumps;
        FlowNode<Node> before = jumps.flow;
        FlowNode<Node> after = FlowNode.join();
        for (int i = 0; i < match.arms().size(); i++) {
            Expr.Arm arm = match.arms().get(i);
            int scope = binder.scopes.open();
            // The values in a pattern are read before the arm is taken, since they decide what it takes.
            jumps.flow = before;
            binder.declarations.matched(arm.pattern(), match);
            jumps.flow = jumps.flow.thenClauses(match, i, i + 1);
            if (arm.guard() != null) branch(arm.guard(), true, FlowNode.join());
            if (arm.body() instanceof Block block) blockArm(block, after);
            else effect((Expr) arm.body());
            binder.scopes.close(scope, arm.body().end());
            jumps.leave(after);
        }
        // An empty range stands for the values that no arm takes.
        if (!after.incoming().isEmpty()) after.addIncoming(before.thenClauses(match, 0, 0));
        jumps.flow = match.arms().isEmpty() ? before : after.settled();
    }

    private void blockArm(Block block, FlowNode<Node> exit) {
        Jumps jumps = binder.jumps;
        List<Stmt.Return> outerReturns = jumps.returns;
        FlowNode<Node> outerExit = jumps.armExit;
        jumps.returns = new ArrayList<>();
        jumps.armExit = exit;
        binder.block(block);
        bound.bodies.put(block, new Body(jumps.returns, jumps.flow, null));
        jumps.returns = outerReturns;
        jumps.armExit = outerExit;
    }
}
