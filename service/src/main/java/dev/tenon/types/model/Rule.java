package dev.tenon.types.model;

/** The checks that an option turns on. What a language fixes is in its {@link Dialect}. */
public enum Rule {
    /** {@code null} and {@code undefined} fit only themselves. */
    STRICT_NULLS,
    /** Parameters are contravariant. Without it they may fit either way. */
    STRICT_PARAMETERS,
    /** An absent optional property differs from one that holds {@code undefined}. */
    EXACT_OPTIONALS
}
