package dev.tenon.types.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One way to call or construct something. Make one with {@link Types#signature}. */
public final class Signature {
    /** Declared as a method or a class's constructor, whose parameters TypeScript compares both ways. */
    public static final int METHOD = 1;

    public static final int ABSTRACT_CONSTRUCTOR = 1 << 1;
    public static final int PRIVATE = 1 << 2;
    public static final int PROTECTED = 1 << 3;
    /** A parameter is written as a literal type, so this overload is tried before the others. */
    public static final int SPECIALIZED = 1 << 4;

    public static final int CONSTRUCTS = 1 << 5;

    public final int flags;
    /** Shared by all instantiations. */
    public final @Nullable Site site;

    public final TypeParameter[] typeParameters;
    public final @Nullable Lazy<Type> receiver;
    /** A rest parameter comes last, and its type is an array, a tuple or an abstract one of those. */
    public final List<Parameter> parameters;
    /** How many parameters a call must give, not looking into a rest tuple. */
    public final int required;

    public final boolean hasRest;
    public final Lazy<Type> result;
    public final @Nullable Lazy<Optional<TypePredicate>> predicate;
    /** The signature that this is an instantiation of. */
    public final @Nullable Signature original;
    /** From the original's type parameters to this one's types. */
    public final @Nullable Mapper mapper;

    private final int id;

    private Signature(Builder from) {
        this.id = from.id;
        this.flags = from.flags;
        this.site = from.site;
        this.typeParameters = from.typeParameters;
        this.receiver = from.receiver;
        this.parameters = from.parameters;
        this.required = from.required;
        this.hasRest = from.hasRest;
        this.result = from.result;
        this.predicate = from.predicate;
        this.original = from.original;
        this.mapper = from.mapper;
    }

    public boolean has(int anyFlags) {
        return (flags & anyFlags) != 0;
    }

    public boolean isGeneric() {
        return typeParameters.length > 0;
    }

    public Type resultType() {
        return result.get();
    }

    /** The declared type of {@code this}. */
    public @Nullable Type receiverType() {
        return receiver == null ? null : receiver.get();
    }

    public @Nullable TypePredicate typePredicate() {
        return predicate == null ? null : predicate.get().orElse(null);
    }

    /** The number of parameters before the rest one. */
    public int fixedCount() {
        return parameters.size() - (hasRest ? 1 : 0);
    }

    /** The rest parameter's type as declared, or null. */
    public @Nullable Type restType() {
        return hasRest ? parameters.get(parameters.size() - 1).type() : null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return id;
    }

    /** Gathers the parts of one signature. */
    public static final class Builder {
        private final int id;
        private int flags;
        private @Nullable Site site;
        private TypeParameter[] typeParameters;
        private @Nullable Lazy<Type> receiver;
        private List<Parameter> parameters = List.of();
        private int required;
        private boolean hasRest;
        private Lazy<Type> result;
        private @Nullable Lazy<Optional<TypePredicate>> predicate;
        private @Nullable Signature original;
        private @Nullable Mapper mapper;

        Builder(int id, TypeParameter[] none, Lazy<Type> result) {
            this.id = id;
            this.typeParameters = none;
            this.result = result;
        }

        public Builder copying(Signature from) {
            original = from.original;
            mapper = from.mapper;
            return flags(from.flags)
                    .site(from.site)
                    .typeParameters(from.typeParameters)
                    .receiver(from.receiver)
                    .parameters(from.parameters, from.required, from.hasRest)
                    .result(from.result)
                    .predicate(from.predicate);
        }

        public Builder flags(int value) {
            flags = value;
            return this;
        }

        public Builder site(@Nullable Site value) {
            site = value;
            return this;
        }

        public Builder typeParameters(TypeParameter[] value) {
            typeParameters = value;
            return this;
        }

        public Builder receiver(@Nullable Lazy<Type> value) {
            receiver = value;
            return this;
        }

        public Builder parameters(List<Parameter> all, int requiredCount, boolean lastIsRest) {
            parameters = all;
            required = requiredCount;
            hasRest = lastIsRest;
            return this;
        }

        public Builder result(Lazy<Type> value) {
            result = value;
            return this;
        }

        public Builder predicate(@Nullable Lazy<Optional<TypePredicate>> value) {
            predicate = value;
            return this;
        }

        public Builder instantiationOf(Signature from, Mapper through) {
            original = from;
            mapper = through;
            return this;
        }

        public Signature build() {
            return new Signature(this);
        }
    }
}
