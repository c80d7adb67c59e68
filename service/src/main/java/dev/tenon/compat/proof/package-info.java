/** Writes short consumers that should check against one version of a library and fail against the next. */
@NullMarked
package dev.tenon.compat.proof;

import org.jspecify.annotations.NullMarked;
