/** Unified diffs: the version that a patch started from, and the diagnostics that it caused. */
@NullMarked
package dev.tenon.patch;

import org.jspecify.annotations.NullMarked;
