package dev.tenon.typescript.syntax;

/** What a mapped type does with {@code readonly} or {@code ?}. */
public enum Sign {
    KEEP,
    ADD,
    REMOVE
}
