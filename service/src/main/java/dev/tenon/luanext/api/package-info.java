/** What a LuaNext module offers to others. */
@NullMarked
package dev.tenon.luanext.api;

import org.jspecify.annotations.NullMarked;
