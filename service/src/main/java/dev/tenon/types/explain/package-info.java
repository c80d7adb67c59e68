/** Turns a refusal of the relation into a diagnostic: headline, reasons, related places, fixes and a witness. */
@NullMarked
package dev.tenon.types.explain;

import org.jspecify.annotations.NullMarked;
