/** Infers and checks the bodies of a Rask program, by constraints and unification. */
@NullMarked
package dev.tenon.rask.infer;

import org.jspecify.annotations.NullMarked;
