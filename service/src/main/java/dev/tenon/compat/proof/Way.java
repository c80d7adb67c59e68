package dev.tenon.compat.proof;

/** How a consumer gets from a type to a part of it. */
public enum Way {
    NAMESPACE_MEMBER,
    PROPERTY,
    WRITE,
    IMPLEMENTATION,
    PARAMETER,
    CONSTRUCTOR,
    RESULT,
    LISTED_RESULT,
    ELEMENT,
    /** A value under an index signature. */
    ENTRY,
    TYPE_ARGUMENT,
    CONSTRAINT,
    DEFAULT_ARGUMENT,
    /** Through a conditional, mapped or indexed type, which no value leads through. */
    COMPUTATION
}
