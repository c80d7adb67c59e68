/** Rask's types, and the definitions that its declarations give rise to. */
@NullMarked
package dev.tenon.rask.model;

import org.jspecify.annotations.NullMarked;
