package dev.tenon.patch;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the diagnostics of two versions differ.
 *
 * @param introduced those that only the new version has, and all that say what was not checked in it
 * @param unchanged how many both have
 * @param mended how many only the old version has
 */
public record Delta(List<Diagnostic> introduced, int unchanged, int mended) {
    private static final int LONGEST_TEXT = 300;

    /** Pairs the diagnostics off, the surest pairs first. Each has one partner at most, so a copy of a fault is new. */
    public static Delta between(List<Diagnostic> before, List<Diagnostic> after, Changes changes) {
        Pairing pairing = new Pairing(before, after);
        Function<Diagnostic, @Nullable Object> oldPlace = old -> changes.moved(old.span());
        Function<Diagnostic, @Nullable Object> newPlace = found ->
                new Changes.Place(found.span().file().path(), found.span().start());
        // On a line that stayed. The message may have changed, as with the name of a type.
        pairing.pair(oldPlace, newPlace, Delta::headline);
        pairing.pair(oldPlace, newPlace, found -> "");
        // On a line that was edited, or only indented.
        Function<Diagnostic, @Nullable Object> oldEdit = old -> changes.editRemoving(old.span());
        Function<Diagnostic, @Nullable Object> newEdit = found -> changes.editAdding(found.span());
        pairing.pair(oldEdit, newEdit, Delta::wording);
        // On a line that moved, perhaps to another file.
        pairing.pair(
                old -> changes.moved(old.span()) == null ? "" : null,
                found -> changes.editAdding(found.span()) == null ? null : "",
                Delta::wording);
        pairing.pair(oldEdit, newEdit, found -> headline(found) + "\n" + firstLine(found.span()));
        // Of two lines that are alike, a diff may take either for the one that stayed.
        pairing.pair(
                old -> changes.moved(old.span()) == null ? old.span().file().path() : null,
                found -> found.span().file().path(),
                Delta::wording);
        pairing.pair(
                old -> old.span().file().path(),
                found -> changes.editAdding(found.span()) == null
                        ? null
                        : found.span().file().path(),
                Delta::wording);
        List<Diagnostic> introduced =
                after.stream().filter(found -> !pairing.paired.contains(found)).toList();
        return new Delta(introduced, pairing.paired.size(), pairing.unpaired.size());
    }

    /** The message without its suggestion, which depends on the names around. */
    private static String headline(Diagnostic diagnostic) {
        int suggestion = diagnostic.message().indexOf("; did you mean ");
        return suggestion < 0 ? diagnostic.message() : diagnostic.message().substring(0, suggestion);
    }

    private static String wording(Diagnostic diagnostic) {
        SourceFile file = diagnostic.span().file();
        int line = diagnostic.span().startPosition().line();
        return headline(diagnostic) + "\n" + firstLine(file.span(file.lineStart(line), file.lineEnd(line)));
    }

    private static String firstLine(Span span) {
        int end = Math.min(span.end(), span.file().lineEnd(span.startPosition().line()));
        return span.file()
                .text()
                .substring(span.start(), Math.max(span.start(), Math.min(end, span.start() + LONGEST_TEXT)))
                .strip();
    }

    private static final class Pairing {
        private final List<Diagnostic> after;
        private final Set<Diagnostic> paired = Collections.newSetFromMap(new IdentityHashMap<>());
        private final List<Diagnostic> unpaired = new ArrayList<>();

        private record Key(String code, Object place, String text) {}

        Pairing(List<Diagnostic> before, List<Diagnostic> after) {
            this.after = after;
            before.stream().filter(old -> !old.isIncomplete()).forEach(unpaired::add);
        }

        /** Pairs those that have one code, one place and one text. A null place takes no part. */
        void pair(
                Function<Diagnostic, @Nullable Object> oldPlace,
                Function<Diagnostic, @Nullable Object> newPlace,
                Function<Diagnostic, String> text) {
            if (unpaired.isEmpty()) return;
            Map<Key, Queue<Diagnostic>> candidates = new HashMap<>();
            for (Diagnostic found : after) {
                Object place = paired.contains(found) ? null : newPlace.apply(found);
                if (place != null)
                    candidates
                            .computeIfAbsent(
                                    new Key(found.code().name(), place, text.apply(found)), key -> new ArrayDeque<>())
                            .add(found);
            }
            unpaired.removeIf(old -> {
                Object place = oldPlace.apply(old);
                Queue<Diagnostic> alike =
                        place == null ? null : candidates.get(new Key(old.code().name(), place, text.apply(old)));
                return alike != null && !alike.isEmpty() && paired.add(alike.remove());
            });
        }
    }
}
