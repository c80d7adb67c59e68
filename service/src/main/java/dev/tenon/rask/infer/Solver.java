package dev.tenon.rask.infer;

import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeVar;
import dev.tenon.rask.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One body's constraints that wait: for a variable to be solved, or for the end, when literals have their defaults. */
final class Solver {
    private static final int BYTES_PER_CONSTRAINT = 160;
    private static final int BYTES_PER_LITERAL = 96;

    private final Body body;
    private final List<TypeVar> literals = new ArrayList<>();
    private final List<Waiting> waiting = new ArrayList<>(0);
    private final List<Runnable> atEnd = new ArrayList<>(0);
    private int defaulted;

    /** A constraint on a variable. */
    private static final class Waiting implements Runnable {
        final Type subject;
        final Predicate<Type> ready;
        final Consumer<Type> rule;
        final @Nullable Runnable lastResort;
        boolean done;

        Waiting(Type subject, Predicate<Type> ready, Consumer<Type> rule, @Nullable Runnable lastResort) {
            this.subject = subject;
            this.ready = ready;
            this.rule = rule;
            this.lastResort = lastResort;
        }

        @Override
        public void run() {
            if (done) return;
            Type type = subject.resolved();
            if (type instanceof TypeVar variable && !ready.test(type)) variable.await(this);
            else {
                done = true;
                rule.accept(type);
            }
        }
    }

    Solver(Body body) {
        this.body = body;
    }

    /** A type as far as it can be known by now. */
    Type look(Type type) {
        if (type.resolved().is(Type.Kind.VAR)) body.checker.agenda.drain();
        return type.resolved();
    }

    /** Applies a rule once a type is more than a bare variable. An open literal is enough. */
    void when(Type subject, Consumer<Type> rule) {
        when(subject, rule, null);
    }

    /** The last resort runs if the end comes first. It may bind the variable. */
    void when(Type subject, Consumer<Type> rule, @Nullable Runnable lastResort) {
        until(subject, type -> !type.isUnsolved(), rule, lastResort);
    }

    void until(Type subject, Predicate<Type> ready, Consumer<Type> rule, @Nullable Runnable lastResort) {
        Type type = look(subject);
        if (!type.is(Type.Kind.VAR) || ready.test(type)) {
            rule.accept(type);
            return;
        }
        body.budget.retain(BYTES_PER_CONSTRAINT);
        Waiting constraint = new Waiting(type, ready, rule, lastResort);
        if (lastResort != null) waiting.add(constraint);
        constraint.run();
    }

    /** The type that a rule gives for a subject, or a promise of it while the subject is not known. */
    Type derive(Node at, Type subject, UnaryOperator<Type> rule) {
        Type type = look(subject);
        if (!type.isUnsolved()) return rule.apply(type);
        TypeVar promise = TypeVar.promise();
        when(type, known -> keep(at, promise, rule.apply(known)));
        return promise;
    }

    /** Fulfils a promise. */
    void keep(Node at, Type promise, Type outcome) {
        Type actual = outcome.resolved();
        if (actual.isUnsolved() && !actual.isPromised() && promise.resolved() instanceof TypeVar variable)
            variable.release(body.unifier.woken());
        if (actual == Type.UNKNOWN) body.tainted = true;
        if (!body.unifier.unify(actual, promise)) body.fits.coerce(at, actual, Want.of(promise));
    }

    TypeVar literal(TypeVar variable) {
        body.budget.retain(BYTES_PER_LITERAL);
        literals.add(variable);
        return variable;
    }

    /** Applies a rule to a type now if it is final, and otherwise at the end. */
    void whenFinal(Type subject, Consumer<Type> rule) {
        if (subject.resolved().hasVars()) atEnd(() -> rule.accept(subject.resolved()));
        else rule.accept(subject.resolved());
    }

    void atEnd(Runnable check) {
        body.budget.retain(BYTES_PER_CONSTRAINT / 2);
        atEnd.add(check);
    }

    /** Gives open literals their default types, one at a time: each may wake a constraint that decides the next. */
    void applyDefaults() {
        for (body.checker.agenda.drain(); defaulted < literals.size(); body.checker.agenda.drain())
            if (literals.get(defaulted++).resolved() instanceof TypeVar open) body.unifier.unify(open, open.fallback());
    }

    void finish() {
        applyDefaults();
        for (int i = 0; i < waiting.size(); i++) {
            Waiting constraint = waiting.get(i);
            if (!constraint.done && constraint.lastResort != null) constraint.lastResort.run();
            applyDefaults();
        }
        for (int i = 0; i < atEnd.size(); i++) atEnd.get(i).run();
    }
}
