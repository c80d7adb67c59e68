package dev.tenon.typescript.syntax;

/** A lone semicolon, or {@code debugger}. */
public final class EmptyStatement extends Statement {

    EmptyStatement() {
        super(Kind.EMPTY_STATEMENT);
    }
}
