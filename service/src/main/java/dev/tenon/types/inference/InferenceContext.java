package dev.tenon.types.inference;

import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The type arguments of one generic call or one {@code infer} match, while they are being found. */
public final class InferenceContext {
    /** The signature that is being called, or null for a conditional type. */
    public final @Nullable Signature signature;
    /** What the expected result says of the type parameters, which keeps literal arguments from widening. */
    public @Nullable Mapper expectedMapper;
    /** Type parameters of generic functions that were passed as arguments, and that the result takes over. */
    public final List<TypeParameter> adopted = new ArrayList<>(0);
    /** Parts of an argument that are checked already. They give their candidates before any type argument is fixed. */
    public final List<Runnable> checkedParts = new ArrayList<>(0);
    /** Whether an argument was put off because it is a generic function. */
    public boolean skippedGenericFunction;

    final Inference inference;
    final Candidates[] slots;
    final BiPredicate<Type, Type> fits;
    /** What the type parameters of enclosing declarations stand for, in constraints. */
    @Nullable
    Mapper outer;
    /** Whether a type parameter with no candidate is left as a placeholder, instead of taking its default. */
    boolean leavesGaps;

    /** See {@link Call#uninferred}. */
    @Nullable
    Type uninferred;

    private @Nullable Mapper resultMapper;

    InferenceContext(
            Inference inference, Candidates[] slots, @Nullable Signature signature, BiPredicate<Type, Type> fits) {
        this.inference = inference;
        this.slots = slots;
        this.signature = signature;
        this.fits = fits;
    }

    /** Gathers candidates by matching the type of a value against the type of its place. */
    public void infer(Type source, Type target) {
        infer(source, target, Priority.DIRECT);
    }

    public void infer(Type source, Type target, int priority) {
        if (target.has(Traits.VARIABLE)) new Matcher(inference, slots, target, priority).match(source, target);
    }

    /** Gives the type arguments as they stand, and fixes each one that it is asked for. */
    public Mapper fixing() {
        return parameter -> {
            int position = positionOf(parameter);
            if (position < 0) return parameter;
            if (!slots[position].fixed) {
                List<Runnable> parts = List.copyOf(checkedParts);
                checkedParts.clear();
                parts.forEach(Runnable::run);
                forgetChoices(slots);
                slots[position].fixed = true;
            }
            return inference.chooser.choose(this, position);
        };
    }

    /** Gives the type arguments as they stand. They may still change. */
    public Mapper tentative() {
        return parameter -> {
            int position = positionOf(parameter);
            return position < 0 ? parameter : inference.chooser.choose(this, position);
        };
    }

    public Type[] arguments() {
        Type[] all = new Type[slots.length];
        Arrays.setAll(all, i -> inference.chooser.choose(this, i));
        return all;
    }

    public boolean hasCandidates() {
        for (Candidates slot : slots) if (!slot.isEmpty()) return true;
        return false;
    }

    /** Whether instantiating through this could say more than the constraints do. */
    public boolean hasCandidatesOrDefaults() {
        for (Candidates slot : slots)
            if (!slot.isEmpty() || ((TypeParameter) slot.variable).defaultType() != null) return true;
        return false;
    }

    /** The type arguments found so far, with a placeholder that nothing is inferred from for the others. */
    Mapper withGaps() {
        InferenceContext copy = copy(slot -> true);
        copy.leavesGaps = true;
        return copy.fixing();
    }

    /** For a call among this one's arguments: what the expected result says, and then what was found so far. */
    Mapper forInnerResult() {
        if (resultMapper == null) {
            Mapper found = copy(slot -> true).fixing();
            Mapper expected = expectedMapper;
            resultMapper = parameter -> {
                Type type = expected == null ? parameter : expected.map(parameter);
                return type instanceof TypeParameter still ? found.map(still) : type;
            };
        }
        return resultMapper;
    }

    InferenceContext copy(Predicate<Candidates> kept) {
        return new InferenceContext(
                inference,
                Arrays.stream(slots).filter(kept).map(Candidates::copy).toArray(Candidates[]::new),
                signature,
                fits);
    }

    int positionOf(Type variable) {
        for (int i = 0; i < slots.length; i++) if (slots[i].variable == variable) return i;
        return -1;
    }

    static void forgetChoices(Candidates[] slots) {
        for (Candidates slot : slots) if (!slot.fixed) slot.choice = null;
    }
}
