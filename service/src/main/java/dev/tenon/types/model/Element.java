package dev.tenon.types.model;

/** The role of one position in a tuple. */
public enum Element {
    REQUIRED,
    OPTIONAL,
    /** Any number of values. Its type argument is the type of each. */
    REST,
    /** A spread of a type that is still abstract. Its type argument is that array or tuple type. */
    VARIADIC;

    public boolean isFixed() {
        return this == REQUIRED || this == OPTIONAL;
    }
}
