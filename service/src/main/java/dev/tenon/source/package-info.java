/** Files, bundles and positions. */
@NullMarked
package dev.tenon.source;

import org.jspecify.annotations.NullMarked;
