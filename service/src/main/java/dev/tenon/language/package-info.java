/** What the engine asks of a language, and what it gives one. */
@NullMarked
package dev.tenon.language;

import org.jspecify.annotations.NullMarked;
