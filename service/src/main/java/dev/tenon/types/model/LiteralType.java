package dev.tenon.types.model;

import org.jspecify.annotations.Nullable;

/** A type with one value: a literal, an enum member or a unique symbol. */
public final class LiteralType extends Type {
    /**
     * A String, Boolean, BigInteger or Double; a Long for a LuaNext integer. For a unique symbol, the name of the
     * property that it stands for. For an enum member with no known value, its name.
     */
    public final Object value;
    /** The enum that it is a member of. Its {@link #site} then has the member's name. */
    public final @Nullable Enumeration enumeration;

    @Nullable
    LiteralType fresh;

    private final @Nullable LiteralType regular;

    LiteralType(
            TypeKind kind,
            int id,
            Object value,
            @Nullable Site site,
            @Nullable Enumeration enumeration,
            @Nullable LiteralType regular) {
        super(kind, id, 0, null, site, value.hashCode());
        this.value = value;
        this.enumeration = enumeration;
        this.regular = regular;
    }

    /** Whether it is the type of a literal expression, which widens when it is stored. */
    public boolean isFresh() {
        return regular != null;
    }

    @Override
    public LiteralType regular() {
        return regular == null ? this : regular;
    }

    public double number() {
        return ((Number) value).doubleValue();
    }

    /** The value as a template would show it, which is also the name of the property that it selects. */
    public String text() {
        return value instanceof Double number ? Numerals.format(number) : value.toString();
    }
}
