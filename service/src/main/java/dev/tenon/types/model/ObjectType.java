package dev.tenon.types.model;

import org.jspecify.annotations.Nullable;

/** A type with members, which resolve on first use. */
public abstract sealed class ObjectType extends Type permits ReferenceType, ShapeType, MappedType {
    /** What tells this from other instantiations of the same site. */
    final Type[] identifyingArguments;

    ObjectType(int id, int traits, @Nullable Alias alias, @Nullable Site site, Type[] identifyingArguments) {
        super(
                TypeKind.OBJECT,
                id,
                traits | Traits.inheritedFrom(identifyingArguments),
                alias,
                site,
                fingerprintOf(identifyingArguments));
        this.identifyingArguments = identifyingArguments;
    }
}
