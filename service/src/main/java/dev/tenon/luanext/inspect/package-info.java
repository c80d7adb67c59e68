/** The findings that rest on annotations: one walk of a Lua file that holds each use against the types. */
@NullMarked
package dev.tenon.luanext.inspect;

import org.jspecify.annotations.NullMarked;
