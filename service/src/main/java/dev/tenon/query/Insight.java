package dev.tenon.query;

import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a language knows about the positions of one bundle. Each method gives null where it has nothing to say. */
public interface Insight {
    /** The name or expression that holds the character at the offset. */
    @Nullable
    Subject subjectAt(SourceFile file, int offset);

    /** What could stand in place of the name or string that holds the character at the offset. */
    @Nullable
    Offer offerAt(SourceFile file, int offset);

    /** The innermost call between whose parentheses the offset lies. */
    @Nullable
    OpenCall callAt(SourceFile file, int offset);

    /**
     * A name or an expression.
     *
     * @param type as the language prints it; null if it is not known
     * @param places the names in its declarations
     * @param commented the declaration whose comment describes it
     */
    record Subject(
            Span span,
            Supplier<@Nullable String> type,
            List<Span> places,
            @Nullable Span commented) {}

    /**
     * Candidates in any order. Of several with one label, the first counts.
     *
     * @param replaced what they replace; null for the name at the position
     */
    record Offer(List<Candidate> candidates, @Nullable Span replaced) {
        /** They replace the content of a string literal, whose span has its quotes. */
        public static Offer inString(List<Candidate> candidates, Span string) {
            String text = string.text();
            boolean isClosed = text.length() > 1 && text.endsWith(text.substring(0, 1));
            return new Offer(candidates, string.file().span(string.start() + 1, string.end() - (isClosed ? 1 : 0)));
        }

        public static Offer ofNames(List<Candidate> candidates) {
            return new Offer(candidates, null);
        }
    }

    /**
     * A call.
     *
     * @param chosen the overload that the checker takes, or -1
     * @param argumentEnds the offset after each argument
     */
    record OpenCall(List<Overload> overloads, int chosen, List<Integer> argumentEnds) {}

    /**
     * One signature, in parts.
     *
     * @param head the name and type parameters
     * @param parameters each as it is declared
     * @param tail what follows the closing parenthesis
     */
    record Overload(
            String head,
            List<String> parameters,
            boolean hasRest,
            String tail,
            @Nullable Span commented) {}
}
