package dev.tenon.types.model;

/**
 * A type variable in the true branch of a conditional, where more is known of it than its constraint. With
 * {@code unknown} as what is known, it is {@code NoInfer<T>}.
 */
public final class SubstitutionType extends Type {
    public final Type base;
    public final Type known;

    SubstitutionType(int id, Type base, Type known) {
        super(TypeKind.SUBSTITUTION, id, Traits.VARIABLE, null, null, fingerprintOf(base, known));
        this.base = base;
        this.known = known;
    }

    public boolean isNoInfer() {
        return known.is(Kinds.UNKNOWN);
    }
}
