/** What an editor asks about a position. A language supplies an {@link dev.tenon.query.Insight}; ranges, ranking, documentation and the mending of broken text are the same for all. */
@NullMarked
package dev.tenon.query;

import org.jspecify.annotations.NullMarked;
