package dev.tenon.typescript.syntax;

import dev.tenon.source.Span;

/** A triple-slash reference. The span is that of its value. */
public record Reference(Target target, String value, Span span) {
    /** The attribute that holds the value. */
    public enum Target {
        PATH,
        TYPES,
        LIB
    }
}
