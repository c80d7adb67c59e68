/** Whether the arms of a match cover every value, and which case they miss. */
@NullMarked
package dev.tenon.rask.coverage;

import org.jspecify.annotations.NullMarked;
