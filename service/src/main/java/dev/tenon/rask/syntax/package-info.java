/** Rask's tokens, parser and immutable syntax trees. */
@NullMarked
package dev.tenon.rask.syntax;

import org.jspecify.annotations.NullMarked;
