/** Compares two versions of a library's exports by what their consumers may do with them. */
@NullMarked
package dev.tenon.compat;

import org.jspecify.annotations.NullMarked;
