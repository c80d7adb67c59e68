/** The structural type engine that LuaNext and TypeScript share. */
@NullMarked
package dev.tenon.types;

import org.jspecify.annotations.NullMarked;
