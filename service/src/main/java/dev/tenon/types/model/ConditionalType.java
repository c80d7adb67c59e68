package dev.tenon.types.model;

import org.jspecify.annotations.Nullable;

/** {@code Check extends Bound ? A : B}, while it cannot be decided. */
public final class ConditionalType extends Type {
    /**
     * A conditional type as it is written.
     *
     * @param scope the type parameters that it may mention, not counting its own {@code infer} ones
     * @param wrapped whether both sides are written as plain tuples of one length, as in {@code [T] extends [U]}
     * @param branchesUseCheck whether it distributes and a branch mentions the checked type parameter
     */
    public record Declared(
            Site site,
            TypeParameter[] scope,
            Type check,
            Type bound,
            TypeParameter[] inferred,
            Lazy<Type> whenTrue,
            Lazy<Type> whenFalse,
            boolean wrapped,
            Lazy<Boolean> branchesUseCheck,
            @Nullable Alias alias) {
        public boolean distributes() {
            return check instanceof TypeParameter;
        }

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
    public final Type check;
    public final Type bound;
    /** What the declaration's scope stands for. Null for the declaration itself. */
    public final @Nullable Mapper mapper;
    /** The same, with what could be inferred so far. */
    public final @Nullable Mapper inferringMapper;

    ConditionalType(
            int id,
            Declared declared,
            Type check,
            Type bound,
            @Nullable Mapper mapper,
            @Nullable Mapper inferringMapper,
            @Nullable Alias alias) {
        super(TypeKind.CONDITIONAL, id, Traits.VARIABLE, alias, declared.site(), fingerprintOf(check, bound));
        this.declared = declared;
        this.check = check;
        this.bound = bound;
        this.mapper = mapper;
        this.inferringMapper = inferringMapper;
    }
}
