/** The types of TypeScript expressions: contextual typing, calls, narrowing and inferred results. */
@NullMarked
package dev.tenon.typescript.check;

import org.jspecify.annotations.NullMarked;
