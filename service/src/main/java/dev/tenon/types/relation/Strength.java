package dev.tenon.types.relation;

/** How closely two types must match, from the strictest. */
public enum Strength {
    IDENTICAL(0),
    /** Decides which members a union can do without. */
    STRICT_SUBTYPE(1),
    /** Decides between overloads and between candidates for a type argument. {@code any} fits nothing here. */
    SUBTYPE(2),
    ASSIGNABLE(3),
    /** The two may share a value, as a cast or an equality test needs. */
    COMPARABLE(4);

    final int code;

    Strength(int code) {
        this.code = code;
    }

    boolean isSubtyping() {
        return this == SUBTYPE || this == STRICT_SUBTYPE;
    }

    boolean isLenient() {
        return this == ASSIGNABLE || this == COMPARABLE;
    }
}
