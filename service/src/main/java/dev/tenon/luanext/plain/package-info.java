/** The checks of plain Lua: errors for what must fail, and warnings for what is doubtful. */
@NullMarked
package dev.tenon.luanext.plain;

import org.jspecify.annotations.NullMarked;
