/** The flow graph, and the type that a reference has at each point in it. */
@NullMarked
package dev.tenon.types.flow;

import org.jspecify.annotations.NullMarked;
