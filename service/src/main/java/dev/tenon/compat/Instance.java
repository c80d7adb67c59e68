package dev.tenon.compat;

import dev.tenon.types.model.Alias;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.operator.Operators;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A named type of the library with its arguments.
 *
 * @param apply gives the same declaration with other arguments
 */
record Instance(Site site, TypeParameter[] parameters, Type[] arguments, Function<Type[], Type> apply) {
    /** Null for a type with no name, or one of the standard library. */
    static @Nullable Instance of(Type type, Operators ops, Scope scope) {
        Alias alias = type.alias;
        if (type instanceof ReferenceType reference
                && !scope.isStandard(type.site)
                && !ops.tuples.isArrayOrTuple(type)) {
            Blueprint blueprint = reference.blueprint;
            return new Instance(
                    blueprint.site,
                    blueprint.parameters,
                    reference.arguments(),
                    given -> ops.types.reference(blueprint, given));
        }
        if (alias == null) return null;
        return new Instance(
                alias.declared().site,
                alias.declared().parameters,
                alias.arguments(),
                given -> given.length == 0 ? type : ops.instantiator.applyAlias(alias.declared(), given, null));
    }

    /** The declarations of this and of its later version, over this one's parameters. */
    Pair declarations(Instance later, Use use, GenericUses generics) {
        return generics.bodies(parameters, apply, later.parameters, later.apply, use);
    }
}
