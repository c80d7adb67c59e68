/** Tests of LuaNext that need more than a Markdown file. */
@NullMarked
package dev.tenon.luanext;

import org.jspecify.annotations.NullMarked;
