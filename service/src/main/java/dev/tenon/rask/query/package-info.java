/** What an editor asks about Rask, answered from what the checker saw on its way. */
@NullMarked
package dev.tenon.rask.query;

import org.jspecify.annotations.NullMarked;
