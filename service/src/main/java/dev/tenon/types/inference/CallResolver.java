package dev.tenon.types.inference;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.KEYOF;
import static dev.tenon.types.model.Kinds.PRIMITIVE;
import static dev.tenon.types.model.Kinds.VOID;

import dev.tenon.types.inference.Resolution.Refusal;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Instantiator;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Signatures;
import dev.tenon.types.operator.Tuples;
import dev.tenon.types.operator.Unions;
import dev.tenon.types.relation.Relation;
import dev.tenon.types.relation.Strength;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses between overloads, and infers the type arguments of the one that it tries. */
public final class CallResolver {
    private final Inference inference;
    private final Operators ops;
    private final Types types;
    private final Relation relation;

    CallResolver(Inference inference, Operators ops, Relation relation) {
        this.inference = inference;
        this.ops = ops;
        this.types = ops.types;
        this.relation = relation;
    }

    /** Tries the overloads in order. In TypeScript, one whose parameters are supertypes of the arguments goes first. */
    public Resolution resolve(List<Signature> overloads, Call call) {
        Attempt attempt =
                new Attempt(call, overloads.size() > 1 || overloads.stream().anyMatch(Signature::isGeneric));
        Signature chosen = overloads.size() > 1 && !types.dialect.typing().isGradual()
                ? attempt.choose(overloads, Strength.SUBTYPE)
                : null;
        if (chosen == null) chosen = attempt.choose(overloads, Strength.ASSIGNABLE);
        return new Resolution(chosen, attempt.refusals, attempt.wrongArity, attempt.wrongTypeArguments);
    }

    private final class Attempt {
        final List<Refusal> refusals = new ArrayList<>(0);

        @Nullable
        Signature wrongArity;

        @Nullable
        Signature wrongTypeArguments;

        private final Call call;
        /** Checking a function fixes its parameters' types for good, so it waits until an overload fits the rest. */
        private int skips;

        Attempt(Call call, boolean inTwoPasses) {
            this.call = call;
            this.skips = inTwoPasses && call.arguments().stream().anyMatch(Argument::isContextSensitive)
                    ? Argument.SKIP_CONTEXT_SENSITIVE
                    : 0;
        }

        @Nullable
        Signature choose(List<Signature> overloads, Strength strength) {
            refusals.clear();
            wrongArity = null;
            wrongTypeArguments = null;
            for (Signature overload : overloads) {
                types.budget().spend();
                Signature chosen = takesTypeArguments(overload, call.typeArguments().length)
                                && takesArguments(overload, call.arguments())
                        ? tryOne(overload, strength)
                        : null;
                if (chosen != null) return chosen;
            }
            return null;
        }

        private @Nullable Signature tryOne(Signature overload, Strength strength) {
            InferenceContext context =
                    overload.isGeneric() && call.typeArguments().length == 0 ? inference.begin(overload) : null;
            Signature instance = overload;
            if (context != null) {
                instance = infer(overload, call, context, skips | Argument.SKIP_GENERIC_FUNCTIONS);
                if (context.skippedGenericFunction) skips |= Argument.SKIP_GENERIC_FUNCTIONS;
            } else if (overload.isGeneric()) {
                if (firstUnmetConstraint(overload, call.typeArguments()) >= 0) {
                    wrongTypeArguments = overload;
                    return null;
                }
                instance = ops.signatures.withArguments(overload, call.typeArguments());
            }
            if (!applies(overload, instance, strength)) return null;
            if (skips == 0) return instance;
            skips = 0;
            if (context != null) instance = infer(overload, call, context, 0);
            return applies(overload, instance, strength) ? instance : null;
        }

        private boolean applies(Signature overload, Signature instance, Strength strength) {
            if (instance != overload
                    && ops.signatures.wholeRest(overload) != null
                    && !takesArguments(instance, call.arguments())) {
                wrongArity = instance;
                return false;
            }
            Refusal refusal = firstRefusal(instance, call, strength, skips);
            if (refusal != null) refusals.add(refusal);
            return refusal == null;
        }
    }

    public static boolean takesTypeArguments(Signature signature, int count) {
        return count == 0
                || (count <= signature.typeParameters.length
                        && count >= Instantiator.requiredCount(signature.typeParameters));
    }

    public boolean takesArguments(Signature signature, List<? extends Argument> arguments) {
        Signatures positions = ops.signatures;
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i).spread() != null)
                return i >= positions.required(signature)
                        && (positions.isOpen(signature) || i < positions.count(signature));
        }
        return arguments.size() >= positions.required(signature)
                && (positions.isOpen(signature) || arguments.size() <= positions.count(signature));
    }

    /** The position of the first written type argument that does not meet its constraint, or -1. */
    public int firstUnmetConstraint(Signature signature, Type[] written) {
        for (int i = 0; i < written.length; i++) {
            Type constraint = constraintAt(signature, written, i);
            if (constraint != null && !relation.isAssignable(written[i], constraint)) return i;
        }
        return -1;
    }

    public @Nullable Type constraintAt(Signature signature, Type[] written, int position) {
        Type constraint = ops.constraints.of(signature.typeParameters[position]);
        if (constraint == null) return null;
        Mapper mapper =
                Mapper.of(signature.typeParameters, ops.instantiator.withDefaults(signature.typeParameters, written));
        return ops.structure.withThis(ops.instantiate(constraint, mapper), written[position]);
    }

    /** The first argument that does not fit, or null. */
    public @Nullable Refusal firstRefusal(Signature signature, Call call, Strength strength, int skips) {
        Type wantedReceiver = call.receiver() == null ? null : signature.receiverType();
        if (call.receiver() != null && wantedReceiver != null && !wantedReceiver.is(VOID)) {
            Type given = call.receiver().get();
            if (!relation.holds(given, wantedReceiver, strength))
                return new Refusal(signature, Refusal.RECEIVER, false, given, wantedReceiver);
        }
        Type rest = ops.signatures.wholeRest(signature);
        int count = countBeforeRest(signature, rest, call);
        for (int i = 0; i < count; i++) {
            Type wanted = ops.signatures.typeAt(signature, i);
            Type given = call.arguments().get(i).check(wanted, null, skips);
            // With parts left unchecked, the type arguments may be too narrow to know a literal's properties.
            if ((skips & Argument.SKIP_CONTEXT_SENSITIVE) != 0) given = ops.widening.unfresh(given);
            if (!relation.holds(given, wanted, strength)) return new Refusal(signature, i, false, given, wanted);
        }
        if (rest == null) return null;
        Type given = gather(call.arguments(), count, rest, null, skips);
        return relation.holds(given, rest, strength) ? null : new Refusal(signature, count, true, given, rest);
    }

    private int countBeforeRest(Signature signature, @Nullable Type wholeRest, Call call) {
        return wholeRest == null
                ? call.arguments().size()
                : Math.min(ops.signatures.count(signature) - 1, call.arguments().size());
    }

    /** The best guess at a generic signature's instance for a call that fits none, without checking any function argument. */
    public Signature approximate(Signature generic, Call call) {
        return infer(
                generic,
                call,
                inference.begin(generic),
                Argument.SKIP_CONTEXT_SENSITIVE | Argument.SKIP_GENERIC_FUNCTIONS);
    }

    private Signature infer(Signature generic, Call call, InferenceContext context, int skips) {
        context.uninferred = call.uninferred();
        if (generic.resultType().has(Traits.VARIABLE))
            call.expected().get().ifPresent(expected -> inferFromExpected(generic, expected, context));
        Type rest = ops.signatures.wholeRest(generic);
        int count = countBeforeRest(generic, rest, call);
        List<? extends Argument> arguments = call.arguments();
        int restSlot = rest == null ? -1 : context.positionOf(rest);
        if (restSlot >= 0 && arguments.stream().skip(count).allMatch(argument -> argument.spread() == null))
            context.slots[restSlot].arity = arguments.size() - count;
        Type receiver = generic.receiverType();
        if (receiver != null && receiver.has(Traits.VARIABLE) && call.receiver() != null)
            context.infer(call.receiver().get(), receiver);
        for (int i = 0; i < count; i++) {
            Type wanted = ops.signatures.typeAt(generic, i);
            if (wanted.has(Traits.VARIABLE)) context.infer(arguments.get(i).check(wanted, context, skips), wanted);
        }
        if (rest != null && rest.has(Traits.VARIABLE))
            context.infer(gather(arguments, count, rest, context, skips), rest);
        return withAdopted(ops.signatures.withArguments(generic, context.arguments()), context.adopted);
    }

    private Signature withAdopted(Signature instance, List<TypeParameter> adopted) {
        if (adopted.isEmpty()) return instance;
        Signature returned = ops.structure.onlySignature(instance.resultType(), false);
        if (returned == null) returned = ops.structure.onlySignature(instance.resultType(), true);
        if (returned == null) return instance;
        Signature generic = types.signature()
                .copying(returned)
                .typeParameters(adopted.toArray(types.noParameters))
                .build();
        return types.signature()
                .copying(instance)
                .result(Lazy.of(types.functionOf(generic)))
                .build();
    }

    private void inferFromExpected(Signature generic, Call.Expected expected, InferenceContext context) {
        Type result = generic.resultType();
        InferenceContext around = expected.around();
        if (expected.onlyHint()
                && Arrays.stream(generic.typeParameters).allMatch(parameter -> parameter.defaultType() != null)) return;
        if (!expected.onlyHint()) {
            Type type = around == null ? expected.type() : ops.instantiate(expected.type(), around.withGaps());
            Signature only = ops.structure.onlySignature(type, false);
            // The type parameters of an expected generic function stay abstract, where matching would erase them.
            if (only != null && only.isGeneric())
                type = types.functionOf(ops.signatures.withArguments(only, Type.copyOf(only.typeParameters)));
            context.infer(type, result, Priority.EXPECTED_RESULT);
        }
        InferenceContext hints = inference.begin(generic);
        hints.infer(
                around == null ? expected.type() : ops.instantiate(expected.type(), around.forInnerResult()), result);
        context.expectedMapper =
                hints.hasCandidates() ? hints.copy(slot -> !slot.isEmpty()).fixing() : null;
    }

    /** The arguments from a position on, as the tuple that a rest parameter receives. */
    public Type gather(
            List<? extends Argument> arguments, int from, Type rest, @Nullable InferenceContext context, int skips) {
        boolean keepsLiterals = ops.generics.isConstVariable(rest);
        Type lastSpread = from >= arguments.size() - 1 && !arguments.isEmpty()
                ? arguments.get(arguments.size() - 1).spread()
                : null;
        if (lastSpread != null) return mutable(lastSpread);
        List<Type> elements = new ArrayList<>();
        List<Element> roles = new ArrayList<>();
        for (int i = from; i < arguments.size(); i++) {
            Type spread = arguments.get(i).spread();
            roles.add(spread == null ? Element.REQUIRED : Element.VARIADIC);
            if (spread != null) {
                elements.add(spread);
                continue;
            }
            Type expected = expectedIn(rest, i - from, arguments.size() - i);
            Type given = arguments.get(i).check(expected, context, skips);
            elements.add(
                    keepsLiterals || expected.includes(PRIMITIVE | KEYOF)
                            ? ops.widening.regularLiterals(given)
                            : ops.widening.literalsUnlessExpected(given, expected));
        }
        boolean readonly = keepsLiterals && !ops.constraints.baseOrSelf(rest).some(ops.tuples::isMutableArrayOrTuple);
        return ops.tuples.tuple(TupleShape.of(roles, readonly), elements.toArray(types.none));
    }

    private Type expectedIn(Type rest, int position, int fromEnd) {
        return ops.unions.map(
                rest,
                member -> Tuples.isTuple(member)
                        ? ops.tuples.expectedAt((ReferenceType) member, position, fromEnd, true)
                        : ops.indexed.of(member, types.numberLiteral(position + ops.tuples.firstIndex())),
                Unions.Reduction.NONE,
                null);
    }

    private Type mutable(Type sequences) {
        return ops.unions.map(
                sequences,
                sequence -> sequence.is(ANY) || ops.tuples.isMutableArrayOrTuple(ops.constraints.baseOrSelf(sequence))
                        ? sequence
                        : ops.tuples.tuple(TupleShape.of(List.of(Element.VARIADIC), false), new Type[] {sequence}));
    }
}
