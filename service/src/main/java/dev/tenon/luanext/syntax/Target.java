package dev.tenon.luanext.syntax;

/** A version of Lua. It picks the library, and the syntax of plain Lua files. */
public enum Target {
    AUTO("auto"),
    LUA_51("5.1"),
    LUA_52("5.2"),
    LUA_53("5.3"),
    LUA_54("5.4"),
    JIT("jit");

    private final String label;

    Target(String label) {
        this.label = label;
    }

    /** The value of the {@code target} option. */
    public String label() {
        return label;
    }

    boolean hasGoto() {
        return this != LUA_51;
    }

    boolean reservesGoto() {
        return this == LUA_52 || this == LUA_53 || this == LUA_54;
    }

    boolean hasIntegerOperators() {
        return this == AUTO || this == LUA_53 || this == LUA_54;
    }

    boolean hasAttributes() {
        return this == AUTO || this == LUA_54;
    }

    boolean hasJitSyntax() {
        return this == AUTO || this == JIT;
    }

    boolean allowsUnknownEscapes() {
        return this == AUTO || this == LUA_51;
    }
}
