/** A bundle as a whole: its options, its library, and how its modules find each other. No types yet. */
@NullMarked
package dev.tenon.luanext.program;

import org.jspecify.annotations.NullMarked;
