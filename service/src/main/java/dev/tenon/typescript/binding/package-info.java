/** One pass over one file that finds its symbols, scopes and control flow. It knows no other file. */
@NullMarked
package dev.tenon.typescript.binding;

import org.jspecify.annotations.NullMarked;
