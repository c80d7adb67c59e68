package dev.tenon.query;

import dev.tenon.source.Span;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Something that may be written at a position.
 *
 * @param commented the declaration whose comment describes it
 * @param type asked only of the best candidates, since working it out may check a body
 */
public record Candidate(
        String label,
        Kind kind,
        Relevance relevance,
        @Nullable Span commented,
        Supplier<@Nullable String> type) {
    /** What it is, for an editor's icon. */
    public enum Kind {
        VARIABLE,
        CONSTANT,
        FUNCTION,
        METHOD,
        PROPERTY,
        CLASS,
        INTERFACE,
        ENUM,
        ENUM_MEMBER,
        TYPE,
        TYPE_PARAMETER,
        MODULE,
        LITERAL,
        KEYWORD
    }

    /** How likely it is to be wanted, the likeliest first. */
    public enum Relevance {
        /** The place asks for it: a literal of the expected type, or a key that must be given. */
        EXPECTED,
        /** A local name, or a value's own member. */
        NEAR,
        /** A name of the file or package, or an inherited member. */
        OUTER,
        KEYWORD,
        /** A global, or a member that all values of a kind have. */
        FAR
    }

    /** One with no type and no comment. */
    public static Candidate plain(String label, Kind kind, Relevance relevance) {
        return new Candidate(label, kind, relevance, null, () -> null);
    }

    /** The keywords in a text, which spaces separate. */
    public static List<Candidate> keywords(String words) {
        return Arrays.stream(words.split(" "))
                .map(word -> plain(word, Kind.KEYWORD, Relevance.KEYWORD))
                .toList();
    }
}
