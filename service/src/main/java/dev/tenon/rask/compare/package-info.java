/** Compares the public items of two versions of a Rask package. */
@NullMarked
package dev.tenon.rask.compare;

import org.jspecify.annotations.NullMarked;
