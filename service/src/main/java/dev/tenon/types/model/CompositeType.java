package dev.tenon.types.model;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A union or an intersection of two or more types. */
public abstract sealed class CompositeType extends Type permits UnionType, IntersectionType {
    public final Type[] members;
    /** The kinds of the members, and of theirs. */
    public final long kindsWithin;

    CompositeType(TypeKind kind, int id, Type[] members, @Nullable Alias alias) {
        super(kind, id, Traits.inheritedFrom(members), alias, null, fingerprintOf(members));
        this.members = members;
        long kinds = 0;
        for (Type member : members) {
            kinds |= member.kindBit() | (member instanceof CompositeType inner ? inner.kindsWithin : 0);
        }
        this.kindsWithin = kinds;
    }

    public final boolean anyMember(Predicate<Type> test) {
        for (Type member : members) if (test.test(member)) return true;
        return false;
    }

    public final boolean allMembers(Predicate<Type> test) {
        for (Type member : members) if (!test.test(member)) return false;
        return true;
    }
}
