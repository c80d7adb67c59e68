package dev.tenon.query;

import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A file with text put in at one place, and perhaps at its end, so that it parses better.
 *
 * @param file the result, which is the original itself if nothing was put in
 */
public record Mended(SourceFile original, SourceFile file, List<Insertion> insertions) {
    /** The offset counts in the original. */
    public record Insertion(int offset, String text) {}

    static Mended unchanged(SourceFile file) {
        return new Mended(file, file, List.of());
    }

    /** The offset must not lie before that of an earlier insertion. */
    Mended with(int offset, String text) {
        if (text.isEmpty()) return this;
        List<Insertion> all = new ArrayList<>(insertions);
        all.add(new Insertion(offset, text));
        int moved = offset + file.text().length() - original.text().length();
        return new Mended(
                original,
                new SourceFile(
                        file.path(),
                        file.text().substring(0, moved) + text + file.text().substring(moved)),
                all);
    }

    /** Where an offset of the mended text lies in the original. */
    int restore(int offset) {
        int restored = offset;
        for (Insertion insertion : insertions) {
            if (restored > insertion.offset())
                restored =
                        Math.max(insertion.offset(), restored - insertion.text().length());
        }
        return restored;
    }

    /** A span of any other file stays as it is. */
    public Span restore(Span span) {
        return span.file().equals(file) ? original.span(restore(span.start()), restore(span.end())) : span;
    }
}
