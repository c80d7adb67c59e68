package dev.tenon.rask.infer;

import dev.tenon.rask.model.Type;
import dev.tenon.rask.syntax.Node;

/** A value that has been checked, with its type. */
record Typed(Node value, Type type) {}
