package dev.tenon.typescript.syntax;

/** A declaration's name that takes a value apart. */
public abstract sealed class BindingPattern extends Node permits ObjectPattern, ArrayPattern {
    BindingPattern(Kind kind) {
        super(kind);
    }
}
