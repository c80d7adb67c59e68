/** LuaNext and plain Lua, as the engine sees them. */
@NullMarked
package dev.tenon.luanext;

import org.jspecify.annotations.NullMarked;
