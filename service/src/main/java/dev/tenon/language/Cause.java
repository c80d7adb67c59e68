package dev.tenon.language;

import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One changed part of one declaration that can break a consumer.
 *
 * @param declaration its name, such as {@code Options.depth}
 * @param remark why it is not likely; empty if it is
 * @param subpaths the entries that reach it, of which there is at least one. The first is that of the proof.
 * @param exports the exports that reach it
 * @param proof a consumer that was found to check against the earlier version and to fail against the later
 * @param span the part's name, in the version that {@code side} says
 * @param before the text of the declaration in the earlier version, if it is there
 */
public record Cause(
        String declaration,
        String message,
        Likelihood likelihood,
        String remark,
        List<String> subpaths,
        List<String> exports,
        @Nullable SourceFile proof,
        Span span,
        Side side,
        @Nullable Span before,
        @Nullable Span after) {
    /** Likely ones first, then by name. */
    public static final Comparator<Cause> ORDER = Comparator.comparing(Cause::likelihood)
            .thenComparing(Cause::subpath)
            .thenComparing(Cause::declaration)
            .thenComparing(Cause::message);

    private static final int MOST_NAMES = 100;
    private static final int MOST_LINES = 12;
    private static final int LONGEST_TEXT = 800;

    /** Keeps the first hundred subpaths and exports. */
    public Cause {
        subpaths = List.copyOf(subpaths.subList(0, Math.min(subpaths.size(), MOST_NAMES)));
        exports = List.copyOf(exports.subList(0, Math.min(exports.size(), MOST_NAMES)));
    }

    /** Whom a cause breaks. */
    public enum Likelihood {
        /** Ordinary use. */
        LIKELY,
        /** Only a use that few make. */
        UNLIKELY,
        /** The declarations differ, and no consumer is known that breaks. */
        UNPROVED
    }

    public String subpath() {
        return subpaths.get(0);
    }

    /** The start of a declaration's text, without its indentation, its comments' lines and blank ones. Empty for null. */
    public static String textOf(@Nullable Span declaration) {
        if (declaration == null) return "";
        SourceFile file = declaration.file();
        int indent = declaration.startPosition().column() - 1;
        int end = Math.min(declaration.end(), declaration.start() + 8 * LONGEST_TEXT);
        List<String> lines = file.text()
                .substring(declaration.start(), end)
                .lines()
                .filter(line ->
                        !line.isBlank() && Stream.of("/*", "*", "//", "--").noneMatch(line.stripLeading()::startsWith))
                .map(line -> line.substring(Math.min(
                                indent, line.length() - line.stripLeading().length()))
                        .stripTrailing())
                .toList();
        String text = String.join("\n", lines.subList(0, Math.min(lines.size(), MOST_LINES)));
        if (text.length() > LONGEST_TEXT)
            return text.substring(
                            0,
                            Character.isHighSurrogate(text.charAt(LONGEST_TEXT - 1)) ? LONGEST_TEXT - 1 : LONGEST_TEXT)
                    + "…";
        return lines.size() > MOST_LINES || end < declaration.end() ? text + "\n…" : text;
    }
}
