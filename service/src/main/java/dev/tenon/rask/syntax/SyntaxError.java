package dev.tenon.rask.syntax;

import dev.tenon.diagnostic.Diagnostic;

/** Unwinds the parser to the statement or declaration at which it recovers. */
final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    SyntaxError(Diagnostic diagnostic) {
        super(diagnostic.message(), null, false, false);
        this.diagnostic = diagnostic;
    }

    Diagnostic diagnostic() {
        return diagnostic;
    }
}
