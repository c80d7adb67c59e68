package dev.tenon.luanext.check;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.luanext.values.ValueList;
import dev.tenon.source.Span;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.inference.Call;
import dev.tenon.types.inference.CallResolver;
import dev.tenon.types.inference.Resolution;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.operator.Instantiator;
import dev.tenon.types.print.Detail;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One call of one callee: chooses among its overloads, and says what is wrong if none fits. */
final class Invocation extends Part {
    private final Node at;
    private final Supplier<String> callee;
    private final Arguments arguments;
    private final List<TypeNode> written;
    private final @Nullable Hint hint;
    private List<Signature> overloads;
    private Type[] typeArguments;
    private Intrinsic intrinsic;
    private List<Arguments.Value> given = List.of();

    /** @param callee its name in quotes, for messages */
    Invocation(
            Unit unit,
            Node at,
            Supplier<String> callee,
            List<Signature> overloads,
            Arguments arguments,
            List<TypeNode> written,
            @Nullable Hint hint) {
        super(unit);
        this.at = at;
        this.callee = callee;
        this.overloads = overloads;
        this.arguments = arguments;
        this.written = written;
        this.hint = hint;
        typeArguments = unit.written.array(written);
        intrinsic = Intrinsic.of(overloads.get(0));
        if (StandardLibrary.declares(overloads.get(0)) && written.isEmpty()) specialise();
    }

    private void specialise() {
        boolean overTable = intrinsic == Intrinsic.OVER_PAIRS || intrinsic == Intrinsic.OVER_ELEMENTS;
        if (!overTable && overloads.size() == 1) return;
        Type first = Objects.requireNonNullElse(arguments.first(), unknown);
        if (intrinsic == Intrinsic.OVER_PAIRS)
            typeArguments = new Type[] {Tables.keys(first, checker), Tables.values(first, checker)};
        else if (overTable) typeArguments = new Type[] {Tables.elements(first, checker)};
        else if (first.is(Kinds.ANY)
                && ops.signatures
                        .typeAt(overloads.get(0), 0)
                        .some(member -> member.is(Kinds.STRING_LITERAL | Kinds.INTEGER))) {
            // An unknown argument says nothing for the special case that comes first.
            overloads = overloads.subList(overloads.size() - 1, overloads.size());
        }
    }

    /** The argument for a parameter, by its position, once a signature is chosen. */
    @Nullable
    Expr argumentAt(int position) {
        return position < given.size() && given.get(position).isWritten() ? given.get(position).node : null;
    }

    private Call callFor(Signature signature) {
        given = arguments.given(signature);
        return new Call(
                given,
                typeArguments,
                null,
                () -> hint == null || hint.type().is(Kinds.ANY)
                        ? Optional.empty()
                        : Optional.of(new Call.Expected(hint.type(), hint.context(), false)));
    }

    /** The overloads that list a place for each written argument, or else all. */
    private List<Signature> candidates() {
        if (overloads.size() == 1) return overloads;
        List<Signature> roomy = overloads.stream()
                .filter(each -> ops.signatures.isOpen(each) || ops.signatures.count(each) >= arguments.count())
                .toList();
        return roomy.isEmpty() ? overloads : roomy;
    }

    /** The signature that fits, instantiated, or null. This reports nothing of the call itself. */
    @Nullable
    Signature choose() {
        CallResolver resolver = checker.engine.system.inference.calls;
        if (intrinsic == Intrinsic.ASSERT_TYPE && typeArguments.length != 1) return null;
        if (arguments.isFixed())
            return resolver.resolve(overloads, callFor(overloads.get(0))).chosen();
        for (Signature overload : candidates()) {
            Signature chosen =
                    resolver.resolve(List.of(overload), callFor(overload)).chosen();
            if (chosen != null) return chosen;
        }
        return null;
    }

    /** Finishes a call that fits, and gives its result. */
    Type accept(Signature chosen) {
        // A type argument that was inferred from a table cannot make any of its fields excess.
        Signature declared = typeArguments.length == 0 && chosen.original != null && chosen.original.isGeneric()
                ? chosen.original
                : chosen;
        for (int i = 0; i < given.size(); i++) {
            if (given.get(i).isWritten())
                unit.conformance.checkExcess(given.get(i).node, ops.signatures.typeAt(declared, i));
        }
        arguments.checkLoosely();
        if (intrinsic == Intrinsic.ASSERT_TYPE && typeArguments[0].is(Kinds.TYPE_PARAMETER)) {
            error(CommonCode.CONSTRAINT_VIOLATION, written.get(0), "a type parameter cannot be tested at run time");
        }
        if (intrinsic == Intrinsic.REQUIRE && argumentAt(0) instanceof Expr.Literal module)
            return checker.required(bound, module);
        if (intrinsic == Intrinsic.OVER_ELEMENTS) return overElements(chosen);
        if (intrinsic != Intrinsic.ASSERT) return chosen.resultType();
        ValueList values = arguments.values();
        List<Type> fixed = new ArrayList<>(values.fixed().isEmpty() ? List.of(values.at(0, types)) : values.fixed());
        fixed.set(0, luaTypes.truthy(fixed.get(0)));
        return fixed.get(0).is(Kinds.NEVER | Kinds.ANY)
                ? fixed.get(0)
                : new ValueList(fixed, values.tail()).asResult(ops);
    }

    private Type overElements(Signature chosen) {
        Arguments.Value list = given.get(0);
        Type type = list.isWritten() ? unit.expressions.last(list.node) : list.type();
        String name = Objects.requireNonNull(chosen.site).name;
        if (!name.equals("unpack")) {
            if (!name.equals("ipairs") && ops.tuples.isReadonly(type))
                error(
                        CommonCode.ASSIGN_TO_READONLY,
                        list.node,
                        "'table." + name + "' changes its list, but " + quoted(type) + " is readonly");
        } else if (given.size() == 1 && type instanceof ReferenceType tuple && tuple.isTuple()) {
            return ops.tuples.valueList(
                    Arrays.asList(tuple.arguments()).subList(0, tuple.shape().fixedLength), ops.tuples.restOf(tuple));
        }
        return chosen.resultType();
    }

    /** Reports why no overload fits. */
    Type refuse() {
        CallResolver resolver = checker.engine.system.inference.calls;
        Signature first = overloads.get(0);
        List<Signature> generic = overloads.stream()
                .filter(each -> CallResolver.takesTypeArguments(each, typeArguments.length))
                .toList();
        List<Signature> counted = candidates().stream()
                .filter(each -> generic.contains(each) && resolver.takesArguments(each, arguments.given(each)))
                .toList();
        boolean hasOverloads = overloads.size() > 1 && !StandardLibrary.declares(first);
        if (generic.isEmpty() || (intrinsic == Intrinsic.ASSERT_TYPE && typeArguments.length != 1)) {
            unit.named.wrongCount(
                    at,
                    callee.get(),
                    Instantiator.requiredCount(first.typeParameters),
                    first.typeParameters.length,
                    typeArguments.length);
        } else if (hasOverloads) noOverload(counted);
        else if (counted.isEmpty()) wrongCount(generic.get(generic.size() - 1));
        else wrongArguments(counted.get(counted.size() - 1));
        arguments.checkLoosely();
        return types.error;
    }

    private void noOverload(List<Signature> counted) {
        arguments.checkLoosely();
        List<String> names = arguments.given(unit.functions.takingAnything()).stream()
                .limit(8)
                .map(value -> checker.printer()
                        .brief(ops.widening.literals(
                                value.isWritten() ? unit.expressions.last(value.node) : value.type())))
                .toList();
        Diagnostic fault = fault(
                CommonCode.NO_OVERLOAD,
                at,
                "no overload of " + callee.get() + " takes "
                        + (counted.isEmpty()
                                ? count(arguments.count(), "argument")
                                : "(" + String.join(", ", names) + ")"));
        for (Signature overload : overloads.subList(0, Math.min(overloads.size(), 5))) {
            Span place = placeOf(overload.site);
            if (place != null)
                fault = fault.withRelated(
                        place, "one takes " + checker.printer().signature(overload, Detail.BRIEF));
        }
        report(fault);
    }

    private void wrongCount(Signature signature) {
        List<Arguments.Value> values = arguments.given(signature);
        int least = ops.signatures.required(signature);
        int most = ops.signatures.count(signature);
        boolean open = ops.signatures.isOpen(signature);
        for (Signature other : overloads) least = Math.min(least, ops.signatures.required(other));
        String wanted = open
                ? "at least " + count(least, "argument")
                : most == 0 ? "no arguments" : (least == most ? "" : least + " to ") + count(most, "argument");
        boolean spreads = values.stream().anyMatch(value -> value.spread() != null);
        String message = callee.get() + " takes " + wanted + ", but "
                + (spreads ? "an array can be spread only into a rest parameter" : "got " + values.size());
        report(declaredAt(
                fault(CommonCode.ARGUMENT_COUNT, !open && values.size() > most ? values.get(most).node : at, message),
                signature.site));
    }

    private void wrongArguments(Signature declared) {
        CallResolver resolver = checker.engine.system.inference.calls;
        Call call = callFor(declared);
        if (!written.isEmpty()
                && !unit.named.checkArguments(
                        declared.typeParameters,
                        ops.instantiator.withDefaults(declared.typeParameters, typeArguments),
                        written,
                        false)) return;
        Resolution resolution = resolver.resolve(List.of(declared), call);
        if (resolution.wrongArity() != null) wrongCount(resolution.wrongArity());
        if (resolution.refusals().isEmpty()) return;
        Resolution.Refusal refusal = resolution.refusals().get(0);
        Signature instance = refusal.signature();
        for (int i = refusal.position(); i < given.size(); i++) {
            Arguments.Value value = given.get(i);
            Type wanted = ops.signatures.typeAt(instance, i);
            Type type = value.check(wanted, null, 0);
            if (fits(type, wanted)) continue;
            boolean breaksConstraint = typeArguments.length == 0
                    && ops.signatures.typeAt(declared, i) instanceof TypeParameter parameter
                    && Arrays.asList(declared.typeParameters).contains(parameter)
                    && parameter.declaredConstraint() != null
                    && !fitsConstraint(type, parameter, instance);
            Span place =
                    i < instance.parameters.size() ? instance.parameters.get(i).span() : null;
            Situation situation =
                    Situation.argument(ops.signatures.nameAt(instance, i)).declaredAt(place);
            if (breaksConstraint)
                unit.named.meets(type, wanted, value.node, (TypeParameter) ops.signatures.typeAt(declared, i));
            else if (value.isWritten()) unit.conformance.demand(value.node, type, wanted, situation);
            else unit.conformance.refuse(type, wanted, value.node, situation);
            if (refusal.asRest() || !value.isWritten()) return;
        }
        if (refusal.asRest())
            unit.conformance.refuse(
                    refusal.given(),
                    refusal.wanted(),
                    at,
                    Situation.argument(ops.signatures.nameAt(instance, refusal.position())));
    }

    private boolean fitsConstraint(Type type, TypeParameter parameter, Signature instance) {
        return fits(type, ops.instantiate(Objects.requireNonNull(parameter.declaredConstraint()), instance.mapper));
    }

    /** Chooses, and reports if that fails. */
    Type resolve() {
        Signature chosen = choose();
        return chosen == null ? refuse() : accept(chosen);
    }
}
