/** Rask as the engine sees it: checks, assignability and the comparison of two versions. */
@NullMarked
package dev.tenon.rask;

import org.jspecify.annotations.NullMarked;
