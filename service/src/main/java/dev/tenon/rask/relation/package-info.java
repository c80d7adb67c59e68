/** How Rask's types relate: unification, coercion, traits and methods. Nothing here reports or reads syntax. */
@NullMarked
package dev.tenon.rask.relation;

import org.jspecify.annotations.NullMarked;
