package dev.tenon.luanext.gradual;

import dev.tenon.luanext.annotation.Tag;
import dev.tenon.types.model.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tags of a function or of a function type. The site of its signature holds this. */
public record FunctionFacts(List<Tag.Param> parameters, List<Tag.Return> results, boolean noDiscard) {
    public static @Nullable FunctionFacts of(Signature signature) {
        return signature.site != null && signature.site.declaration instanceof FunctionFacts facts ? facts : null;
    }
}
