/** What a TypeScript module offers to others: its exports, and the names by which they are reached. */
@NullMarked
package dev.tenon.typescript.api;

import org.jspecify.annotations.NullMarked;
