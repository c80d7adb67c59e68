package dev.tenon.typescript.errors;

import dev.tenon.diagnostic.Code;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.Span;

/** One particular error. Clients see its broad code, and its number as {@code tsc}. Its message is worded where it is found. */
public interface TsError {
    Code code();

    int number();

    static Diagnostic at(Span place, TsError problem, String message) {
        return Diagnostic.error(problem.code(), place, message).withTsc(problem.number());
    }
}
