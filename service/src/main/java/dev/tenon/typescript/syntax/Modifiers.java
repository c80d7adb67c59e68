package dev.tenon.typescript.syntax;

/** The bits of {@link Node#modifiers}: modifier keywords, and the marks that act like them. */
public final class Modifiers {
    public static final int EXPORT = 1;
    public static final int DEFAULT = 1 << 1;
    public static final int DECLARE = 1 << 2;
    public static final int PUBLIC = 1 << 3;
    public static final int PROTECTED = 1 << 4;
    public static final int PRIVATE = 1 << 5;
    public static final int STATIC = 1 << 6;
    public static final int ABSTRACT = 1 << 7;
    public static final int OVERRIDE = 1 << 8;
    public static final int READONLY = 1 << 9;
    public static final int ACCESSOR = 1 << 10;
    public static final int ASYNC = 1 << 11;
    public static final int CONST = 1 << 12;
    public static final int IN = 1 << 13;
    public static final int OUT = 1 << 14;
    /** A {@code ?} on a member, parameter or tuple element. */
    public static final int OPTIONAL = 1 << 15;
    /** A {@code ...} on a parameter, binding element or tuple element. */
    public static final int REST = 1 << 16;
    /** A {@code !} after the name of a variable or property. */
    public static final int DEFINITE = 1 << 17;
    /** A {@code *} on a function or method. */
    public static final int GENERATOR = 1 << 18;
    /** On every node in a declaration file, and in or under a {@code declare}. */
    public static final int AMBIENT = 1 << 19;

    public static final int ACCESSIBILITY = PUBLIC | PROTECTED | PRIVATE;
    public static final int PARAMETER_PROPERTY = ACCESSIBILITY | READONLY | OVERRIDE;

    private Modifiers() {}
}
