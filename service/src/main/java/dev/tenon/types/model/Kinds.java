package dev.tenon.types.model;

/** Sets of {@link TypeKind}s as bit masks, for {@link Type#is}. */
public final class Kinds {
    public static final long ANY = 1;
    public static final long UNKNOWN = 1L << 1;
    public static final long NEVER = 1L << 2;
    public static final long UNDEFINED = 1L << 3;
    public static final long NULL = 1L << 4;
    public static final long VOID = 1L << 5;
    public static final long STRING = 1L << 6;
    public static final long NUMBER = 1L << 7;
    public static final long INTEGER = 1L << 8;
    public static final long BIGINT = 1L << 9;
    public static final long SYMBOL = 1L << 10;
    public static final long STRING_LITERAL = 1L << 11;
    public static final long NUMBER_LITERAL = 1L << 12;
    public static final long BIGINT_LITERAL = 1L << 13;
    public static final long BOOLEAN_LITERAL = 1L << 14;
    public static final long UNIQUE_SYMBOL = 1L << 15;
    public static final long COMPUTED_ENUM = 1L << 16;
    public static final long RICH_ENUM = 1L << 17;
    public static final long OPAQUE = 1L << 18;
    public static final long NON_PRIMITIVE = 1L << 19;
    public static final long TYPE_PARAMETER = 1L << 20;
    public static final long OBJECT = 1L << 21;
    public static final long KEYOF = 1L << 22;
    public static final long INDEXED = 1L << 23;
    public static final long CONDITIONAL = 1L << 24;
    public static final long SUBSTITUTION = 1L << 25;
    public static final long TEMPLATE = 1L << 26;
    public static final long STRING_MAPPING = 1L << 27;
    public static final long UNION = 1L << 28;
    public static final long INTERSECTION = 1L << 29;

    public static final long TOP = ANY | UNKNOWN;
    public static final long NULLISH = UNDEFINED | NULL;
    public static final long VOID_LIKE = UNDEFINED | VOID;
    public static final long LITERAL = STRING_LITERAL | NUMBER_LITERAL | BIGINT_LITERAL | BOOLEAN_LITERAL;
    public static final long UNIT = LITERAL | UNIQUE_SYMBOL | COMPUTED_ENUM | RICH_ENUM | NULLISH;
    public static final long STRING_LIKE = STRING | STRING_LITERAL | TEMPLATE | STRING_MAPPING;
    public static final long NUMBER_LIKE = NUMBER | INTEGER | NUMBER_LITERAL | COMPUTED_ENUM;
    public static final long BIGINT_LIKE = BIGINT | BIGINT_LITERAL;
    public static final long SYMBOL_LIKE = SYMBOL | UNIQUE_SYMBOL;
    public static final long PROPERTY_NAME = STRING_LITERAL | NUMBER_LITERAL | UNIQUE_SYMBOL;
    public static final long PRIMITIVE =
            STRING_LIKE | NUMBER_LIKE | BIGINT_LIKE | SYMBOL_LIKE | BOOLEAN_LITERAL | NULLISH | VOID | OPAQUE;
    public static final long COMPOSITE = UNION | INTERSECTION;
    public static final long STRUCTURED = OBJECT | COMPOSITE;
    public static final long TYPE_VARIABLE = TYPE_PARAMETER | INDEXED;
    public static final long ABSTRACT_VALUE = TYPE_VARIABLE | CONDITIONAL | SUBSTITUTION;
    public static final long ABSTRACT = ABSTRACT_VALUE | KEYOF | TEMPLATE | STRING_MAPPING;

    private Kinds() {}
}
