package dev.tenon.typescript.errors;

import dev.tenon.diagnostic.Code;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.Span;

/** One particular error. Clients see its broad code, and its number as {@code tsc}. Its message is worded where it is found. */
public final class TsError {
    private final Code code;
    private final int number;

    TsError(Code code, int number) {
        this.code = code;
        this.number = number;
    }

    public Code code() {
        return code;
    }

    public int number() {
        return number;
    }

    public static Diagnostic at(Span place, TsError problem, String message) {
        return Diagnostic.error(problem.code, place, message).withTsc(problem.number);
    }
}
