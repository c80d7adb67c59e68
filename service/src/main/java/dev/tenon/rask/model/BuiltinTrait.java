package dev.tenon.rask.model;

/** The traits that a type has by its shape or its methods, without saying so. */
public enum BuiltinTrait {
    EQUAL,
    COMPARABLE,
    HASHABLE,
    CLONEABLE,
    DEBUG,
    DEFAULT,
    DISPLAYABLE,
    ERROR,
    ADD,
    SUB,
    MUL,
    DIV,
    REM,
    NEG,
    NUMERIC,
    INTEGER,
    FLOAT,
    ITERATOR,
    ENCODE,
    DECODE
}
