package dev.tenon.typescript.syntax;

/** The keyword that declares a variable. */
public enum VariableKind {
    VAR,
    LET,
    CONST,
    USING,
    AWAIT_USING;

    public boolean isConstant() {
        return this != VAR && this != LET;
    }
}
