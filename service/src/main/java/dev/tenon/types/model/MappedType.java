package dev.tenon.types.model;

import org.jspecify.annotations.Nullable;

/** {@code { [K in Keys as Name]: Template }}, with what its scope stands for. */
public final class MappedType extends ObjectType {
    /** What a mapped type does to {@code ?} or {@code readonly}. */
    public enum Change {
        KEEP,
        ADD,
        REMOVE
    }

    /**
     * A mapped type as it is written.
     *
     * @param parameter its constraint is the keys
     * @param keyofOperand {@code T}, where the keys are written as {@code keyof T}
     * @param template without the {@code undefined} that {@code ?} adds
     */
    public record Declared(
            Site site,
            TypeParameter[] scope,
            TypeParameter parameter,
            @Nullable Lazy<Type> keyofOperand,
            @Nullable Lazy<Type> name,
            Lazy<Type> template,
            Change optional,
            Change readonly) {
        @Override
        public boolean equals(@Nullable Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return site.hashCode();
        }
    }

    public final Declared declared;
    /** The key variable of this instantiation. */
    public final TypeParameter parameter;
    /** From the declaration's scope and key variable to this instantiation's. Null for the declaration itself. */
    public final @Nullable Mapper mapper;

    MappedType(
            int id,
            Declared declared,
            Type[] arguments,
            TypeParameter parameter,
            @Nullable Mapper mapper,
            @Nullable Alias alias) {
        super(id, 0, alias, declared.site(), arguments);
        this.declared = declared;
        this.parameter = parameter;
        this.mapper = mapper;
    }

    public Type[] scopeArguments() {
        return identifyingArguments;
    }
}
