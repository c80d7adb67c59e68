/** The {@link dev.tenon.engine.Tenon} facade, with its workers, caches and limits. */
@NullMarked
package dev.tenon.engine;

import org.jspecify.annotations.NullMarked;
