package dev.tenon.luanext.check;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.types.model.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** One file under check: what has been learnt of its nodes and symbols, what was found wrong, and the parts that do the work. */
final class Unit {
    private static final int BYTES_PER_DIAGNOSTIC = 400;
    private static final int MOST_SUGGESTIONS = 50;

    final Checker checker;
    final BoundFile bound;
    final WrittenTypes written;
    final NamedTypes named;
    final MemberTables tables;
    final Classes classes;
    final Enums enums;
    final Functions functions;
    final Variables variables;
    final Expressions expressions;
    final Constructors constructors;
    final Operations operations;
    final Accesses accesses;
    final Calls calls;
    final Conformance conformance;
    final Assignments assignments;
    final Destructuring destructuring;
    final Matches matches;
    final Flow flow;
    final Statements statements;
    final List<Diagnostic> found = new ArrayList<>();
    /** The offsets that were asked about, each with the smallest node around it so far. */
    final TreeMap<Integer, Optional<Answer>> answers = new TreeMap<>();

    /** What was expected of the expressions that hold those offsets. */
    final IdentityHashMap<Expr, Set<Type>> expectations = new IdentityHashMap<>();

    private final Deque<Deferred> deferred = new ArrayDeque<>();
    private final boolean isLibrary;
    private int suggestions;

    record Answer(Node node, Type type) {}

    private record Deferred(Node at, Runnable check) {}

    Unit(Checker checker, BoundFile bound) {
        this.checker = checker;
        this.bound = bound;
        isLibrary = StandardLibrary.holds(bound.file());
        written = new WrittenTypes(this);
        named = new NamedTypes(this);
        tables = new MemberTables(this);
        classes = new Classes(this);
        enums = new Enums(this);
        functions = new Functions(this);
        variables = new Variables(this);
        expressions = new Expressions(this);
        constructors = new Constructors(this);
        operations = new Operations(this);
        accesses = new Accesses(this);
        calls = new Calls(this);
        conformance = new Conformance(this);
        assignments = new Assignments(this);
        destructuring = new Destructuring(this);
        matches = new Matches(this);
        flow = new Flow(this);
        statements = new Statements(this);
    }

    boolean isLibrary() {
        return isLibrary;
    }

    /** Keeps a diagnostic, unless it rests on a loop's unfinished types. That code is checked again when they are known. */
    void report(Diagnostic diagnostic) {
        if (checker.guesses.isGuessing() || bound.tree().damage().explains(diagnostic)) return;
        found.add(StandardLibrary.withoutItsPlaces(diagnostic));
        checker.countDiagnostic();
        checker.types.budget().retain(BYTES_PER_DIAGNOSTIC);
    }

    /** Whether reasons and suggestions are still worth their cost. */
    boolean explains() {
        return checker.explains() && !checker.guesses.isGuessing();
    }

    /** A search for the nearest name is slow, so a file gets only so many. */
    boolean maySuggest() {
        return explains() && ++suggestions <= MOST_SUGGESTIONS;
    }

    /** Puts off a check that nothing waits for, so that it cannot make a cycle. It runs only if this file is checked. */
    void later(Node at, Runnable check) {
        if (!isLibrary) deferred.add(new Deferred(at, check));
    }

    void runDeferred() {
        for (Deferred next = deferred.poll(); next != null; next = deferred.poll()) guarded(next.at(), next.check());
    }

    /** Runs a check. If it outgrows a limit, that is reported and the rest of the file is still checked. */
    void guarded(Node at, Runnable check) {
        Budget budget = checker.types.budget();
        int depth = budget.depth();
        try {
            check.run();
        } catch (LimitExceeded limit) {
            if (limit.endsRequest()) throw limit;
            budget.unwindTo(depth);
            found.add(Diagnostic.limit(bound.tree().span(at), limit));
        }
    }

    void noteExpected(Expr node, Type type) {
        if (!answers.isEmpty() && !answers.subMap(node.start(), node.end()).isEmpty())
            expectations.computeIfAbsent(node, key -> new LinkedHashSet<>()).add(type);
    }

    /** Offers a node's type to the queries that lie in it. */
    void note(Node node, Type type) {
        if (answers.isEmpty() || checker.guesses.isGuessing()) return;
        answers.subMap(node.start(), node.end())
                .replaceAll((offset, before) -> before.isPresent()
                                && before.get().node().end()
                                                - before.get().node().start()
                                        < node.end() - node.start()
                        ? before
                        : Optional.of(new Answer(node, type)));
    }
}
