/** The checker of LuaNext. It is lazy: the type of anything is worked out when it is first asked for, and walking a file asks for everything. */
@NullMarked
package dev.tenon.luanext.check;

import org.jspecify.annotations.NullMarked;
