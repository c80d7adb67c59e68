/** TypeScript's tokens and syntax tree. */
@NullMarked
package dev.tenon.typescript.syntax;

import org.jspecify.annotations.NullMarked;
