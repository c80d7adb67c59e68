/** The types of annotated Lua, as LuaNext's types. They are worked out on first use, whatever is not known is {@code any}, and nothing here reports. */
@NullMarked
package dev.tenon.luanext.gradual;

import org.jspecify.annotations.NullMarked;
