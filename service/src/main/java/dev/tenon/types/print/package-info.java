/** Types and signatures as text, in the notation of each language. */
@NullMarked
package dev.tenon.types.print;

import org.jspecify.annotations.NullMarked;
