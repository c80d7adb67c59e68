/** Scopes, the rules of jumps, and the flow graph of one file. None of it depends on other files or on options. */
@NullMarked
package dev.tenon.luanext.binding;

import org.jspecify.annotations.NullMarked;
