package dev.tenon.types.inference;

import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Signatures;
import dev.tenon.types.operator.Tuples;
import dev.tenon.types.relation.Relation;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Finds type arguments. */
public final class Inference {
    public final CallResolver calls;

    final Operators ops;
    final Relation relation;
    final Chooser chooser;
    final ReverseMapper reverseMapper;

    public Inference(Operators ops, Relation relation) {
        this.ops = ops;
        this.relation = relation;
        this.chooser = new Chooser(ops, relation);
        this.reverseMapper = new ReverseMapper(this, ops);
        this.calls = new CallResolver(this, ops, relation);
    }

    /** Starts to infer the type arguments of a call. */
    public InferenceContext begin(Signature signature) {
        return new InferenceContext(this, slotsFor(signature.typeParameters), signature, relation::isAssignable);
    }

    private static Candidates[] slotsFor(TypeParameter[] parameters) {
        Candidates[] slots = new Candidates[parameters.length];
        Arrays.setAll(slots, i -> new Candidates(parameters[i]));
        return slots;
    }

    /** See {@link dev.tenon.types.operator.Judge#inferMatch}. */
    public Mapper match(TypeParameter[] inferred, @Nullable Type check, Type bound, @Nullable Mapper outer) {
        InferenceContext context = new InferenceContext(this, slotsFor(inferred), null, relation::isAssignable);
        context.outer = outer;
        if (check != null) context.infer(check, bound, Priority.EXACT);
        return context.tentative();
    }

    /**
     * Instantiates a generic signature so that it comes as near as it can to the model.
     *
     * @param around the call in whose argument this happens, if any. The model's parameters then fix its type arguments.
     */
    public Signature fit(
            Signature generic, Signature model, @Nullable InferenceContext around, BiPredicate<Type, Type> fits) {
        InferenceContext context = new InferenceContext(this, slotsFor(generic.typeParameters), generic, fits);
        Signature source = model;
        if (around != null) {
            source = ops.signatures.instantiate(
                    model,
                    ops.signatures.openRest(model) instanceof TypeParameter ? around.tentative() : around.fixing());
        }
        forEachParameter(source, generic, context::infer);
        if (around == null)
            forResults(model, generic, (given, wanted) -> context.infer(given, wanted, Priority.EXPECTED_RESULT));
        return ops.signatures.withArguments(generic, context.arguments());
    }

    /**
     * Lets a generic function that is passed as an argument stay generic: its type parameters become candidates, and the
     * call's result takes them over. False if that would clash with what was found already.
     */
    public boolean adopt(InferenceContext context, Signature generic, Signature model) {
        if (Arrays.stream(context.slots).noneMatch(Candidates::isEmpty)) return false;
        Signature own = context.adopted.contains(generic.typeParameters[0])
                ? ops.signatures.instantiate(generic, parameter -> parameter)
                : generic;
        Signature opened = ops.signatures.withArguments(own, Type.copyOf(own.typeParameters));
        Candidates[] found = Arrays.stream(context.slots)
                .map(slot -> new Candidates(slot.variable))
                .toArray(Candidates[]::new);
        forEachParameter(
                opened,
                model,
                (given, wanted) -> new Matcher(this, found, wanted, Priority.DIRECT).matchFlipped(given, wanted));
        if (Arrays.stream(found).allMatch(Candidates::isEmpty)) return false;
        forResults(
                opened,
                model,
                (given, wanted) -> new Matcher(this, found, wanted, Priority.DIRECT).match(given, wanted));
        for (int i = 0; i < found.length; i++) if (!found[i].isEmpty() && !context.slots[i].isEmpty()) return false;
        for (int i = 0; i < found.length; i++) if (!found[i].isEmpty()) context.slots[i] = found[i];
        Collections.addAll(context.adopted, own.typeParameters);
        return true;
    }

    /** Pairs the parameters of two signatures. What the target takes as a rest parameter is paired with a tuple. */
    void forEachParameter(Signature source, Signature target, BiConsumer<Type, Type> action) {
        Signatures positions = ops.signatures;
        Type targetRest = positions.openRest(target);
        int fixed = positions.count(target) - (targetRest == null ? 0 : 1);
        int count = positions.isOpen(source) ? fixed : Math.min(positions.count(source), fixed);
        if (source.receiver != null && target.receiver != null)
            action.accept(source.receiver.get(), target.receiver.get());
        for (int i = 0; i < count; i++) action.accept(positions.typeAt(source, i), positions.typeAt(target, i));
        if (targetRest != null) {
            boolean readonly = ops.generics.isConstVariable(targetRest)
                    && !ops.constraints.baseOrSelf(targetRest).some(ops.tuples::isMutableArrayOrTuple);
            action.accept(positions.restFrom(source, count, readonly), targetRest);
        }
    }

    void forResults(Signature source, Signature target, BiConsumer<Type, Type> action) {
        TypePredicate wanted = target.typePredicate();
        TypePredicate given = wanted == null ? null : source.typePredicate();
        if (wanted != null
                && given != null
                && given.isSameKindAs(wanted)
                && given.type() != null
                && wanted.type() != null) {
            action.accept(given.type(), wanted.type());
            return;
        }
        Type result = target.resultType();
        if (!result.has(Traits.VARIABLE)) return;
        Type givenResult = source.resultType();
        if (!ops.types.dialect.functions().giveValueLists()
                || (!result.some(Tuples::isValueList) && !givenResult.some(Tuples::isValueList))) {
            action.accept(givenResult, result);
            return;
        }
        for (int i = 0; i < Tuples.resultCount(result); i++)
            action.accept(ops.tuples.resultAt(givenResult, i), ops.tuples.resultAt(result, i));
    }
}
