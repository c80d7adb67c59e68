package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.CONDITIONAL;
import static dev.tenon.types.model.Kinds.INDEXED;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.PRIMITIVE;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.flow.Values;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.relation.Mismatch;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.ArrayLiteral;
import dev.tenon.typescript.syntax.ArrowFunction;
import dev.tenon.typescript.syntax.AsExpression;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.JsxProps;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.OmittedExpression;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reports a value that does not fit its place, at the smallest part of it that is wrong. */
final class Assignability extends Part {

    private record Postponed(Node place, Runnable check) {}

    private final Deque<Postponed> postponed = new ArrayDeque<>();

    Assignability(Typer typer) {
        super(typer);
        types.journal.onEveryRollBack(postponed::clear);
    }

    /** Puts off a check that nothing depends on, so that it cannot make a declaration look circular. */
    void later(Node place, Runnable check) {
        postponed.add(new Postponed(place, check));
    }

    void runPostponed() {
        int depth = types.budget().depth();
        while (!postponed.isEmpty()) {
            Postponed next = postponed.remove();
            try {
                next.check.run();
            } catch (LimitExceeded limit) {
                if (limit.endsRequest()) throw limit;
                types.budget().unwindTo(depth);
                program.report(Diagnostic.limit(next.place.span(), limit));
            }
        }
    }

    boolean check(
            Type source, Type target, @Nullable Expression value, Span place, Situation situation, TsError problem) {
        if (relation.isAssignable(source, target)) return true;
        diagnose(source, target, value, place, situation, problem).forEach(program::report);
        return false;
    }

    /** The errors of a source that is known not to fit. There is at least one. */
    List<Diagnostic> diagnose(
            Type source, Type target, @Nullable Expression value, Span place, Situation situation, TsError problem) {
        List<Diagnostic> found = new ArrayList<>(1);
        types.budget().enter();
        if (value != null && (value instanceof JsxProps || !target.some(member -> member.includes(CONDITIONAL))))
            inside(source, target, value, situation, problem, found);
        types.budget().leave();
        if (found.isEmpty()) found.add(whole(source, target, value, place, situation, problem));
        return found;
    }

    private Diagnostic whole(
            Type source, Type target, @Nullable Expression value, Span place, Situation situation, TsError problem) {
        if (program.isFull())
            return typer.explainer.brief(source, target, place, situation).withTsc(problem.number());
        Mismatch mismatch = typer.explainer.mismatch(source, target);
        Diagnostic diagnostic = typer.explainer.notAssignable(mismatch, place, situation);
        if (diagnostic.code() == CommonCode.EXCESS_PROPERTY)
            return diagnostic.withTsc(TypeError.EXCESS_PROPERTY.number());
        Fix fix = value == null || !diagnostic.fixes().isEmpty()
                ? null
                : fixFor(source, target, Nodes.skipParentheses(value));
        return (fix == null ? diagnostic : diagnostic.withFix(fix))
                .withTsc(refined(mismatch, problem).number());
    }

    /** Mends a forgotten call, {@code await} or null check. */
    private @Nullable Fix fixFor(Type source, Type target, Expression value) {
        if (!Nodes.isEntityName(value) && Syntax.objectOf(value) == null) return null;
        SourceFile file = value.tree().file();
        Signature only = ops.structure.onlySignature(source, false);
        if (only != null && ops.signatures.required(only) == 0 && relation.isAssignable(only.resultType(), target))
            return Fix.of("Call it", file.span(value.end(), value.end()), "()");
        Type promised = typer.promises.promised(source);
        FunctionLike around = Syntax.functionAround(value);
        if (promised != null && around != null && around.isAsync() && relation.isAssignable(promised, target))
            return Fix.of("Await it", file.span(value.start(), value.start()), "await ");
        Type present = values.nonNullable(source);
        boolean onlyAbsence = values.isNullable(source, Values.ABSENT)
                && !present.is(NEVER)
                && relation.isAssignable(present, target);
        return onlyAbsence
                ? Fix.of("Assert that it is there with '!'", file.span(value.end(), value.end()), "!")
                : null;
    }

    private TsError refined(Mismatch mismatch, TsError general) {
        if (mismatch.step() == Mismatch.Step.NOTHING_IN_COMMON) return TypeError.NOTHING_IN_COMMON;
        if (general != TypeError.NOT_ASSIGNABLE) return general;
        if (mismatch.step() == Mismatch.Step.READONLY_SEQUENCE) return TypeError.READONLY_TO_MUTABLE;
        int missing = mismatch.step() == Mismatch.Step.MISSING_PROPERTY
                        && !mismatch.source().is(PRIMITIVE)
                ? relation.missingProperties(mismatch.source(), mismatch.target())
                        .size()
                : 0;
        return missing == 0
                ? general
                : missing == 1
                        ? TypeError.PROPERTY_MISSING
                        : missing <= 5 ? TypeError.PROPERTIES_MISSING : TypeError.MANY_PROPERTIES_MISSING;
    }

    private void inside(
            Type source, Type target, Expression value, Situation situation, TsError problem, List<Diagnostic> found) {
        if (wouldFitIfCalled(source, target)) {
            found.add(whole(source, target, value, value.span(), situation, problem));
        } else if (value instanceof ParenthesizedExpression wrapped) {
            inside(source, target, wrapped.expression(), situation, problem, found);
        } else if (value instanceof AsExpression cast && cast.type() == null) {
            inside(source, target, cast.expression(), situation, problem, found);
        } else if (value instanceof BinaryExpression binary
                && (binary.operator() == Token.ASSIGN || binary.operator() == Token.COMMA)) {
            inside(source, target, binary.right(), situation, problem, found);
        } else if (value instanceof ArrowFunction arrow) {
            inResult(source, target, arrow, found);
        } else if (value instanceof ObjectLiteral literal && !target.is(PRIMITIVE | NEVER)) {
            inProperties(source, target, literal.members(), found);
        } else if (value instanceof JsxProps props && !target.is(PRIMITIVE | NEVER)) {
            inProperties(source, target, props.attributes(), found);
            found.addAll(typer.children.diagnose(props, source, target));
        } else if (value instanceof ArrayLiteral literal && !target.is(PRIMITIVE | NEVER)) {
            inElements(source, target, literal, found);
        }
    }

    private boolean wouldFitIfCalled(Type source, Type target) {
        for (boolean construct : new boolean[] {false, true}) {
            for (Signature signature :
                    source.is(OBJECT) ? ops.structure.signatures(source, construct) : List.<Signature>of()) {
                if (!signature.resultType().is(ANY | NEVER) && relation.isAssignable(signature.resultType(), target))
                    return true;
            }
        }
        return false;
    }

    private void inResult(Type source, Type target, ArrowFunction arrow, List<Diagnostic> found) {
        Signature given = ops.structure.onlySignature(source, false);
        List<Signature> wanted = ops.structure.signatures(target, false);
        if (!(arrow.body() instanceof Expression body)
                || given == null
                || wanted.isEmpty()
                || arrow.parameters().stream().anyMatch(parameter -> parameter.type() != null)) return;
        Type result = ops.unions.of(wanted.stream().map(Signature::resultType).toList());
        if (!relation.isAssignable(given.resultType(), result))
            found.addAll(diagnose(
                    given.resultType(), result, body, body.span(), Situation.result(), TypeError.NOT_ASSIGNABLE));
    }

    private void inProperties(Type source, Type target, List<Member> members, List<Diagnostic> found) {
        for (Member member : members) {
            Node name = member instanceof Named named ? named.name() : null;
            String text = name == null ? null : typer.patterns.nameOfKey(name);
            if (name == null || text == null || (member.parent() instanceof JsxProps && text.contains("-"))) continue;
            Type key = Objects.requireNonNullElse(declared.names.keyOf(name), types.stringLiteral(text));
            Property wanted = ops.structure.property(target, text);
            Situation situation = Situation.property(wanted == null ? text : wanted.displayName());
            if (wanted != null
                    && Accesses.declarationOf(wanted) instanceof Named place
                    && !program.isInLibrary(place.node()))
                situation = situation.declaredAt(Nodes.nameOrSelf(place.node()).span());
            inPart(
                    source,
                    target,
                    key,
                    member instanceof PropertyAssignment entry ? entry.initializer() : null,
                    name,
                    situation,
                    found);
        }
    }

    private void inElements(Type source, Type target, ArrayLiteral literal, List<Diagnostic> found) {
        Type tuple = ops.tuples.isTupleLike(source)
                ? source
                : typer.contexts.expecting(literal, target, null, () -> typer.arrays.check(literal, 0, true));
        if (!ops.tuples.isTupleLike(tuple)) return;
        boolean fixed = ops.tuples.isTupleLike(target);
        for (int i = 0; i < literal.elements().size(); i++) {
            Expression element = literal.elements().get(i);
            if (element instanceof OmittedExpression
                    || (fixed && ops.structure.property(target, Integer.toString(i)) == null)) continue;
            inPart(
                    tuple,
                    target,
                    types.numberLiteral(i),
                    Nodes.skipParentheses(element),
                    Nodes.skipParentheses(element),
                    Situation.element(),
                    found);
        }
    }

    private void inPart(
            Type source,
            Type target,
            Type key,
            @Nullable Expression value,
            Node place,
            Situation situation,
            List<Diagnostic> found) {
        Type wanted = ops.indexed.find(target, key);
        if (wanted == null && target instanceof UnionType union) {
            Type meant = relation.discriminants.lastLikeliest(source, union);
            wanted = meant == null ? null : ops.indexed.find(meant, key);
        }
        Type given = wanted == null || wanted.is(INDEXED) ? null : ops.indexed.find(source, key);
        if (wanted != null && given != null && !relation.isAssignable(given, wanted))
            found.addAll(diagnose(given, wanted, value, place.span(), situation, TypeError.NOT_ASSIGNABLE));
    }
}
