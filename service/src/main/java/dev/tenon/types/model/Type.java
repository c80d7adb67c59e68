package dev.tenon.types.model;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A type. {@link Types} makes and interns them, so they are compared with {@code ==}. */
public abstract sealed class Type
        permits IntrinsicType,
                LiteralType,
                TypeParameter,
                ObjectType,
                CompositeType,
                KeyofType,
                IndexedType,
                ConditionalType,
                SubstitutionType,
                TemplateType,
                StringMappingType {
    public final TypeKind kind;
    /** Depends on what was checked before, so no output may depend on it. */
    public final int id;

    public final int traits;
    public final @Nullable Alias alias;
    public final @Nullable Site site;

    /** A hash of the structure that, unlike the id, is the same in every run. */
    final int fingerprint;

    @Nullable
    Object @Nullable [] memos;

    private final long bit;

    Type(TypeKind kind, int id, int traits, @Nullable Alias alias, @Nullable Site site, int partsFingerprint) {
        this.kind = kind;
        this.bit = kind.bit;
        this.id = id;
        this.traits = alias == null ? traits : traits | (Traits.inheritedFrom(alias.arguments()) & Traits.VARIABLE);
        this.alias = alias;
        this.site = site;
        this.fingerprint = (partsFingerprint * 31 + (int) bit) * 0x9E3779B1 + (site == null ? 0 : site.hashCode());
    }

    /** Whether the kind is in a set of {@link Kinds}. */
    public final boolean is(long kinds) {
        return (bit & kinds) != 0;
    }

    /** Whether it has any of these {@link Traits}. */
    public final boolean has(int anyTraits) {
        return (traits & anyTraits) != 0;
    }

    /** The kind as a mask. */
    public final long kindBit() {
        return bit;
    }

    /** Whether it, or any part of it as a union or intersection, is of these kinds. */
    public final boolean includes(long kinds) {
        return is(kinds) || (this instanceof CompositeType composite && (composite.kindsWithin & kinds) != 0);
    }

    /** The members of a union; nothing for {@code never}; otherwise the type alone. Do not change the array. */
    public final Type[] alternatives() {
        if (this instanceof UnionType union) return union.members;
        return is(Kinds.NEVER) ? new Type[0] : new Type[] {this};
    }

    /** Whether the test holds for the type, or for some member of it as a union. */
    public final boolean some(Predicate<Type> test) {
        return this instanceof UnionType union ? union.anyMember(test) : test.test(this);
    }

    /** Whether the test holds for the type, or for each member of it as a union. */
    public final boolean every(Predicate<Type> test) {
        return this instanceof UnionType union ? union.allMembers(test) : test.test(this);
    }

    /** The same type without the freshness of a literal expression. */
    public Type regular() {
        return this;
    }

    public final <T> @Nullable T recall(Memo<T> memo) {
        return memos == null ? null : memo.type.cast(memos[memo.slot]);
    }

    /** A copy that can hold any type, whatever the element type of the original. */
    public static Type[] copyOf(Type[] types) {
        return Arrays.copyOf(types, types.length, Type[].class);
    }

    static int fingerprintOf(Type... parts) {
        int sum = 0;
        for (Type part : parts) sum = Integer.rotateLeft(sum, 5) * 31 + part.fingerprint;
        return sum;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public final int hashCode() {
        return id;
    }
}
