package dev.tenon.types.model;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An abstract type. Its site has its name. */
public final class TypeParameter extends Type {
    public static final int CONST = 1;
    public static final int IN = 1 << 1;
    public static final int OUT = 1 << 2;
    /** The {@code this} type of a class or interface. */
    public static final int THIS = 1 << 3;
    /** An {@code infer} with no {@code extends}, whose constraint follows from where it stands. */
    public static final int IMPLIED_CONSTRAINT = 1 << 4;

    public final int modifiers;
    /** The parameter that this is a copy of, in an instantiated signature or mapped type. */
    public final @Nullable TypeParameter original;

    final Lazy<Optional<Type>> constraint;
    final Lazy<Optional<Type>> fallback;

    TypeParameter(
            int id,
            Site site,
            int modifiers,
            Lazy<Optional<Type>> constraint,
            Lazy<Optional<Type>> fallback,
            @Nullable TypeParameter original) {
        super(TypeKind.TYPE_PARAMETER, id, Traits.VARIABLE, null, site, original == null ? 0 : original.fingerprint);
        this.modifiers = modifiers;
        this.constraint = constraint;
        this.fallback = fallback;
        this.original = original;
    }

    public Site declaredAt() {
        return Objects.requireNonNull(site);
    }

    public String name() {
        return declaredAt().name;
    }

    public boolean hasModifier(int any) {
        return (modifiers & any) != 0;
    }

    /** As written, even if it is circular. */
    public @Nullable Type declaredConstraint() {
        return constraint.get().orElse(null);
    }

    public @Nullable Type defaultType() {
        return fallback.get().orElse(null);
    }
}
