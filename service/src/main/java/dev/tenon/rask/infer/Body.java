package dev.tenon.rask.infer;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Code;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.rask.aliasing.Borrows;
import dev.tenon.rask.model.Library;
import dev.tenon.rask.model.Sighting;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeScope;
import dev.tenon.rask.model.Unit;
import dev.tenon.rask.relation.Rules;
import dev.tenon.rask.relation.Unifier;
import dev.tenon.rask.resolve.Program;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Ident;
import dev.tenon.rask.syntax.Node;
import dev.tenon.rask.syntax.TypeExpr;
import dev.tenon.source.Span;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The check of one function, constant or test: its state, and the families of rules that share it. */
final class Body {
    final Checker checker;
    final Program program;
    final TypeScope scope;
    final Unit unit;
    final Span extent;
    final Rules rules;
    final Library library;
    final Unifier unifier;
    final Budget budget;
    final Locals locals = new Locals();
    final Borrows borrows;

    final Solver solver = new Solver(this);
    final Fits fits = new Fits(this);
    final Expressions expressions = new Expressions(this);
    final Literals literals = new Literals(this);
    final Records records = new Records(this);
    final Paths paths = new Paths(this);
    final Access access = new Access(this);
    final Calls calls = new Calls(this);
    final Arguments arguments = new Arguments(this);
    final Operators operators = new Operators(this);
    final Casts casts = new Casts(this);
    final Wrappers wrappers = new Wrappers(this);
    final Tries tries = new Tries(this);
    final Patterns patterns = new Patterns(this);
    final Branches branches = new Branches(this);
    final Statements statements = new Statements(this);
    final Bindings bindings = new Bindings(this);
    final Contexts contexts = new Contexts(this);
    final Functions functions = new Functions(this);
    final Changes changes = new Changes(this);

    Frame frame = Frame.returning(Type.VOID, null);
    boolean unsafe;

    /** Whether this is the body of an {@code ensure}, which may fail unseen. */
    boolean ensuring;

    /** Whether it has variables in common with another body. */
    boolean shares;

    /** Whether some expression in it is unknown. */
    boolean tainted;

    Body(Checker checker, TypeScope scope, Span extent) {
        this.checker = checker;
        this.program = checker.program;
        this.scope = scope;
        this.unit = scope.unit();
        this.extent = extent;
        this.rules = program.rules(unit);
        this.library = program.library;
        this.unifier = program.unifier;
        this.budget = program.budget;
        this.borrows = new Borrows(unit, program.reporter, budget);
    }

    Type check(Expr expr, Want want) {
        return expressions.check(expr, want);
    }

    Type infer(Expr expr) {
        return expressions.check(expr, Want.FREE);
    }

    Type resolve(TypeExpr written) {
        return program.types.resolve(written, scope);
    }

    /** The older edition lets a body do anything with a value whose type is a parameter. */
    boolean allowsAnyUse(Type type) {
        return unit.older() && type.is(Type.Kind.PARAM);
    }

    /** Offers a type to the queries. */
    void note(Node node, Type type) {
        program.probes.note(unit, node, type);
    }

    /** Offers the queries a name that stands on its own. */
    void seeName(Node name, @Nullable Type wanted, boolean isPattern) {
        if (!program.probes.isActive()) return;
        program.probes.see(unit, name, () -> new Sighting.Name(scope, locals.all(), wanted, isPattern));
    }

    /** Offers the queries a name that follows a dot. */
    void seeMember(Ident name, Type owner, boolean isStatic) {
        if (program.probes.isActive())
            program.probes.see(unit, name, () -> new Sighting.Member(scope, owner, isStatic));
    }

    Span span(Node node) {
        return unit.span(node);
    }

    /** Gives the unknown type, which is that of whatever had an error. */
    Type error(Code code, Node node, String message) {
        return report(Diagnostic.error(code, span(node), message));
    }

    Type report(Diagnostic diagnostic) {
        program.reporter.add(diagnostic);
        return Type.UNKNOWN;
    }

    Type unsupported(Node node, String what) {
        program.reporter.unsupported(span(node), what);
        return Type.UNKNOWN;
    }

    Type misspelt(Code code, Ident name, String message, Supplier<List<Collection<String>>> candidates) {
        program.reporter.misspelt(code, span(name), message, candidates);
        return Type.UNKNOWN;
    }

    void finish() {
        solver.finish();
        changes.check();
        borrows.check();
        bindings.checkInferred();
    }
}
