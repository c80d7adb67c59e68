package dev.tenon.compat;

import dev.tenon.types.model.Type;

/** A use of an old type, and the type that has taken its place. */
record Pair(Type old, Type now, Use use) {}
