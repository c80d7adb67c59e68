package dev.tenon.query;

import dev.tenon.source.SourceFile;

/** One thing that an editor asks, at an offset. */
public record Question(Kind kind, SourceFile file, int offset) {
    /** What is asked. */
    public enum Kind {
        HOVER,
        COMPLETIONS,
        SIGNATURES,
        DEFINITION
    }
}
