package dev.tenon.rask.infer;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.rask.model.ConstDef;
import dev.tenon.rask.model.Definition;
import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.TypeScope;
import dev.tenon.rask.resolve.Program;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks every body of a program. One whose signature leaves types out is checked before its first use. Such a body and its
 * users share variables, so they are finished together, at the end.
 */
public final class Checker {
    /** What is known of a function or constant whose body has been entered. */
    static final class Progress {
        /** The parameters whose types the body left for its callers to decide. */
        final Set<String> openParams = new HashSet<>();

        /** Whether the body left its result for its callers to decide. */
        boolean openResult;

        /** False while the body is being checked, so for its calls of itself. */
        boolean done;

        /** The calls that have been checked since it was done. */
        int calls;
    }

    final Program program;
    final Agenda agenda;
    private final Map<Definition, Progress> progress = new HashMap<>();
    private final List<Body> sharing = new ArrayList<>();

    public Checker(Program program) {
        this.program = program;
        this.agenda = new Agenda(program.unifier.woken(), program.budget);
    }

    public Program program() {
        return program;
    }

    public void checkAll() {
        for (Definition definition : program.definitions) {
            if (definition instanceof TypeDef def) fieldDefaults(def);
            else enter(definition);
        }
        for (Program.Script script : program.scripts) {
            Body body =
                    new Body(this, new TypeScope(script.unit()), script.unit().span(script.body()));
            run(body, () -> body.functions.script(script));
        }
        program.checkConformances();
        finishSharing();
    }

    private void finishSharing() {
        for (Body body : sharing) guarded(body, body.solver::applyDefaults);
        for (Body body : sharing) guarded(body, body::finish);
    }

    /** For a single query, checks only the function that it lies in, and what that needs. Types that a signature leaves out depend on all its callers. */
    public void checkQueried() {
        List<Definition> queried =
                program.definitions.stream().filter(this::isQueried).toList();
        if (program.probes.count() > 1
                || queried.isEmpty()
                || queried.stream().anyMatch(definition -> ((FuncDef) definition).open)) {
            checkAll();
            return;
        }
        queried.forEach(this::enter);
        finishSharing();
    }

    private boolean isQueried(Definition definition) {
        return definition instanceof FuncDef def
                && def.syntax.body() != null
                && program.probes.asksAbout(
                        def.unit, def.span.start(), def.syntax.body().end());
    }

    private void fieldDefaults(TypeDef def) {
        for (TypeDef.Field field : def.fields.values()) {
            Expr value = field.fallback();
            if (value == null) continue;
            Body body = new Body(this, TypeScope.of(def), def.unit.span(value));
            run(body, () -> body.check(value, Want.of(field.type(), def.unit.span(field.name()))));
        }
    }

    /** Checks a body unless it has been entered already. */
    Progress enter(Definition definition) {
        Progress state = progress.get(definition);
        if (state != null) return state;
        state = new Progress();
        if (definition.isLibrary() || program.reporter.isOnTrial()) return state;
        progress.put(definition, state);
        if (definition instanceof FuncDef def) function(def, state);
        else if (definition instanceof ConstDef def) constant(def);
        state.done = true;
        return state;
    }

    private void function(FuncDef def, Progress state) {
        Expr.Block block = def.syntax.body();
        Body body = new Body(
                this, def.scope, def.unit.file().span(def.span.start(), block == null ? def.span.end() : block.end()));
        body.shares = def.open;
        if (!run(body, () -> body.functions.function(def))) program.unifier.unify(def.result, Type.UNKNOWN);
        if (!def.open) return;
        state.openResult = def.result.resolved().is(Type.Kind.VAR);
        for (FuncDef.Param param : def.params)
            if (program.unifier.isOpen(param.type())) state.openParams.add(param.name());
    }

    private void constant(ConstDef def) {
        Body body = new Body(
                this,
                new TypeScope(def.unit),
                def.unit.file().span(def.span.start(), def.syntax.value().end()));
        body.shares = def.type.hasVars();
        if (!run(body, () -> body.check(def.syntax.value(), Want.of(def.type, def.span))))
            program.unifier.unify(def.type, Type.UNKNOWN);
    }

    private boolean run(Body body, Runnable work) {
        return guarded(
                body,
                () -> agenda.afresh(() -> {
                    work.run();
                    agenda.drain();
                    if (body.shares) sharing.add(body);
                    else body.finish();
                }));
    }

    /** False if the work outgrew a limit that leaves the rest of the request alone. */
    private boolean guarded(Body body, Runnable work) {
        int depth = program.budget.depth();
        Span start = body.unit.file().span(body.extent.start(), body.extent.start());
        program.reached = start;
        try {
            work.run();
            return true;
        } catch (LimitExceeded limit) {
            if (limit.endsRequest()) throw limit;
            program.budget.unwindTo(depth);
            program.reporter.add(Diagnostic.limit(start, limit));
            return false;
        }
    }
}
