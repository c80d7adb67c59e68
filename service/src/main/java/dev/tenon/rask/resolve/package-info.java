/** From parsed files to a program: packages, imports, the table of types and the standard library. */
@NullMarked
package dev.tenon.rask.resolve;

import org.jspecify.annotations.NullMarked;
