/** TypeScript's lexer, parser and syntax tree. */
@NullMarked
package dev.tenon.typescript.syntax;

import org.jspecify.annotations.NullMarked;
