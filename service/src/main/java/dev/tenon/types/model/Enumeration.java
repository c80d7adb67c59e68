package dev.tenon.types.model;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An enum's declaration. */
public final class Enumeration {
    public final Site site;
    /** What the members of a rich enum are, as objects. */
    public final @Nullable Lazy<Type> memberShape;

    /** Whether it is a TypeScript const enum, for which no other enum can stand. */
    public final boolean inlined;

    private final Supplier<Type> type;

    /** The supplier gives the enum as a type: the union of its members, best under {@link #alias}. */
    public Enumeration(Site site, Supplier<Type> type, @Nullable Lazy<Type> memberShape) {
        this(site, type, memberShape, false);
    }

    public Enumeration(Site site, Supplier<Type> type, @Nullable Lazy<Type> memberShape, boolean inlined) {
        this.inlined = inlined;
        this.site = site;
        this.type = type;
        this.memberShape = memberShape;
    }

    public Type type() {
        return type.get();
    }

    public Alias alias() {
        return new Alias.Declared(site, new TypeParameter[0], type).ofBody();
    }
}
