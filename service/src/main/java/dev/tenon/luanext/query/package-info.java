/** What an editor asks about LuaNext and Lua. */
@NullMarked
package dev.tenon.luanext.query;

import org.jspecify.annotations.NullMarked;
