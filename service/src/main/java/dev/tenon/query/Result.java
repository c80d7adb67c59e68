package dev.tenon.query;

import dev.tenon.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer to one {@link Question}. Documentation is empty where there is none. */
public sealed interface Result {
    /** What a format adds to each part of a result. */
    long FRAME = 60;

    /** About how many characters it takes in an answer. */
    long size();

    /** What stands at the position. */
    record Hover(Span span, String type, String documentation, boolean deprecated) implements Result {
        @Override
        public long size() {
            return FRAME + type.length() + documentation.length();
        }
    }

    /**
     * What may replace the span, best first.
     *
     * @param more whether items were left out, so that a longer prefix should be asked about again
     */
    record Completions(Span span, List<Item> items, boolean more) implements Result {
        @Override
        public long size() {
            return items.stream()
                    .mapToLong(item -> FRAME
                            + item.label.length()
                            + String.valueOf(item.type).length()
                            + String.valueOf(item.documentation).length())
                    .sum();
        }
    }

    /** One completion. Only the best ones have a type and documentation. */
    record Item(
            String label,
            Candidate.Kind kind,
            @Nullable String type,
            @Nullable String documentation,
            boolean deprecated) {}

    /** The ways to call what is being called, with the one in use and the parameter at the position, counted from 0. */
    record Signatures(List<Signature> signatures, int active, int parameter) implements Result {
        /** The parameters repeat parts of the label and of the documentation. */
        @Override
        public long size() {
            return signatures.stream()
                    .mapToLong(each -> FRAME * (1 + each.parameters.size())
                            + 2L * (each.label.length() + each.documentation.length()))
                    .sum();
        }
    }

    /** One way to call something. Its label holds those of its parameters, in order. */
    record Signature(String label, List<Parameter> parameters, String documentation) {}

    /** One parameter of a {@link Signature}. */
    record Parameter(String label, String documentation) {}

    /** Where the name at the position is declared. */
    record Definition(List<Span> places) implements Result {
        @Override
        public long size() {
            return places.stream()
                    .mapToLong(place -> FRAME + place.file().path().length())
                    .sum();
        }
    }
}
