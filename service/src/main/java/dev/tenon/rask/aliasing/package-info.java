/** Rask's aliasing checks, within one expression and across statements. */
@NullMarked
package dev.tenon.rask.aliasing;

import org.jspecify.annotations.NullMarked;
