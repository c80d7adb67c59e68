package dev.tenon.types.model;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The declaration of a class, an interface or a form of tuple. A {@link ReferenceType} is one with type arguments. */
public final class Blueprint {
    public final Site site;
    public final boolean isClass;
    /** Those of enclosing declarations first, then its own. */
    public final TypeParameter[] parameters;
    /** How many of the parameters belong to enclosing declarations. */
    public final int outerCount;

    public final @Nullable TupleShape tuple;

    final Lazy<Members> ownMembers;
    final Lazy<List<Type>> bases;

    @Nullable
    TypeParameter thisType;

    @Nullable
    ReferenceType type;

    Blueprint(
            Site site,
            boolean isClass,
            TypeParameter[] parameters,
            int outerCount,
            @Nullable TupleShape tuple,
            Lazy<Members> ownMembers,
            Lazy<List<Type>> bases) {
        this.site = site;
        this.isClass = isClass;
        this.parameters = parameters;
        this.outerCount = outerCount;
        this.tuple = tuple;
        this.ownMembers = ownMembers;
        this.bases = bases;
    }

    /** The type as its own body sees it, with its parameters as arguments. */
    public ReferenceType type() {
        return Objects.requireNonNull(type);
    }

    /** Null where neither it nor a base can mention {@code this}. */
    public @Nullable TypeParameter thisType() {
        return thisType;
    }

    public Members ownMembers() {
        return ownMembers.get();
    }

    public List<Type> bases() {
        return bases.get();
    }

    public boolean isResolvingBases() {
        return bases.isRunning();
    }

    /** Whether its members cannot all be known yet. */
    public boolean isUnfinished() {
        return bases.isRunning() || ownMembers.isRunning();
    }

    /** Whether this is the other, or extends it at any distance. */
    public boolean derivesFrom(Blueprint ancestor) {
        Set<Blueprint> seen = new HashSet<>();
        Deque<Type> pending = new ArrayDeque<>(List.of(type()));
        while (!pending.isEmpty()) {
            Type next = pending.pop();
            if (next instanceof IntersectionType parts) Collections.addAll(pending, parts.members);
            if (!(next instanceof ReferenceType reference)) continue;
            if (reference.blueprint == ancestor) return true;
            if (seen.add(reference.blueprint)) pending.addAll(reference.blueprint.bases());
        }
        return false;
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
