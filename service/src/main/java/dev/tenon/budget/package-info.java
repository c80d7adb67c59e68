/** The steps, depth and deadline of one request. */
@NullMarked
package dev.tenon.budget;

import org.jspecify.annotations.NullMarked;
