package dev.tenon.rask.compare;

import dev.tenon.source.Span;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The declaration that is being compared, in each version that has it.
 *
 * @param consumers the bodies of files that use it as it was
 * @param internal whether its name or its tags tell consumers to keep off
 */
record Part(@Nullable Span before, @Nullable Span after, Supplier<List<String>> consumers, boolean internal) {}
