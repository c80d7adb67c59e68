package dev.tenon.luanext.binding;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Code;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.luanext.annotation.Annotations;
import dev.tenon.luanext.annotation.Tag;
import dev.tenon.luanext.syntax.Block;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.luanext.syntax.LuaCode;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.SyntaxTree;
import dev.tenon.luanext.syntax.Target;
import dev.tenon.luanext.syntax.Token;
import dev.tenon.types.flow.FlowNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;

/** Binds a file. This class walks statements, and holds what the other walkers share. */
public final class Binder {
    private static final int BYTES_PER_DIAGNOSTIC = 300;

    final BoundFile bound;
    final Budget budget;
    final boolean plain;
    final Scopes scopes;
    final Globals globals;
    final ExpressionBinder expressions;
    final TypeBinder types;
    final DeclarationBinder declarations;
    Jumps jumps;

    private final Hoister hoister;
    private final ExportBinder exports;
    private final boolean labelsMayShadow;
    private boolean inCatch;
    private int nextCast;

    private Binder(SyntaxTree tree, Target target, Budget budget) {
        this.budget = budget;
        bound = new BoundFile(tree, Annotations.of(tree, budget));
        plain = tree.kind() == FileKind.PLAIN;
        labelsMayShadow = plain && target != Target.AUTO && target != Target.LUA_54;
        scopes = new Scopes(bound);
        globals = new Globals(bound, scopes);
        jumps = new Jumps(bound, tree.block(), labelsMayShadow);
        hoister = new Hoister(bound, scopes, budget);
        exports = new ExportBinder(bound, scopes);
        expressions = new ExpressionBinder(this);
        types = new TypeBinder(this);
        declarations = new DeclarationBinder(this);
    }

    /** Throws only when the request's budget is spent. A tree that is too deep is bound as an empty one that says so. */
    public static BoundFile bind(SyntaxTree tree, Target target, Budget budget) {
        int depth = budget.depth();
        try {
            return new Binder(tree, target, budget).file(tree.block());
        } catch (LimitExceeded limit) {
            if (limit.endsRequest()) throw limit;
            budget.unwindTo(depth);
            return bind(
                    new SyntaxTree(
                            tree.file(),
                            tree.kind(),
                            Diagnostic.limit(tree.file().span(0, 0), limit)),
                    target,
                    budget);
        }
    }

    /** Binds one side of a pair or its type parameters, which then are its top-level names. It sees the given names too. */
    public static BoundFile bindFragment(SyntaxTree tree, Names typeParameters, Names declarations, Budget budget) {
        Binder binder = new Binder(tree, Target.AUTO, budget);
        binder.scopes.around = List.of(typeParameters, declarations);
        for (Stmt holder : tree.block().statements()) {
            binder.types.typeParameters(((Stmt.Alias) holder).typeParameters());
            binder.types.bind(((Stmt.Alias) holder).type());
        }
        binder.scopes.copyBlockTo(binder.bound.topLevel);
        binder.bound.indexTypeParameters(List.copyOf(typeParameters.types().values()));
        return binder.bound;
    }

    private BoundFile file(Block block) {
        statements(block, true);
        budget.retain(BYTES_PER_DIAGNOSTIC * (long) bound.diagnostics.size());
        jumps.finish();
        bound.bodies.put(block, new Body(jumps.returns, jumps.flow, null));
        if (!plain) {
            scopes.copyBlockTo(bound.topLevel);
            globals.resolve();
            exports.bind(block);
            bound.indexTypeParameters(List.of());
        }
        return bound;
    }

    /** Binds a function's body, or a field's value, with a flow graph of its own. */
    Jumps within(Node container, Runnable bind) {
        Jumps outer = jumps;
        Node outerOwner = scopes.owner;
        Jumps inner = new Jumps(bound, container, labelsMayShadow);
        jumps = inner;
        scopes.owner = container;
        int scope = scopes.open();
        bind.run();
        inner.finish();
        scopes.close(scope, container.end());
        scopes.owner = outerOwner;
        jumps = outer;
        return inner;
    }

    void report(Code code, Node at, String message) {
        bound.diagnostics.add(Diagnostic.error(code, bound.tree().span(at), message));
    }

    void block(Block block) {
        int outer = scopes.open();
        statements(block, true);
        scopes.close(outer, block.end());
    }

    /** Binds a block's statements in the scope that is open. That scope ends with the block, except before {@code until}. */
    void statements(Block block, boolean endsScope) {
        List<Stmt> statements = block.statements();
        if (!plain) hoister.hoist(block);
        jumps.enterBlock();
        int trailingLabels = statements.size();
        while (endsScope && trailingLabels > 0 && statements.get(trailingLabels - 1) instanceof Stmt.Label)
            trailingLabels--;
        Shortcuts.Starts starts = statements.size() > Shortcuts.FEWEST_STATEMENTS
                        && statements.stream().noneMatch(Stmt.Label.class::isInstance)
                ? new Shortcuts.Starts(new int[statements.size()], new ArrayList<>(statements.size()))
                : null;
        Stmt lastLocal = null;
        boolean warned = plain || jumps.flow.isUnreachable();
        for (int i = 0; i < statements.size(); i++) {
            Stmt statement = statements.get(i);
            castsBefore(statement.start());
            if (starts != null) {
                starts.offsets()[i] = statement.start();
                starts.points().add(jumps.flow);
            }
            if (statement instanceof Stmt.Label label) {
                jumps.label(label.name(), block, i < trailingLabels ? lastLocal : null);
                warned |= jumps.flow.isUnreachable();
                continue;
            }
            if (!warned && jumps.flow.isUnreachable() && runs(statement)) {
                bound.diagnostics.add(Diagnostic.warning(
                        CommonCode.UNREACHABLE_CODE, bound.tree().span(statement), "this code is never reached"));
                warned = true;
            }
            if (block != bound.tree().block()
                    && (statement instanceof Stmt.Import
                            || statement instanceof Stmt.Export
                            || statement instanceof Stmt.ExportList)) {
                report(
                        LuaCode.NOT_TOP_LEVEL,
                        statement,
                        "an " + (statement instanceof Stmt.Import ? "import" : "export")
                                + " must stand at the top level of its file");
            }
            statement(statement);
            if (declaresLocal(statement)) lastLocal = statement;
        }
        if (starts != null) bound.shortcuts.add(starts);
        castsBefore(block.end());
        jumps.leaveBlock(block);
    }

    /** Puts the {@code @cast} annotations up to an offset into the flow graph. */
    void castsBefore(int offset) {
        List<Tag.Cast> casts = bound.annotations().casts();
        for (; nextCast < casts.size() && casts.get(nextCast).start() < offset; nextCast++) {
            Tag.Cast cast = casts.get(nextCast);
            String variable = cast.name().split("\\.", -1)[0];
            CastPoint point = new CastPoint(cast.start(), cast.end(), cast, scopes.find(variable, false), jumps.flow);
            bound.casts.add(point);
            bound.shortcuts.mention(variable, cast.start());
            jumps.assigned(point);
        }
    }

    private static boolean runs(Stmt statement) {
        return switch (statement.kind()) {
            case FUNCTION,
                    ALIAS,
                    INTERFACE,
                    CLASS_DECLARATION,
                    ENUM_DECLARATION,
                    NAMESPACE,
                    IMPORT,
                    EXPORT,
                    EXPORT_LIST,
                    BROKEN -> false;
            default -> true;
        };
    }

    private static boolean declaresLocal(Stmt statement) {
        if (statement instanceof Stmt.Variables variables)
            return variables.scope() != Stmt.Scope.GLOBAL && !variables.ambient();
        return statement instanceof Stmt.Function function && function.scope() == Stmt.Scope.LOCAL;
    }

    void statement(Stmt node) {
        budget.enter();
        switch (node.kind()) {
            case VARIABLES -> declarations.variables((Stmt.Variables) node);
            case FUNCTION -> declarations.function((Stmt.Function) node);
            case ASSIGN -> assign((Stmt.Assign) node);
            case DESTRUCTURE -> {
                Stmt.Destructure destructure = (Stmt.Destructure) node;
                expressions.bind(destructure.value());
                declarations.pattern(destructure.pattern(), name -> {
                    write(name, node);
                    assigned(name, node);
                });
            }
            case EVALUATE -> expressions.effect(((Stmt.Evaluate) node).expression());
            case IF -> conditional((Stmt.If) node);
            case WHILE -> whileLoop((Stmt.While) node);
            case REPEAT -> repeatLoop((Stmt.Repeat) node);
            case NUMERIC_FOR -> {
                Stmt.NumericFor loop = (Stmt.NumericFor) node;
                forLoop(loop, List.of(loop.variable()), loop.range(), loop.body());
            }
            case GENERIC_FOR -> {
                Stmt.GenericFor loop = (Stmt.GenericFor) node;
                forLoop(loop, loop.variables(), loop.values(), loop.body());
            }
            case DO -> block(((Stmt.Do) node).body());
            case RETURN -> {
                expressions.bindAll(((Stmt.Return) node).values());
                jumps.returns.add((Stmt.Return) node);
                jumps.leave(jumps.armExit);
            }
            case BREAK -> jumps.breakOut((Stmt.Break) node);
            case GOTO -> jumps.jump((Stmt.Goto) node);
            case THROW -> raise((Stmt.Throw) node);
            case TRY -> attempt((Stmt.Try) node);
            case ALIAS, INTERFACE, CLASS_DECLARATION, ENUM_DECLARATION, NAMESPACE -> types.declaration(node);
            case EXPORT -> statement(((Stmt.Export) node).declaration());
            case BROKEN -> broken((Stmt.Broken) node);
            case LABEL, IMPORT, EXPORT_LIST -> {}
        }
        budget.leave();
    }

    private void broken(Stmt.Broken statement) {
        for (String word : statement.words()) bound.shortcuts.mention(word, statement.start());
        jumps.assigned(statement);
    }

    private void assign(Stmt.Assign assign) {
        for (Expr target : assign.targets()) if (!(target instanceof Expr.Name)) expressions.bind(target);
        expressions.bindAll(assign.values());
        for (Expr target : assign.targets()) {
            if (target instanceof Expr.Name name) write(name, assign);
            else addMember(target, assign);
            assigned(target, assign);
        }
    }

    /** Resolves a name that is assigned to. */
    void write(Expr.Name name, Node site) {
        Symbol symbol = scopes.find(name.text(), false);
        bound.symbolByNode[name.id()] = symbol;
        if (symbol == null) {
            bound.globalsWritten.add(name.text());
            if (!plain) globals.write(name, site);
            return;
        }
        symbol.markAssigned(scopes.owner);
        if (!symbol.constant) return;
        String what = switch (symbol.kind()) {
            case IMPORT -> "an import";
            case CLASS -> "a class";
            case ENUM -> "an enum";
            case NAMESPACE -> "a namespace";
            default -> "a constant";
        };
        bound.diagnostics.add(Diagnostic.error(
                        CommonCode.ASSIGN_TO_CONST,
                        bound.tree().span(name),
                        "'" + name.text() + "' is " + what + ", so it cannot be assigned to")
                .withRelated(symbol.span(), "'" + name.text() + "' is declared here"));
    }

    /** Puts a write into the flow graph. */
    void assigned(Expr target, Node site) {
        if (!plain) bound.sites.put(target, site);
        if (!plain
                && References.object(target) instanceof Expr.Name object
                && (References.key(target) != null || object.text().equals("self")))
            bound.memberWrites
                    .computeIfAbsent(Objects.requireNonNullElse(References.key(target), ""), name -> new TreeSet<>())
                    .add(target.start());
        Expr.Name root = References.root(target);
        if (root == null) return;
        bound.shortcuts.mention(root.text(), root.start());
        if (!plain) bound.shortcuts.mentionMember(target.bare(), true);
        jumps.assigned(target);
    }

    void addMember(Expr target, Stmt statement) {
        String key = References.key(target);
        if (key == null || !(References.object(target) instanceof Expr.Name table)) return;
        if (table.text().equals("_G") || table.text().equals("_ENV")) bound.globalsWritten.add(key);
        if (plain) {
            if (bound.symbol(table) == null) bound.globalsWritten.add(table.text() + "." + key);
            return;
        }
        Symbol symbol = bound.symbol(table);
        Symbol.Addition addition = new Symbol.Addition(key, target, statement);
        if (symbol == null) globals.add(table, addition);
        else if (symbol.block == scopes.block) symbol.add(addition);
    }

    private void conditional(Stmt.If conditional) {
        FlowNode<Node> after = FlowNode.join();
        for (Stmt.Branch branch : conditional.branches()) {
            FlowNode<Node> otherwise = FlowNode.join();
            expressions.branch(branch.condition(), true, otherwise);
            block(branch.body());
            after.addIncoming(jumps.flow);
            jumps.flow = otherwise.settled();
        }
        if (conditional.otherwise() != null) block(conditional.otherwise());
        // The path on which every test failed does not arrive if those tests used up a union. The range is empty if
        // other paths do.
        if (!plain)
            jumps.flow = jumps.flow.thenClauses(conditional, 0, after.incoming().isEmpty() ? 1 : 0);
        jumps.arrive(after);
    }

    private void whileLoop(Stmt.While loop) {
        FlowNode<Node> head = jumps.enterLoop();
        FlowNode<Node> exit = FlowNode.join();
        if (!isLiteral(loop.condition(), Token.TRUE)) expressions.branch(loop.condition(), true, exit);
        loopBody(new Jumps.Loop(exit, head), loop.body());
    }

    private static boolean isLiteral(Expr expression, Token token) {
        return expression.bare() instanceof Expr.Literal literal && literal.token() == token;
    }

    private void loopBody(Jumps.Loop loop, Block body) {
        Jumps.Loop outer = jumps.loop;
        jumps.loop = loop;
        block(body);
        jumps.leave(loop.next());
        jumps.loop = outer;
        jumps.arrive(loop.exit());
    }

    private void repeatLoop(Stmt.Repeat repeat) {
        FlowNode<Node> head = jumps.enterLoop();
        Jumps.Loop outer = jumps.loop;
        Jumps.Loop loop = new Jumps.Loop(FlowNode.join(), FlowNode.join());
        int scope = scopes.open();
        jumps.loop = loop;
        statements(repeat.body(), false);
        jumps.loop = outer;
        jumps.arrive(loop.next());
        if (!isLiteral(repeat.condition(), Token.FALSE)) expressions.branch(repeat.condition(), false, loop.exit());
        scopes.close(scope, repeat.end());
        jumps.leave(head);
        jumps.arrive(loop.exit());
    }

    private void forLoop(Stmt loop, List<Stmt.Binding> variables, List<Expr> values, Block body) {
        expressions.bindAll(values);
        FlowNode<Node> head = jumps.enterLoop();
        FlowNode<Node> exit = FlowNode.join();
        exit.addIncoming(jumps.flow);
        int scope = scopes.open();
        scopes.forLoops++;
        for (Stmt.Binding variable : variables) declarations.binding(variable, Stmt.Scope.LOCAL, loop, null);
        loopBody(new Jumps.Loop(exit, head), body);
        scopes.forLoops--;
        scopes.close(scope, loop.end());
    }

    private void raise(Stmt.Throw raise) {
        if (raise.value() != null) expressions.bind(raise.value());
        else if (!inCatch) report(LuaCode.INVALID_RETHROW, raise, "'rethrow' needs a 'catch' clause around it");
        jumps.leave(jumps.handler);
    }

    private void attempt(Stmt.Try attempt) {
        FlowNode<Node> outerHandler = jumps.handler;
        FlowNode<Node> failed = FlowNode.join();
        FlowNode<Node> escaped = FlowNode.join();
        FlowNode<Node> finished = FlowNode.join();
        jumps.handler = failed;
        jumps.mayFail();
        block(attempt.body());
        jumps.leave(finished);
        escaped.addIncoming(failed.settled());
        jumps.handler = escaped;
        for (Stmt.Catch clause : attempt.catches()) {
            jumps.flow = failed.settled();
            boolean outer = inCatch;
            inCatch = true;
            int scope = scopes.open();
            if (clause.name() != null) declarations.caught(clause.name(), clause.type(), attempt);
            block(clause.body());
            scopes.close(scope, clause.body().end());
            inCatch = outer;
            jumps.leave(finished);
        }
        jumps.handler = outerHandler;
        if (outerHandler != null) outerHandler.addIncoming(escaped.settled());
        jumps.flow = finished.settled();
        if (attempt.cleanup() != null) cleanup(attempt.cleanup(), escaped.settled());
    }

    private void cleanup(Block cleanup, FlowNode<Node> escaped) {
        FlowNode<Node> finished = jumps.flow;
        FlowNode<Node> entry = FlowNode.join();
        entry.addIncoming(finished);
        entry.addIncoming(escaped);
        if (!entry.incoming().isEmpty()) jumps.flow = entry;
        block(cleanup);
        jumps.flow = finished.isUnreachable() ? finished : jumps.flow.thenFinallyExit(entry, List.of(finished));
    }
}
