/** Diagnostics as data: codes, reasons, related places and fixes. */
@NullMarked
package dev.tenon.diagnostic;

import org.jspecify.annotations.NullMarked;
