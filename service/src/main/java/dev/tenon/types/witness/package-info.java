/** Finds a small value that one type accepts and another rejects. */
@NullMarked
package dev.tenon.types.witness;

import org.jspecify.annotations.NullMarked;
