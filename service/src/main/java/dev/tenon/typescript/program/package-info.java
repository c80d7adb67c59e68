/** The files of one request as a whole: options, library, modules, globals and what each name means. */
@NullMarked
package dev.tenon.typescript.program;

import org.jspecify.annotations.NullMarked;
