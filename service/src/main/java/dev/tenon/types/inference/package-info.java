/** Type arguments from values and context, and the choice between overloads. */
@NullMarked
package dev.tenon.types.inference;

import org.jspecify.annotations.NullMarked;
