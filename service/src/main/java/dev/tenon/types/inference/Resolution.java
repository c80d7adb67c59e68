package dev.tenon.types.inference;

import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of resolving a call. If no signature was chosen, the first list that is not empty says why.
 *
 * @param chosen the overload that fits, instantiated
 * @param refusals the overloads that take this many arguments but not these, in the order tried
 * @param wrongArity a generic overload whose rest parameter, once instantiated, takes another number of arguments
 * @param wrongTypeArguments an overload whose constraints the written type arguments do not meet
 */
public record Resolution(
        @Nullable Signature chosen,
        List<Refusal> refusals,
        @Nullable Signature wrongArity,
        @Nullable Signature wrongTypeArguments) {
    /**
     * The first argument that does not fit a signature.
     *
     * @param position {@link #RECEIVER} for {@code this}
     * @param asRest whether all the arguments from there on were compared as one tuple
     */
    public record Refusal(Signature signature, int position, boolean asRest, Type given, Type wanted) {
        public static final int RECEIVER = -1;
    }
}
