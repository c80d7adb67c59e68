package dev.tenon.compat.proof;

import dev.tenon.types.model.Type;

/**
 * An expression that a consumer has in hand.
 *
 * @param callee how it is written when it is called, which differs for a Lua method
 * @param constructs whether it is to be called with {@code new}
 * @param hint what to call a variable that holds it
 */
record Operand(String text, String callee, boolean constructs, Type type, String hint) {
    Operand(String text, Type type, String hint) {
        this(text, text, false, type, hint);
    }

    Operand constructed() {
        return new Operand(text, "new " + (text.contains("(") ? "(" + text + ")" : text), true, type, hint);
    }
}
