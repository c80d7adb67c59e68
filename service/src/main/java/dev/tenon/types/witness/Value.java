package dev.tenon.types.witness;

import dev.tenon.types.model.Type;

/** An expression without casts, and the narrowest type that it can have. */
record Value(String text, Type type) {}
