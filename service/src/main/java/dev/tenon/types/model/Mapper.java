package dev.tenon.types.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says what type parameters stand for. One that it does not know stands for itself. */
@FunctionalInterface
public interface Mapper {
    Type map(TypeParameter parameter);

    static Mapper of(TypeParameter[] parameters, Type[] arguments) {
        if (parameters.length > 32) {
            // By position, since the caller may still be filling in the arguments.
            Map<TypeParameter, Integer> positions = new HashMap<>();
            for (int i = 0; i < parameters.length; i++) positions.put(parameters[i], i);
            return parameter -> {
                Integer position = positions.get(parameter);
                return position == null ? parameter : arguments[position];
            };
        }
        return parameter -> {
            for (int i = 0; i < parameters.length; i++) if (parameters[i] == parameter) return arguments[i];
            return parameter;
        };
    }

    /** Maps one parameter, and leaves the others to another mapper, if there is one. */
    static Mapper with(TypeParameter one, Type argument, @Nullable Mapper others) {
        return parameter -> parameter == one ? argument : others == null ? parameter : others.map(parameter);
    }
}
