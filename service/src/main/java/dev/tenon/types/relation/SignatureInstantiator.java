package dev.tenon.types.relation;

import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import java.util.function.BiPredicate;

/** What the relation must ask of inference, which is built on top of it. */
@FunctionalInterface
public interface SignatureInstantiator {
    /** Instantiates a generic signature so that it comes as near as it can to the model. */
    Signature fit(Signature generic, Signature model, BiPredicate<Type, Type> fits);
}
