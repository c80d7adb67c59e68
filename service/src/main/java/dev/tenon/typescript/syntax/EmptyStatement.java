package dev.tenon.typescript.syntax;

/** A lone semicolon, or {@code debugger}. */
public final class EmptyStatement extends Statement {

    public EmptyStatement() {
        super(Kind.EMPTY_STATEMENT);
    }
}
