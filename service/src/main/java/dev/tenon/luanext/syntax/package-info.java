/** Tokens, syntax trees and the parser of LuaNext and plain Lua. */
@NullMarked
package dev.tenon.luanext.syntax;

import org.jspecify.annotations.NullMarked;
