package dev.tenon.typescript.binding;

/** The bits of {@link Symbol#meanings}: what a symbol's declarations declare. */
public final class Meaning {
    /** A {@code var} or a parameter. */
    public static final int FUNCTION_VARIABLE = 1;

    public static final int BLOCK_VARIABLE = 1 << 1;
    public static final int PROPERTY = 1 << 2;
    public static final int ENUM_MEMBER = 1 << 3;
    public static final int FUNCTION = 1 << 4;
    public static final int CLASS = 1 << 5;
    public static final int INTERFACE = 1 << 6;
    public static final int CONST_ENUM = 1 << 7;
    public static final int REGULAR_ENUM = 1 << 8;
    /** A module, or a namespace that holds a value. */
    public static final int VALUE_MODULE = 1 << 9;
    /** A namespace that holds only types. */
    public static final int TYPE_MODULE = 1 << 10;

    public static final int METHOD = 1 << 11;
    public static final int GETTER = 1 << 12;
    public static final int SETTER = 1 << 13;
    public static final int TYPE_PARAMETER = 1 << 14;
    public static final int TYPE_ALIAS = 1 << 15;
    /** An import, or an export of something declared elsewhere. */
    public static final int ALIAS = 1 << 16;

    /** A JavaScript function that makes instances. It is also the {@link #INTERFACE} of what it assigns to {@code this}. */
    public static final int CONSTRUCTOR_FUNCTION = 1 << 17;

    public static final int VARIABLE = FUNCTION_VARIABLE | BLOCK_VARIABLE;
    public static final int ENUM = CONST_ENUM | REGULAR_ENUM;
    public static final int ACCESSOR = GETTER | SETTER;
    public static final int MODULE = VALUE_MODULE | TYPE_MODULE;
    public static final int VALUE =
            VARIABLE | PROPERTY | ENUM_MEMBER | FUNCTION | CLASS | ENUM | VALUE_MODULE | METHOD | ACCESSOR;
    public static final int TYPE = CLASS | INTERFACE | ENUM | ENUM_MEMBER | TYPE_PARAMETER | TYPE_ALIAS;
    public static final int NAMESPACE = MODULE | ENUM;
    public static final int ANY = VALUE | TYPE | NAMESPACE;

    private Meaning() {}

    /** The meanings that a name may not already have when it gains these. */
    public static int excludedBy(int meanings) {
        int excluded = 0;
        for (int rest = meanings; rest != 0; rest &= rest - 1) excluded |= excludedByOne(Integer.lowestOneBit(rest));
        return excluded;
    }

    private static int excludedByOne(int meaning) {
        return switch (meaning) {
            case FUNCTION_VARIABLE -> VALUE & ~FUNCTION_VARIABLE;
            case BLOCK_VARIABLE -> VALUE;
            case ENUM_MEMBER -> VALUE | TYPE;
            case FUNCTION -> VALUE & ~(FUNCTION | VALUE_MODULE | CLASS);
            case CLASS -> (VALUE | TYPE) & ~(VALUE_MODULE | INTERFACE | FUNCTION);
            case INTERFACE -> TYPE & ~(INTERFACE | CLASS);
            case CONST_ENUM -> (VALUE | TYPE) & ~CONST_ENUM;
            case REGULAR_ENUM -> (VALUE | TYPE) & ~(REGULAR_ENUM | VALUE_MODULE);
            case VALUE_MODULE -> VALUE & ~(FUNCTION | CLASS | REGULAR_ENUM | VALUE_MODULE);
            case METHOD -> VALUE & ~METHOD;
            case GETTER -> VALUE & ~SETTER;
            case SETTER -> VALUE & ~GETTER;
            case TYPE_PARAMETER -> TYPE & ~TYPE_PARAMETER;
            case TYPE_ALIAS -> TYPE;
            case ALIAS -> ALIAS;
            default -> 0;
        };
    }
}
