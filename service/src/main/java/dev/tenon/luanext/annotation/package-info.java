/** The syntax of the annotations that plain Lua has in its comments (LuaCATS). None of it depends on other files. */
@NullMarked
package dev.tenon.luanext.annotation;

import org.jspecify.annotations.NullMarked;
