package dev.tenon.rask.infer;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Edit;
import dev.tenon.diagnostic.Fix;
import dev.tenon.rask.aliasing.Borrows;
import dev.tenon.rask.coverage.Constructors;
import dev.tenon.rask.coverage.Shape;
import dev.tenon.rask.model.Place;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Substitution;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.Variable;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Ident;
import dev.tenon.rask.syntax.Pat;
import dev.tenon.rask.syntax.Stmt;
import dev.tenon.rask.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Declares locals, and tells which bindings borrow or store a view of their initialiser. */
final class Bindings {
    private static final Set<String> STRING_VIEWS = Set.of("trim", "trim_start", "trim_end");
    private static final Set<String> STRING_ITERATORS = Set.of("split", "split_whitespace", "lines", "chars");

    private final Body body;
    private final List<Variable> unannotated = new ArrayList<>(0);
    private @Nullable Expr watched;
    private @Nullable Type watchedBase;

    Bindings(Body body) {
        this.body = body;
    }

    /** The access of a {@code const}, a loop variable or a pattern's binding. */
    Variable.Access constantAccess() {
        return body.unit.older() ? Variable.Access.FIXED : Variable.Access.READ_ONLY;
    }

    Variable declare(Ident name, Type type, Variable.Access access, Variable.Origin origin) {
        Variable variable = new Variable(name.text(), type, access, origin, body.span(name));
        if (!name.text().equals("_")) body.locals.add(variable);
        body.note(name, type);
        return variable;
    }

    /** A binding of a pattern, of {@code as v} or of {@code catch}. */
    void bind(Ident name, Type type) {
        declare(name, type, constantAccess(), Variable.Origin.BINDING);
    }

    void bindAll(Captures captures) {
        for (Captures.Name name : captures.names.values()) bind(name.name(), name.type());
    }

    void let(Stmt.Let let, Expr.Block block) {
        Type written = let.type() == null ? null : body.resolve(let.type());
        Want want = let.type() == null || written == null ? Want.FREE : Want.of(written, body.span(let.type()));
        boolean mutable = let.keyword() == Token.MUT || (let.keyword() == Token.LET && body.unit.older());
        Type value = let.guard() == null
                ? initialiser(let, want, mutable, block)
                : guarded((Expr.Is) let.value(), let.guard(), want);
        Type type = written == null ? value : written;
        if (let.binder() instanceof Pat.Binding binding) local(let, binding.name(), type, mutable);
        else {
            Captures captures = new Captures();
            body.patterns.check(let.binder(), type, captures);
            for (Captures.Name name : captures.names.values()) local(let, name.name(), name.type(), mutable);
        }
    }

    private void local(Stmt.Let let, Ident name, Type type, boolean mutable) {
        Variable variable =
                declare(name, type, mutable ? Variable.Access.MUTABLE : constantAccess(), Variable.Origin.LOCAL);
        if (mutable) return;
        variable.toMutable = new Edit(
                body.unit
                        .file()
                        .span(let.start(), let.start() + let.keyword().text().length()),
                body.unit.older() ? "let" : "mut");
        if (let.type() == null
                && type.hasVars()
                && !body.unit.older()
                && !name.text().startsWith("_")) unannotated.add(variable);
    }

    /** {@code let v = e is P else ...}. */
    private Type guarded(Expr.Is test, Stmt.Guard guard, Want want) {
        Branches.Tested tested = body.branches.examine(test);
        Join paths = new Join(body, Want.UNUSED);
        body.solver.when(paths.addPath(guard.body()), type -> {
            if (!type.fitsAll())
                body.error(
                        RaskCode.GUARD_FALLS_THROUGH,
                        guard.keyword(),
                        "the 'else' of a binding must leave, by 'return', 'break', 'continue' or a panic");
        });
        bindAll(tested.captures());
        Type value = tested.captures().names.values().stream()
                .findFirst()
                .map(Captures.Name::type)
                .orElseGet(() -> body.solver.derive(
                        test,
                        tested.subject(),
                        type -> tested.captures().faulty ? Type.UNKNOWN : payload(type, tested.shape())));
        return want.demands() ? body.fits.coerce(test, value, want) : value;
    }

    /** What a guard with no bindings gives: the payload that its pattern matched. */
    private Type payload(Type subject, Shape tested) {
        Shape shape = tested instanceof Shape.Later later ? later.get() : tested;
        if (subject.isWrapper()) {
            boolean deeper = shape instanceof Shape.Case outer
                    && outer.parts().size() == 1
                    && outer.parts().get(0) instanceof Shape.Case inner
                    && inner.index() == Constructors.SUCCESS;
            return deeper && subject.arg(0).is(Type.Kind.OPTIONAL)
                    ? subject.arg(0).arg(0)
                    : subject.arg(0);
        }
        if (!subject.is(TypeDef.Form.ENUM) || !(shape instanceof Shape.Case variant)) return subject;
        List<Type> parts = Substitution.of(subject, body.budget)
                .applyAll(subject.def().variantsInOrder.get(variant.index()).payload());
        return parts.size() == 1 ? parts.get(0) : Type.tuple(parts);
    }

    /** Notes the type of what is indexed, or called on, in case the step is a whole initialiser. */
    void sawBase(Expr step, Type type) {
        if (step == watched) watchedBase = type;
    }

    private Type initialiser(Stmt.Let let, Want want, boolean mutable, Expr.Block block) {
        Expr value = let.value();
        Expr viewed = let.binder() instanceof Pat.Binding ? viewedBy(value) : null;
        Expr outer = watched;
        Type outerBase = watchedBase;
        watched = value;
        watchedBase = null;
        Type type = body.check(value, want);
        Type base = watchedBase;
        watched = outer;
        watchedBase = outerBase;
        Place place = viewed == null ? null : body.changes.place(viewed);
        if (place != null && base != null && type != Type.UNKNOWN)
            body.solver.when(base, known -> view(let, place, known, block));
        Variable same = !mutable && let.binder() instanceof Pat.Binding && value instanceof Expr.Name name
                ? body.locals.find(name.text())
                : null;
        if (same != null)
            body.solver.when(same.type, known -> {
                if (body.library.isGrowable(known))
                    body.borrows.borrow(same, Borrows.Kind.ALIAS, let.binder(), let.end(), block.end());
            });
        return type;
    }

    /** What a value is a view of, going by its form alone. */
    private static @Nullable Expr viewedBy(Expr value) {
        if (value instanceof Expr.Index index) return index.index() instanceof Expr.Range ? index.base() : null;
        return value instanceof Expr.MethodCall call
                        && (STRING_VIEWS.contains(call.name().text())
                                || STRING_ITERATORS.contains(call.name().text()))
                ? call.receiver()
                : null;
    }

    private void view(Stmt.Let let, Place place, Type viewed, Expr.Block block) {
        boolean text = viewed == Type.STRING;
        if (!text && !(let.value() instanceof Expr.Index && body.library.isSequence(viewed))) return;
        if (text ? body.unit.older() : !body.library.isGrowable(viewed)) {
            body.borrows.borrow(place.root(), Borrows.Kind.VIEW, let.binder(), let.end(), block.end());
            return;
        }
        boolean many = !text
                || (let.value() instanceof Expr.MethodCall call
                        && STRING_ITERATORS.contains(call.name().text()));
        String copy = many ? ".to_vec()" : ".to_string()";
        String message = "a view of a " + (text ? "string" : "'Vec'")
                + " cannot be stored: use it at once, or copy it with '" + copy + "'";
        body.report(Diagnostic.error(
                        RaskCode.STORED_VIEW,
                        body.unit.file().span(let.start(), let.binder().end()),
                        message)
                .withRelated(body.span(place.expr()), "it is a view of this")
                .withFix(Fix.of("Copy it with '" + copy + "'", body.unit.file().span(let.end(), let.end()), copy)));
    }

    /** A read-only local must have its whole type by the end, unless something else went wrong. */
    void checkInferred() {
        if (unannotated.isEmpty() || body.tainted || body.program.reporter.hasFaultIn(body.extent)) return;
        for (Variable variable : unannotated) {
            if (!body.unifier.isOpen(variable.type)) continue;
            String name = Reporter.quote(variable.name);
            body.report(Diagnostic.error(
                    RaskCode.CANNOT_INFER,
                    variable.span,
                    "nothing decides the type of " + name + ": annotate it, filling in each '_' of "
                            + variable.type.quoted()));
        }
    }
}
