package dev.tenon.patch;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Reason;
import dev.tenon.diagnostic.Related;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Guesses which changed line caused a diagnostic that lies elsewhere. It is the declaration that the diagnostic points to,
 * if that changed. Else it is the line that shares the rarest names with the diagnostic, which works in any language.
 */
public final class Causes {
    private static final String NOTE = "this change is the likely cause";
    private static final Pattern NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*+");
    private static final Pattern QUOTED = Pattern.compile("'[^']*+'");
    private static final Set<String> COMMON = Set.of(
            ("any as async await boolean class const default else end export false for from func function if import in"
                            + " interface let local new nil null number of private public readonly return self static string then"
                            + " this true type undefined unknown var void")
                    .split(" ", -1));

    private static final int LONGEST_LINE = 400;
    private static final int MOST_LINES = 50_000;
    private static final int MOST_LINES_PER_NAME = 200;
    private static final int LINES_SEARCHED_FOR_HEADS = 200;

    /** What a name weighs by where it stands: in the diagnostic, and then in the change. */
    private static final double IN_SPAN = 3;

    private static final double IN_MESSAGE = 2;
    private static final double ON_LINE = 1;
    private static final double REMOVED = 2;
    private static final double ADDED = 1;
    private static final double IN_HEAD = 0.6;
    private static final double IN_NEW_FILE = 0.2;

    /** How much likelier a change is for lying in a file that the diagnostic points to. */
    private static final double NEAR = 2;

    private final Changes changes;
    private final Predicate<String> wasRead;
    private final Map<String, Map<Span, Double>> linesByName = new HashMap<>();
    private final List<Span> edits = new ArrayList<>();
    private int indexedLines = -1;

    /** Only a file that the check read can be a cause. */
    public Causes(Changes changes, Predicate<String> wasRead) {
        this.changes = changes;
        this.wasRead = wasRead;
    }

    /** The place that {@link #annotate} gave a diagnostic. */
    public static @Nullable Span of(Diagnostic diagnostic) {
        for (Related related : diagnostic.related()) {
            if (related.message().equals(NOTE)) return related.span();
        }
        return null;
    }

    /** Adds a related place, if the diagnostic is on no changed line and a cause is found. */
    public Diagnostic annotate(Diagnostic diagnostic) {
        if (diagnostic.isIncomplete() || changes.editAdding(diagnostic.span()) != null) return diagnostic;
        Span cause = find(diagnostic);
        return cause == null ? diagnostic : diagnostic.withRelated(cause, NOTE);
    }

    private @Nullable Span find(Diagnostic diagnostic) {
        for (Related related : diagnostic.related()) {
            if (changes.editAdding(related.span()) != null)
                return lineAt(related.span().file(), related.span().start());
        }
        if (indexedLines < 0) index();
        Map<Span, Double> scores = new LinkedHashMap<>();
        weighedNames(diagnostic).forEach((name, weight) -> {
            Map<Span, Double> lines = linesByName.getOrDefault(name, Map.of());
            lines.forEach((line, share) -> scores.merge(line, weight * share / lines.size(), Double::sum));
        });
        Set<String> near = new LinkedHashSet<>(List.of(diagnostic.span().file().path()));
        diagnostic.related().forEach(related -> near.add(related.span().file().path()));
        scores.replaceAll((line, score) -> near.contains(line.file().path()) ? score * NEAR : score);
        return scores.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(edits.size() == 1 ? edits.get(0) : null);
    }

    private static Map<String, Double> weighedNames(Diagnostic diagnostic) {
        Span span = diagnostic.span();
        Map<String, Double> weights = new LinkedHashMap<>();
        for (String name : namesIn(lineAt(span.file(), span.start()))) weights.put(name, ON_LINE);
        List<String> messages = new ArrayList<>(List.of(diagnostic.message()));
        diagnostic.reasons().stream().map(Reason::message).forEach(messages::add);
        for (String message : messages) {
            for (Matcher quoted = QUOTED.matcher(message); quoted.find(); )
                namesIn(quoted.group()).forEach(name -> weights.put(name, IN_MESSAGE));
        }
        for (String name : namesIn(span)) weights.put(name, IN_SPAN);
        return weights;
    }

    private void index() {
        indexedLines = 0;
        for (FileChange change : changes.ofNewVersion()) {
            SourceFile after = change.after();
            if (after == null || !wasRead.test(after.path())) continue;
            for (FileChange.Edit edit : change.edits()) {
                if (indexedLines < MOST_LINES) index(change.before(), after, edit);
            }
        }
    }

    private void index(@Nullable SourceFile before, SourceFile after, FileChange.Edit edit) {
        List<Span> added = linesOf(after, edit.newStart(), edit.newEnd());
        // Lines that were only removed are shown at the line that follows them.
        Span first = added.isEmpty()
                ? lineAt(
                        after,
                        Math.max(0, Math.min(edit.newStart(), after.text().length() - 1)))
                : added.get(0);
        edits.add(first);
        Set<String> kept = new LinkedHashSet<>();
        for (Span line : added) {
            for (String name : namesIn(line)) {
                kept.add(name);
                note(name, line, before == null ? IN_NEW_FILE : ADDED);
            }
        }
        if (before == null) return;
        List<Span> removed = linesOf(before, edit.oldStart(), edit.oldEnd());
        for (int i = 0; i < removed.size(); i++) {
            for (String name : namesIn(removed.get(i))) {
                if (!kept.contains(name)) note(name, i < added.size() ? added.get(i) : first, REMOVED);
            }
        }
        for (Span head : headsAround(first, indentOf(removed.isEmpty() ? first : removed.get(0))))
            namesIn(head).forEach(name -> note(name, first, IN_HEAD));
    }

    private void note(String name, Span line, double weight) {
        Map<Span, Double> lines = linesByName.computeIfAbsent(name, unused -> new LinkedHashMap<>());
        if (lines.size() < MOST_LINES_PER_NAME) lines.merge(line, weight, Math::max);
    }

    /** The first lines of the blocks that hold a line, as indentation tells: a change to a body can change a type. */
    private List<Span> headsAround(Span line, int indent) {
        List<Span> heads = new ArrayList<>();
        int number = line.startPosition().line();
        int depth = indent;
        for (int above = number - 1; above >= Math.max(1, number - LINES_SEARCHED_FOR_HEADS) && depth > 0; above--) {
            Span candidate = lineAt(line.file(), line.file().lineStart(above));
            if (candidate.end() > candidate.start() && indentOf(candidate) < depth) {
                depth = indentOf(candidate);
                heads.add(candidate);
            }
        }
        return heads;
    }

    private List<Span> linesOf(SourceFile file, int start, int end) {
        List<Span> lines = new ArrayList<>();
        for (int line = file.position(start).line();
                line <= file.lineCount() && file.lineStart(line) < end && indexedLines++ < MOST_LINES;
                line++) {
            Span text = lineAt(file, file.lineStart(line));
            if (text.end() > text.start()) lines.add(text);
        }
        return lines;
    }

    /** The line around an offset, without its indentation. */
    private static Span lineAt(SourceFile file, int offset) {
        int line = file.position(offset).line();
        int start = file.lineStart(line);
        int end = file.lineEnd(line);
        int farthest = Math.min(end, start + LONGEST_LINE);
        while (start < farthest && Character.isWhitespace(file.text().charAt(start))) start++;
        return file.span(start, end);
    }

    private static int indentOf(Span line) {
        return line.startPosition().column() - 1;
    }

    private static Set<String> namesIn(Span span) {
        return namesIn(span.file().text().substring(span.start(), Math.min(span.end(), span.start() + LONGEST_LINE)));
    }

    private static Set<String> namesIn(String text) {
        Set<String> names = new LinkedHashSet<>();
        for (Matcher name = NAME.matcher(text); name.find(); ) {
            if (!COMMON.contains(name.group())) names.add(name.group());
        }
        return names;
    }
}
