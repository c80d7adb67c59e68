/** Answers as JSON, as terminal text, and in the formats that review bots read. */
@NullMarked
package dev.tenon.report;

import org.jspecify.annotations.NullMarked;
