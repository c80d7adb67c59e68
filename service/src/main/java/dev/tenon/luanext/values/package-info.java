/** What LuaNext and Lua share about values: their Lua types, lists of them, and what tests say about them. */
@NullMarked
package dev.tenon.luanext.values;

import org.jspecify.annotations.NullMarked;
