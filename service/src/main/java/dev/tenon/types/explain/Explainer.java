package dev.tenon.types.explain;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.diagnostic.Reason;
import dev.tenon.language.PairResult;
import dev.tenon.source.Span;
import dev.tenon.types.TypeSystem;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.print.Naming;
import dev.tenon.types.print.Notation;
import dev.tenon.types.print.Printer;
import dev.tenon.types.relation.Mismatch;
import dev.tenon.types.relation.Mismatch.Step;
import dev.tenon.types.witness.Witnesses;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Says why a source does not fit a target. A limit that ends the request passes through it. */
public final class Explainer {
    public final Printer printer;
    private final TypeSystem system;
    private final Reasons reasons;
    private final Witnesses witnesses;
    private final Fixes fixes;
    private final Tags tags;

    public Explainer(TypeSystem system, Notation notation) {
        this(system, notation, declaration -> declaration.name);
    }

    /** @param inWitnesses what a witness may call each declaration */
    public Explainer(TypeSystem system, Notation notation, Naming inWitnesses) {
        this.system = system;
        this.printer = new Printer(system.ops, notation);
        this.reasons = new Reasons(system.ops, system.relation, printer);
        this.tags = new Tags(system.ops, system.relation);
        this.witnesses = new Witnesses(system.ops, printer.withNaming(inWitnesses));
        this.fixes = new Fixes(system.ops, system.relation, notation, witnesses);
    }

    /** Decides a pair, and explains a refusal. */
    public PairResult pair(Type source, Type target) {
        if (system.relation.isAssignable(source, target)) return PairResult.assignable();
        Mismatch mismatch = tags.blame(mismatch(source, target));
        return PairResult.notAssignable(reasons(mismatch), witness(mismatch));
    }

    /** The whole diagnostic for a source that was found not to fit. */
    public Diagnostic notAssignable(Type source, Type target, Span span, Situation situation) {
        return notAssignable(mismatch(source, target), span, situation);
    }

    /** An excess property is reported as such, at its own name. */
    public Diagnostic notAssignable(Mismatch found, Span span, Situation situation) {
        Mismatch mismatch = tags.blame(found);
        Mismatch root = mismatch.root();
        Property property = root.property();
        if (root.step() == Step.EXCESS_PROPERTY && property != null && situation.code == CommonCode.NOT_ASSIGNABLE) {
            return excess(mismatch, property, span);
        }
        String meant = Clashes.nearestLiteral(root.source(), root.target());
        String headline =
                brief(mismatch.source(), mismatch.target(), span, situation).message()
                        + (meant == null ? "" : "; did you mean " + printer.notation.quote(meant) + "?");
        Diagnostic diagnostic = Diagnostic.error(situation.code, span, headline)
                .withReasons(reasons(mismatch))
                .withWitness(witness(mismatch));
        if (situation.declaration != null && !startsOnLineOf(situation.declaration, span)) {
            diagnostic = diagnostic.withRelated(situation.declaration, situation.declarationNote());
        }
        diagnostic = withDeclarations(diagnostic, mismatch);
        Fix fix = fixes.forCause(mismatch, span);
        return fix == null ? diagnostic : diagnostic.withFix(fix);
    }

    /** The headline alone, for a diagnostic that will only be counted. */
    public Diagnostic brief(Type source, Type target, Span span, Situation situation) {
        return Diagnostic.error(
                situation.code,
                span,
                situation.headline(printer.quoted(source), printer.quoted(target), printer.notation));
    }

    /** Why the source does not fit, which the caller has found already. */
    public Mismatch mismatch(Type source, Type target) {
        Mismatch found = unlessTooDeep(() -> system.relation.explain(source, target));
        return found != null ? found : new Mismatch(Step.TYPES, source, target, null, -1, null);
    }

    /** Outermost first. There is at least one. */
    public List<Reason> reasons(Mismatch mismatch) {
        return reasons.of(mismatch);
    }

    /** A value that the source accepts and the target rejects, or null. */
    public @Nullable String witness(Mismatch mismatch) {
        Set<Type> blamed = new LinkedHashSet<>();
        for (Mismatch step = mismatch; step != null; step = step.cause()) {
            Mismatch inner = step.cause();
            if (inner != null && step.step() == Step.SOURCE_MEMBER) blamed.add(inner.source());
            if (inner != null && step.step() == Step.TARGET_MEMBER) blamed.add(inner.target());
            if (step.step() == Step.PARAMETER || step.step() == Step.PARAMETER_COUNT || step.step() == Step.RECEIVER)
                blamed.add(step.source());
        }
        return unlessTooDeep(() -> witnesses.find(mismatch.source(), mismatch.target(), blamed));
    }

    /** The verdict stands even if looking further meets a type that is too deep or too large. */
    private <T> @Nullable T unlessTooDeep(Supplier<@Nullable T> work) {
        Budget budget = system.types.budget();
        int depth = budget.depth();
        try {
            return work.get();
        } catch (LimitExceeded limit) {
            if (limit.endsRequest()) throw limit;
            budget.unwindTo(depth);
            return null;
        }
    }

    private Diagnostic excess(Mismatch mismatch, Property given, Span span) {
        Mismatch root = mismatch.root();
        Span key = given.site != null
                        && given.site.span != null
                        && given.site.span.file().equals(span.file())
                ? given.site.span
                : span;
        Property meant = fixes.meantProperty(root, given);
        Type target = system.ops.unions.without(root.target(), Kinds.NULLISH);
        String message = printer.quoted(target) + " has no " + printer.notation.memberNoun + " "
                + Words.quote(given.displayName())
                + (meant == null ? "" : "; did you mean " + Words.quote(meant.name) + "?");
        Diagnostic diagnostic = withDeclarationOf(
                Diagnostic.error(CommonCode.EXCESS_PROPERTY, key, message).withReasons(reasons(mismatch)), target);
        Fix fix = meant == null ? null : fixes.rename(key, given, meant);
        return fix == null ? diagnostic : diagnostic.withFix(fix);
    }

    /** Points at the innermost property that is at fault, or else at the innermost target that has a name. */
    private Diagnostic withDeclarations(Diagnostic diagnostic, Mismatch mismatch) {
        Property property = null;
        Type named = mismatch.target();
        for (Mismatch step = mismatch; step != null; step = step.cause()) {
            if (step.property() != null
                    && !step.source().is(Kinds.PRIMITIVE)
                    && !system.ops.tuples.isArrayOrTuple(step.target())) property = step.property();
            if (declarationOf(step.target()) != null) named = step.target();
        }
        if (property == null || property.site == null) return withDeclarationOf(diagnostic, named);
        return withPlace(diagnostic, property.site.span, property.displayName());
    }

    private Diagnostic withDeclarationOf(Diagnostic diagnostic, Type type) {
        Site site = declarationOf(type);
        return site == null ? diagnostic : withPlace(diagnostic, site.span, site.name);
    }

    private @Nullable Site declarationOf(Type type) {
        if (type.alias != null) return type.alias.declared().site;
        boolean named = type instanceof TypeParameter
                || (type instanceof ReferenceType && !system.ops.tuples.isArrayOrTuple(type));
        return named ? type.site : null;
    }

    /** A place on the diagnostic's own line is in sight already. */
    private static boolean startsOnLineOf(Span place, Span span) {
        return place.file().equals(span.file())
                && place.startPosition().line() == span.startPosition().line();
    }

    private static Diagnostic withPlace(Diagnostic diagnostic, @Nullable Span place, String name) {
        if (place == null
                || place.equals(diagnostic.span())
                || diagnostic.related().stream().anyMatch(known -> known.span().equals(place))) return diagnostic;
        return diagnostic.withRelated(place, Words.quote(name) + " is declared here");
    }
}
