package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.NEVER;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.Span;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.inference.Argument;
import dev.tenon.types.inference.Call;
import dev.tenon.types.inference.CallResolver;
import dev.tenon.types.inference.InferenceContext;
import dev.tenon.types.inference.Resolution;
import dev.tenon.types.inference.Resolution.Refusal;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Instantiator;
import dev.tenon.types.relation.Strength;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.JsxElement;
import dev.tenon.typescript.syntax.JsxProps;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.NewExpression;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.SatisfiesExpression;
import dev.tenon.typescript.syntax.SpreadElement;
import dev.tenon.typescript.syntax.SuperExpression;
import dev.tenon.typescript.syntax.TaggedTemplate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts a call's arguments to the engine's overload choice, and words what comes back when none fits. */
final class Overloads extends Part {
    private static final int MOST_COMPARED = 3;

    /** An argument with the syntax that it came from. A spread of a tuple gives one for each element. */
    private sealed interface Passed extends Argument {
        Node node();
    }

    private final class Written implements Passed {
        private final Expression node;

        Written(Expression node) {
            this.node = node;
        }

        @Override
        public Node node() {
            return node;
        }

        @Override
        public Type check(Type expected, @Nullable InferenceContext context, int skips) {
            return typer.expressions.checkExpecting(node, expected, context, skips);
        }

        @Override
        public boolean isContextSensitive() {
            return typer.functions.isContextSensitive(node);
        }
    }

    private record Known(Node node, Type type, @Nullable Type spread) implements Passed {
        @Override
        public Type check(Type expected, @Nullable InferenceContext context, int skips) {
            return type;
        }
    }

    Overloads(Typer typer) {
        super(typer);
    }

    List<? extends Argument> arguments(CallSite site) {
        return passed(site);
    }

    private List<Passed> passed(CallSite site) {
        List<Passed> all = new ArrayList<>();
        if (site.node() instanceof TaggedTemplate tagged)
            all.add(new Known(tagged.template(), global("TemplateStringsArray"), null));
        for (Expression argument : site.arguments()) {
            if (argument instanceof SpreadElement spread) addSpread(spread, all);
            else all.add(new Written(argument));
        }
        return all;
    }

    private void addSpread(SpreadElement spread, List<Passed> all) {
        Type source = typer.expressions.once(spread.expression());
        if (!(source instanceof ReferenceType tuple) || !tuple.isTuple()) {
            boolean whole = ops.tuples.isArrayLike(source);
            Type each = typer.iteration.element(source, false, whole ? null : spread.expression());
            all.add(new Known(spread, each, each == types.error ? each : whole ? source : ops.tuples.array(each)));
            return;
        }
        for (int i = 0; i < tuple.shape().size(); i++) {
            Type element = tuple.arguments()[i];
            Element role = tuple.shape().at(i);
            all.add(
                    role.isFixed()
                            ? new Known(spread, element, null)
                            : role == Element.REST
                                    ? new Known(spread, element, ops.tuples.array(element))
                                    : new Known(spread, ops.indexed.of(element, types.number), element));
        }
    }

    int positionOf(CallSite site, Node argument) {
        return passed(site).stream().map(Passed::node).toList().indexOf(argument);
    }

    /** @param onFailure is given the best guess before errors are worded, since wording them checks the arguments against it */
    Signature choose(CallSite site, List<Signature> signatures, Consumer<Signature> onFailure) {
        List<Passed> arguments = passed(site);
        Expression callee = site.callee();
        Type[] typeArguments =
                callee instanceof SuperExpression ? types.none : declared.nodes.all(site.typeArguments());
        Call call = new Call(
                arguments,
                typeArguments,
                site.passesReceiver() ? () -> receiverOf(callee) : null,
                () -> site.node() instanceof JsxElement ? Optional.empty() : typer.contexts.ofCall(site.node()),
                site.node().tree().isJavaScript() ? types.any : null);
        List<Signature> ordered = inOrder(signatures);
        Resolution resolution = typer.inference.calls.resolve(ordered, call);
        if (resolution.chosen() != null) return resolution.chosen();
        Signature guess = bestGuess(ordered, call);
        onFailure.accept(guess);
        if (!resolution.refusals().isEmpty())
            refused(site, arguments, resolution.refusals(), call).forEach(program::report);
        else if (resolution.wrongArity() != null) wrongCount(site, arguments, List.of(resolution.wrongArity()));
        else if (resolution.wrongTypeArguments() != null)
            unmetConstraint(site, resolution.wrongTypeArguments(), typeArguments);
        else wrongShape(site, arguments, ordered, typeArguments.length);
        for (Passed argument : arguments)
            if (argument instanceof Written written) typer.assignability.later(written.node, () -> check(written.node));
        return guess;
    }

    private Type receiverOf(Expression callee) {
        Expression access = Syntax.skipWrappers(callee);
        return Syntax.isAccess(access)
                ? typer.nullability.reached(access, Objects.requireNonNull(Syntax.objectOf(access)))
                : types.voidType;
    }

    /** Overloads with literal parameters go first, and those of a later file or merged declaration before earlier ones. */
    private List<Signature> inOrder(List<Signature> signatures) {
        if (signatures.size() == 1) return signatures;
        List<Signature> specialized = new ArrayList<>();
        List<Signature> others = new ArrayList<>();
        Node last = null;
        int groupStart = 0;
        int next = 0;
        for (Signature signature : signatures) {
            Node node = signature.site != null && signature.site.declaration instanceof Node written ? written : null;
            if (node == null || last == null || node.parent() != last.parent()) {
                if (node == null || last == null || !areMerged(last, node)) groupStart = others.size();
                next = groupStart;
            }
            last = node;
            if (signature.has(Signature.SPECIALIZED)) specialized.add(signature);
            else others.add(next++, signature);
        }
        specialized.addAll(others);
        return specialized;
    }

    private boolean areMerged(Node one, Node other) {
        if (one instanceof FunctionDeclaration)
            return other instanceof FunctionDeclaration && program.symbolOf(one) == program.symbolOf(other);
        return one instanceof Member
                && other.parent() instanceof InterfaceDeclaration
                && program.symbolOf(one.parent()) == program.symbolOf(other.parent());
    }

    /** What a call that fits nothing is taken to mean, so that its result and its callbacks cause no further errors. */
    private Signature bestGuess(List<Signature> overloads, Call call) {
        if (overloads.size() > 1 && overloads.stream().noneMatch(Signature::isGeneric)) {
            Signature sum = overloads.stream()
                    .reduce((a, b) -> ops.signatures.combineParameters(a, b, false))
                    .orElseThrow();
            return types.signature()
                    .copying(sum)
                    .predicate(null)
                    .result(Lazy.of(ops.intersections.of(
                            overloads.stream().map(Signature::resultType).toList())))
                    .build();
        }
        int count = call.arguments().size();
        Signature best = overloads.stream()
                .filter(overload -> ops.signatures.isOpen(overload) || ops.signatures.count(overload) >= count)
                .findFirst()
                .orElseGet(() -> Collections.max(overloads, Comparator.comparingInt(ops.signatures::count)));
        if (!best.isGeneric()) return best;
        if (call.typeArguments().length == 0) return typer.inference.calls.approximate(best, call);
        return ops.signatures.withArguments(
                best,
                Arrays.copyOf(call.typeArguments(), Math.min(call.typeArguments().length, best.typeParameters.length)));
    }

    private List<Diagnostic> refused(CallSite site, List<Passed> arguments, List<Refusal> refusals, Call call) {
        if (refusals.size() == 1) return diagnose(site, arguments, refusals.get(0), call);
        List<List<Diagnostic>> each = new ArrayList<>();
        for (Refusal refusal :
                refusals.size() > MOST_COMPARED ? refusals.subList(refusals.size() - 1, refusals.size()) : refusals)
            each.add(diagnose(site, arguments, refusal, call));
        boolean several = each.stream().anyMatch(errors -> errors.size() > 1);
        List<Diagnostic> shown = several
                ? Collections.min(each, Comparator.comparingInt(List::size))
                : each.stream().map(errors -> errors.get(0)).toList();
        if (each.size() == 1)
            return shown.stream()
                    .map(last -> noOverload(last.span(), last, site, refusals))
                    .toList();
        boolean onePlace = shown.stream()
                .allMatch(error -> error.span().equals(shown.get(0).span()));
        Diagnostic furthest = Collections.max(
                shown, Comparator.comparingInt(error -> error.span().start()));
        return List.of(noOverload(onePlace ? furthest.span() : site.name().span(), furthest, site, refusals));
    }

    private Diagnostic noOverload(Span place, Diagnostic nearest, CallSite site, List<Refusal> refusals) {
        Diagnostic diagnostic = TsError.at(
                        place,
                        ExpressionError.NO_OVERLOAD,
                        "no overload of " + site.described() + " takes these arguments: " + nearest.message())
                .withReasons(nearest.reasons());
        for (Refusal refusal : refusals.subList(0, Math.min(refusals.size(), MOST_COMPARED))) {
            Span overload = placeOf(refusal.signature());
            if (overload != null) {
                diagnostic = diagnostic.withRelated(
                        overload,
                        "this overload wants " + quoted(refusal.wanted()) + ", not " + quoted(refusal.given()));
            }
        }
        return diagnostic;
    }

    private List<Diagnostic> diagnose(CallSite site, List<Passed> arguments, Refusal early, Call call) {
        // The refusal may come from the pass that left functions unchecked.
        Refusal refusal = Objects.requireNonNullElse(
                typer.inference.calls.firstRefusal(early.signature(), call, Strength.ASSIGNABLE, 0), early);
        if (refusal.position() == Refusal.RECEIVER) {
            Node receiver = Objects.requireNonNullElse(
                    Syntax.isAccess(site.callee()) ? Syntax.objectOf(site.callee()) : null, site.node());
            return typer.assignability.diagnose(
                    refusal.given(),
                    refusal.wanted(),
                    null,
                    receiver.span(),
                    Situation.argument("this"),
                    TypeError.RECEIVER_NOT_ASSIGNABLE);
        }
        Passed argument = refusal.position() < arguments.size() ? arguments.get(refusal.position()) : null;
        Expression value = argument instanceof Written written && !refusal.asRest() ? unwrapped(written.node) : null;
        Signature signature = refusal.signature();
        Situation situation = Situation.argument(ops.signatures.nameAt(signature, refusal.position()));
        if (refusal.wanted().is(NEVER) && check(site.callee()) instanceof UnionType choices) {
            situation = Situation.of(
                    CommonCode.NOT_ASSIGNABLE,
                    site.described() + " may be any of " + choices.members.length
                            + " functions, and no argument suits them all");
        }
        Span parameter = signature.parameters.isEmpty()
                ? null
                : signature
                        .parameters
                        .get(Math.min(refusal.position(), signature.parameters.size() - 1))
                        .span();
        if (placeOf(signature) != null) situation = situation.declaredAt(parameter);
        Span place =
                (value != null ? Nodes.nameOrSelf(value) : argument != null ? argument.node() : site.node()).span();
        if (value instanceof JsxProps) {
            place = site.name().span();
            situation = Situation.of(
                    CommonCode.NOT_ASSIGNABLE,
                    "these props do not fit " + quoted(refusal.wanted()) + ", which " + site.described() + " takes");
        }
        if (argument != null && refusal.asRest())
            place = place.file()
                    .span(
                            place.start(),
                            arguments.get(arguments.size() - 1).node().end());
        return typer.assignability.diagnose(
                refusal.given(),
                refusal.wanted(),
                value,
                place,
                situation,
                value instanceof JsxProps ? TypeError.NOT_ASSIGNABLE : TypeError.ARGUMENT_NOT_ASSIGNABLE);
    }

    private static Expression unwrapped(Expression argument) {
        Expression inner = Nodes.skipParentheses(argument);
        return inner instanceof SatisfiesExpression test ? unwrapped(test.expression()) : inner;
    }

    private void unmetConstraint(CallSite site, Signature signature, Type[] written) {
        int position = typer.inference.calls.firstUnmetConstraint(signature, written);
        Type constraint = Objects.requireNonNull(typer.inference.calls.constraintAt(signature, written, position));
        typer.checkAssignable(
                written[position],
                constraint,
                site.typeArguments().get(position),
                Situation.constraint(signature.typeParameters[position].name()),
                TypeError.CONSTRAINT_UNMET);
    }

    private void wrongShape(CallSite site, List<Passed> arguments, List<Signature> overloads, int typeArguments) {
        List<Signature> fitting = overloads.stream()
                .filter(overload -> CallResolver.takesTypeArguments(overload, typeArguments))
                .toList();
        if (!fitting.isEmpty()) {
            wrongCount(site, arguments, fitting);
            return;
        }
        int least = overloads.stream()
                .mapToInt(overload -> Instantiator.requiredCount(overload.typeParameters))
                .min()
                .orElse(0);
        int most = overloads.stream()
                .mapToInt(overload -> overload.typeParameters.length)
                .max()
                .orElse(0);
        error(
                site.typeArguments().get(0),
                TypeError.CALL_TYPE_ARGUMENT_COUNT,
                takes(site, range(least, most), most, "type argument", typeArguments));
    }

    private void wrongCount(CallSite site, List<Passed> arguments, List<Signature> overloads) {
        for (Passed argument : arguments) {
            if (argument.spread() == null) continue;
            error(
                    argument.node(),
                    ExpressionError.SPREAD_NEEDS_REST,
                    "this spread may hold any number of values, so it needs a rest parameter or a tuple type");
            return;
        }
        Signature shortest = Collections.min(overloads, Comparator.comparingInt(ops.signatures::required));
        int least = ops.signatures.required(shortest);
        int most = overloads.stream().mapToInt(ops.signatures::count).max().orElse(0);
        boolean open = overloads.stream().anyMatch(ops.signatures::isOpen);
        int given = arguments.size();
        boolean between = given >= least && (open || given <= most);
        String message = between
                ? "no overload of " + site.described() + " takes " + given + " arguments"
                : takes(site, open ? "at least " + least : range(least, most), open ? least : most, "argument", given);
        if (given < least) message += "; '" + ops.signatures.nameAt(shortest, given) + "' is missing";
        boolean resolvesNothing = given == 0 && isPromiseResolver(site.callee());
        if (resolvesNothing) message += "; for a promise of no value, write 'new Promise<void>'";
        Node place = given > most && !between
                ? arguments.get(most).node()
                : site.node() instanceof CallExpression ? site.name() : site.node();
        Diagnostic diagnostic = TsError.at(
                place.span(),
                between
                        ? ExpressionError.NO_OVERLOAD_FOR_COUNT
                        : open ? ExpressionError.TOO_FEW_ARGUMENTS : ExpressionError.ARGUMENT_COUNT,
                message);
        if (resolvesNothing) diagnostic = diagnostic.withTsc(ExpressionError.RESOLVE_NEEDS_VALUE.number());
        Span declaration = placeOf(shortest);
        program.report(declaration == null ? diagnostic : diagnostic.withRelated(declaration, "it is declared here"));
    }

    /** Null for a signature of the library, which users cannot open. */
    private @Nullable Span placeOf(Signature signature) {
        return signature.site != null
                        && signature.site.declaration instanceof Node declaration
                        && !program.isInLibrary(declaration)
                ? Nodes.nameOrSelf(declaration).span()
                : null;
    }

    private static String range(int least, int most) {
        return least == most ? (most == 0 ? "no" : Integer.toString(most)) : least + " to " + most;
    }

    private static String takes(CallSite site, String range, int last, String noun, int given) {
        return site.described() + " takes " + range + " " + noun + (last == 1 ? "" : "s") + ", but " + given
                + (given == 1 ? " is" : " are") + " given";
    }

    private boolean isPromiseResolver(Expression callee) {
        return callee instanceof Identifier name
                && typer.identifiers.symbolOf(name).valueDeclaration() instanceof Parameter parameter
                && parameter.parent().parent() instanceof NewExpression made
                && made.callee() instanceof Identifier maker
                && maker.text().equals("Promise");
    }
}
