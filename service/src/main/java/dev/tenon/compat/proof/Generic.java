package dev.tenon.compat.proof;

import dev.tenon.types.model.Alias;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import org.jspecify.annotations.Nullable;

/** One type argument of a generic type, with the declaration and the parameter that it is given to. */
record Generic(Site site, Type declared, TypeParameter parameter, Type argument) {
    static @Nullable Generic of(Type type, int position) {
        if (position == Move.NOWHERE) return null;
        if (type instanceof ReferenceType reference) {
            Blueprint blueprint = reference.blueprint;
            return position < blueprint.parameters.length
                    ? new Generic(
                            blueprint.site,
                            blueprint.type(),
                            blueprint.parameters[position],
                            reference.arguments()[position])
                    : null;
        }
        Alias alias = type.alias;
        if (alias == null || position >= alias.arguments().length) return null;
        Alias.Declared declared = alias.declared();
        return new Generic(
                declared.site, declared.body.get(), declared.parameters[position], alias.arguments()[position]);
    }

    /** How JavaScript makes one around a value, which {@code %} stands for; null if it is written out as an object. */
    @Nullable
    String constructorCall() {
        return switch (site.name) {
            case "Promise", "PromiseLike" -> "Promise.resolve(%)";
            case "Set", "ReadonlySet" -> "new Set([%])";
            case "Iterable", "ArrayLike" -> "[%]";
            case "Map", "ReadonlyMap" -> parameter.name().equals("V") ? "new Map([[\"key\", %]])" : null;
            default -> null;
        };
    }
}
