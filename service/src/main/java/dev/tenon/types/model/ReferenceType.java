package dev.tenon.types.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A class instance, an interface, an array or a tuple. Its site is its blueprint's. */
public final class ReferenceType extends ObjectType {
    /**
     * A reference whose arguments resolve on first use, so that an alias can recurse through it.
     *
     * @param scope the type parameters that the written arguments may mention
     */
    public record Deferred(Site site, TypeParameter[] scope, Lazy<Type[]> written) {
        @Override
        public boolean equals(@Nullable Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return site.hashCode();
        }
    }

    public final Blueprint blueprint;
    public final @Nullable Deferred deferred;
    /** What {@code this} means in its members, where that is not the reference itself. */
    public final @Nullable Type thisArgument;

    private final @Nullable Lazy<Type[]> lateArguments;

    ReferenceType(int id, int traits, Blueprint blueprint, Type[] arguments, @Nullable Type thisArgument) {
        super(
                id,
                thisArgument == null ? traits : traits | (thisArgument.traits & Traits.VARIABLE),
                null,
                blueprint.site,
                arguments);
        this.blueprint = blueprint;
        this.thisArgument = thisArgument;
        this.deferred = null;
        this.lateArguments = null;
    }

    ReferenceType(
            int id,
            Blueprint blueprint,
            Deferred deferred,
            Type[] scopeArguments,
            Lazy<Type[]> arguments,
            @Nullable Alias alias) {
        super(id, 0, alias, blueprint.site, scopeArguments);
        this.blueprint = blueprint;
        this.thisArgument = null;
        this.deferred = deferred;
        this.lateArguments = arguments;
    }

    /** One for each of the blueprint's parameters. */
    public Type[] arguments() {
        return lateArguments == null ? identifyingArguments : lateArguments.get();
    }

    /** For a deferred reference, what its scope stands for. */
    public Type[] scopeArguments() {
        return identifyingArguments;
    }

    public boolean isTuple() {
        return blueprint.tuple != null;
    }

    public TupleShape shape() {
        return Objects.requireNonNull(blueprint.tuple);
    }
}
