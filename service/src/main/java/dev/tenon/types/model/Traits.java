package dev.tenon.types.model;

/** Facts about how a type came to be, as bits for {@link Type#has}. */
public final class Traits {
    /** It may mention a type parameter, so instantiating it may change it. */
    public static final int VARIABLE = 1;
    /** It holds a placeholder for something not yet checked, so nothing may be inferred from it. */
    public static final int NON_INFERRABLE = 1 << 1;
    /** It holds an object or array literal that has not been widened. */
    public static final int UNWIDENED = 1 << 2;
    /** The type of an object literal or table constructor, before widening. */
    public static final int OBJECT_LITERAL = 1 << 3;
    /** An object literal written in place, which may have no excess property. */
    public static final int FRESH = 1 << 4;

    public static final int ARRAY_LITERAL = 1 << 5;
    /** All its properties are taken to be known, so it can fit an index signature. */
    public static final int CLOSED = 1 << 6;
    /** Written as an object or function type. */
    public static final int TYPE_LITERAL = 1 << 7;
    /** The type of a class as a value. */
    public static final int CLASS_OBJECT = 1 << 8;
    /** The type of an enum as a value. */
    public static final int ENUM_OBJECT = 1 << 9;
    /** The type of a namespace or module as a value. */
    public static final int NAMESPACE = 1 << 10;
    /** Implied by a destructuring pattern. */
    public static final int PATTERN = 1 << 11;
    /** It may have any other key too: a Lua table that started empty, or a pattern with computed keys. */
    public static final int OPEN = 1 << 12;
    /** The type of a declared function or method, or of a function expression. */
    public static final int FUNCTION = 1 << 13;
    /** Made by a spread. */
    public static final int SPREAD = 1 << 14;
    /** The attributes of a JSX element. One with a hyphen in its name may be given to any component. */
    public static final int ATTRIBUTES = 1 << 15;

    /** What a type takes over from its parts. */
    public static final int INHERITED = VARIABLE | NON_INFERRABLE | UNWIDENED;

    private Traits() {}

    public static int inheritedFrom(Type[] parts) {
        int traits = 0;
        for (Type part : parts) traits |= part.traits;
        return traits & INHERITED;
    }
}
