/** Writes a module's exports as a declaration file, which can stand in for the module. */
@NullMarked
package dev.tenon.luanext.emit;

import org.jspecify.annotations.NullMarked;
