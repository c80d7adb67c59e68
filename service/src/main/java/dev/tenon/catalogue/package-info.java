/** What each diagnostic code means, read from the Markdown files that also serve as tests. */
@NullMarked
package dev.tenon.catalogue;

import org.jspecify.annotations.NullMarked;
