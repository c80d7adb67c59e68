/** Turns TypeScript and JavaScript into syntax trees. Doc comments become the nodes of TypeScript that mean the same. */
@NullMarked
package dev.tenon.typescript.parser;

import org.jspecify.annotations.NullMarked;
