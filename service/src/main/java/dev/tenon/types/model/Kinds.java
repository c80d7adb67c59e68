package dev.tenon.types.model;

/** Sets of {@link TypeKind}s as bit masks, for {@link Type#is}. */
public final class Kinds {
    public static final int ANY = 1;
    public static final int UNKNOWN = 1 << 1;
    public static final int NEVER = 1 << 2;
    public static final int UNDEFINED = 1 << 3;
    public static final int NULL = 1 << 4;
    public static final int VOID = 1 << 5;
    public static final int STRING = 1 << 6;
    public static final int NUMBER = 1 << 7;
    public static final int INTEGER = 1 << 8;
    public static final int BIGINT = 1 << 9;
    public static final int SYMBOL = 1 << 10;
    public static final int STRING_LITERAL = 1 << 11;
    public static final int NUMBER_LITERAL = 1 << 12;
    public static final int BIGINT_LITERAL = 1 << 13;
    public static final int BOOLEAN_LITERAL = 1 << 14;
    public static final int UNIQUE_SYMBOL = 1 << 15;
    public static final int COMPUTED_ENUM = 1 << 16;
    public static final int RICH_ENUM = 1 << 17;
    public static final int OPAQUE = 1 << 18;
    public static final int NON_PRIMITIVE = 1 << 19;
    public static final int TYPE_PARAMETER = 1 << 20;
    public static final int OBJECT = 1 << 21;
    public static final int KEYOF = 1 << 22;
    public static final int INDEXED = 1 << 23;
    public static final int CONDITIONAL = 1 << 24;
    public static final int SUBSTITUTION = 1 << 25;
    public static final int TEMPLATE = 1 << 26;
    public static final int STRING_MAPPING = 1 << 27;
    public static final int UNION = 1 << 28;
    public static final int INTERSECTION = 1 << 29;

    public static final int TOP = ANY | UNKNOWN;
    public static final int NULLISH = UNDEFINED | NULL;
    public static final int VOID_LIKE = UNDEFINED | VOID;
    public static final int LITERAL = STRING_LITERAL | NUMBER_LITERAL | BIGINT_LITERAL | BOOLEAN_LITERAL;
    public static final int UNIT = LITERAL | UNIQUE_SYMBOL | COMPUTED_ENUM | RICH_ENUM | NULLISH;
    public static final int STRING_LIKE = STRING | STRING_LITERAL | TEMPLATE | STRING_MAPPING;
    public static final int NUMBER_LIKE = NUMBER | INTEGER | NUMBER_LITERAL | COMPUTED_ENUM;
    public static final int BIGINT_LIKE = BIGINT | BIGINT_LITERAL;
    public static final int SYMBOL_LIKE = SYMBOL | UNIQUE_SYMBOL;
    public static final int PROPERTY_NAME = STRING_LITERAL | NUMBER_LITERAL | UNIQUE_SYMBOL;
    public static final int PRIMITIVE =
            STRING_LIKE | NUMBER_LIKE | BIGINT_LIKE | SYMBOL_LIKE | BOOLEAN_LITERAL | NULLISH | VOID | OPAQUE;
    public static final int COMPOSITE = UNION | INTERSECTION;
    public static final int STRUCTURED = OBJECT | COMPOSITE;
    public static final int TYPE_VARIABLE = TYPE_PARAMETER | INDEXED;
    public static final int ABSTRACT_VALUE = TYPE_VARIABLE | CONDITIONAL | SUBSTITUTION;
    public static final int ABSTRACT = ABSTRACT_VALUE | KEYOF | TEMPLATE | STRING_MAPPING;

    private Kinds() {}
}
