package dev.tenon.rask.query;

import dev.tenon.query.Candidate;
import dev.tenon.query.Candidate.Relevance;
import dev.tenon.source.Span;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Something that a name at a place could mean.
 *
 * @param declared where its name is declared, if it is anywhere
 */
record Choice(
        String name,
        Candidate.Kind kind,
        Relevance relevance,
        @Nullable Span declared,
        Supplier<@Nullable String> type) {
    Candidate candidate() {
        return new Candidate(name, kind, relevance, declared, type);
    }
}
