package dev.tenon.luanext.syntax;

import dev.tenon.diagnostic.Code;

/** The codes that only LuaNext and plain Lua report. */
public enum LuaCode implements Code {
    POSSIBLY_NIL,
    IMPLICIT_UNKNOWN,
    EXPLICIT_UNKNOWN,
    NAMING,
    FINAL_VIOLATION,
    INVALID_OPERATOR,
    INVALID_GOTO,
    INVALID_VARARG,
    INVALID_RETHROW,
    CIRCULAR_IMPORT,
    UNTYPED_IMPORT,
    DECORATORS_DISABLED,
    NAMESPACE_PATH,
    UNKNOWN_GLOBAL,
    IMPLICIT_GLOBAL,
    METHOD_WITHOUT_SELF,
    MISSING_OVERRIDE,
    UNKNOWN_DECORATOR,
    DUPLICATE_DECORATOR,
    DEPRECATED,
    UNKNOWN_ESCAPE
}
