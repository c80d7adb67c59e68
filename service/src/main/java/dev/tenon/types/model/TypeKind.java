package dev.tenon.types.model;

/** The kinds of type, in the order that they take in a union. */
public enum TypeKind {
    /** TypeScript's {@code any}, LuaNext's {@code unknown}, and the error type. */
    ANY(Kinds.ANY),
    /** TypeScript's {@code unknown}. */
    UNKNOWN(Kinds.UNKNOWN),
    NEVER(Kinds.NEVER),
    /** Also LuaNext's {@code nil}. */
    UNDEFINED(Kinds.UNDEFINED),
    NULL(Kinds.NULL),
    VOID(Kinds.VOID),
    STRING(Kinds.STRING),
    NUMBER(Kinds.NUMBER),
    INTEGER(Kinds.INTEGER),
    BIGINT(Kinds.BIGINT),
    SYMBOL(Kinds.SYMBOL),
    STRING_LITERAL(Kinds.STRING_LITERAL),
    NUMBER_LITERAL(Kinds.NUMBER_LITERAL),
    BIGINT_LITERAL(Kinds.BIGINT_LITERAL),
    BOOLEAN_LITERAL(Kinds.BOOLEAN_LITERAL),
    UNIQUE_SYMBOL(Kinds.UNIQUE_SYMBOL),
    /** An enum member whose number is not known. */
    COMPUTED_ENUM(Kinds.COMPUTED_ENUM),
    /** An enum member that is an object. */
    RICH_ENUM(Kinds.RICH_ENUM),
    /** A named primitive that fits only itself, such as {@code coroutine}. */
    OPAQUE(Kinds.OPAQUE),
    /** TypeScript's {@code object} and LuaNext's {@code table}. */
    NON_PRIMITIVE(Kinds.NON_PRIMITIVE),
    TYPE_PARAMETER(Kinds.TYPE_PARAMETER),
    OBJECT(Kinds.OBJECT),
    KEYOF(Kinds.KEYOF),
    INDEXED(Kinds.INDEXED),
    CONDITIONAL(Kinds.CONDITIONAL),
    SUBSTITUTION(Kinds.SUBSTITUTION),
    TEMPLATE(Kinds.TEMPLATE),
    STRING_MAPPING(Kinds.STRING_MAPPING),
    UNION(Kinds.UNION),
    INTERSECTION(Kinds.INTERSECTION);

    final long bit;

    TypeKind(long bit) {
        this.bit = bit;
    }
}
