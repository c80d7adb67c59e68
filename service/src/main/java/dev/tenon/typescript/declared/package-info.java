/** The types that declarations and type syntax stand for. What needs an expression is asked of an {@link Inferrer}. */
@NullMarked
package dev.tenon.typescript.declared;

import org.jspecify.annotations.NullMarked;
