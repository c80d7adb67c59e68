/** What a file of plain Lua defines, by its syntax alone: its variables, the fields that it assigns, and their annotations. */
@NullMarked
package dev.tenon.luanext.outline;

import org.jspecify.annotations.NullMarked;
