package dev.tenon.luanext.gradual;

import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The names that an annotation sees besides those of the workspace.
 *
 * @param self gives the type that {@code self} stands for
 */
record TypeScope(Map<String, Type> names, @Nullable Supplier<Type> self) {
    static final TypeScope EMPTY = new TypeScope(Map.of(), null);

    static TypeScope of(TypeParameter[] parameters, @Nullable Supplier<Type> self) {
        Map<String, Type> names = new HashMap<>(2);
        for (TypeParameter parameter : parameters) names.put(parameter.name(), parameter);
        return new TypeScope(names, self);
    }

    boolean isGeneric() {
        return !names.isEmpty() && names.values().stream().anyMatch(type -> type.has(Traits.VARIABLE));
    }
}
