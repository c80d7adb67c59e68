/** Walks a file, and reports every error that is not an expression's own. */
@NullMarked
package dev.tenon.typescript.validate;

import org.jspecify.annotations.NullMarked;
