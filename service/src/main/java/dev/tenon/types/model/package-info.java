/** The kinds of type, their interning, and the lazy state that a request can roll back. */
@NullMarked
package dev.tenon.types.model;

import org.jspecify.annotations.NullMarked;
