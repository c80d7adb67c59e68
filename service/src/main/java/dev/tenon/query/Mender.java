package dev.tenon.query;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/**
 * Makes half-written text parse, so that no parser needs to know of cursors. It puts a name where one is about to be typed,
 * tries ways to finish the line, and keeps the one with which the parser gets furthest.
 */
public final class Mender {
    /** The name that stands for one not yet typed. */
    static final String PLACEHOLDER = "tenonCursor_";

    private static final int MOST_BRACKETS = 5;
    private static final int MOST_BLOCKS = 12;

    /** The characters that all attempts for one question may parse. A large file gets fewer attempts. */
    private static final int MOST_PARSED = 1 << 20;

    private static final int MOST_ATTEMPTS = 400;
    private static final int FEWEST_ATTEMPTS = 3;

    /** How far the parser got past the start of the cursor's line, in the original's offsets. */
    private record Attempt(Mended mended, int reached, int errors) {
        boolean isClean() {
            return reached == Integer.MAX_VALUE;
        }

        boolean beats(Attempt other) {
            return reached > other.reached || (reached == other.reached && errors < other.errors);
        }
    }

    private final Dialect dialect;
    private final Budget budget;
    private final Map<SourceFile, List<Diagnostic>> errorsOfOriginals = new HashMap<>();

    /** How many are left for the question in hand. */
    private int attempts;

    public Mender(Dialect dialect, Budget budget) {
        this.dialect = dialect;
        this.budget = budget;
    }

    public Mended mend(Question question) {
        SourceFile file = question.file();
        int line = file.position(question.offset()).line();
        int from = file.lineStart(line);
        int lineEnd = file.lineEnd(line);
        Mended start = Mended.unchanged(file).with(question.offset(), lacksName(question) ? PLACEHOLDER : "");
        Attempt best = attempt(start, from);
        if (best.isClean()) return start;

        attempts = Math.max(
                FEWEST_ATTEMPTS,
                Math.min(MOST_ATTEMPTS, MOST_PARSED / (file.text().length() + 1)));
        int nameEnd = dialect.nameAround(file, question.offset()).end();
        for (int place : new LinkedHashSet<>(List.of(lineEnd, nameEnd))) {
            boolean afterDot =
                    place > question.offset() && ".:".indexOf(file.text().charAt(place - 1)) >= 0;
            for (String ending : endings(file.text(), place)) {
                if (best.isClean() || attempts <= 0) break;
                Attempt next = attempt(start.with(place, (afterDot ? PLACEHOLDER : "") + ending), from);
                if (stopsAtEnd(next)) next = closeBlocks(next, from);
                if (next.beats(best)) best = next;
            }
        }
        return closeBlocks(best, from).mended();
    }

    private boolean lacksName(Question question) {
        String text = question.file().text();
        int offset = question.offset();
        // What is typed so far may be a keyword, as `in` is on the way to `index`, until the placeholder lengthens it.
        if (question.kind() == Question.Kind.COMPLETIONS)
            return !dialect.isNameAt(text, offset)
                    && dialect.nameAround(question.file(), offset)
                            .text()
                            .chars()
                            .allMatch(Character::isLowerCase);
        if (question.kind() != Question.Kind.SIGNATURES) return false;
        int before = offset - 1;
        int after = offset;
        while (before >= 0 && Character.isWhitespace(text.charAt(before))) before--;
        while (after < text.length() && text.charAt(after) == ' ') after++;
        if (before < 0 || "(,.".indexOf(text.charAt(before)) < 0) return false;
        return after == text.length() || ",;)}\r\n".indexOf(text.charAt(after)) >= 0;
    }

    /** The shorter ones first. */
    private List<String> endings(String text, int place) {
        budget.spend(place / 64);
        String closers = OpenBrackets.closers(text, place, dialect.comments());
        List<String> closed = new ArrayList<>();
        for (int count = 0; count <= Math.min(closers.length(), MOST_BRACKETS); count++)
            closed.add(closers.substring(0, count));
        List<String> endings = new ArrayList<>(closed);
        for (String brackets : closed) {
            for (String ending : dialect.lineEndings()) endings.add(brackets + ending);
        }
        return endings;
    }

    /** Then the line may be right, and only its blocks open. */
    private static boolean stopsAtEnd(Attempt attempt) {
        return !attempt.isClean()
                && attempt.reached()
                        >= attempt.mended().original().text().stripTrailing().length();
    }

    /** One more ending may leave the error where it is, so several are tried before any is kept. */
    private Attempt closeBlocks(Attempt start, int from) {
        if (dialect.blockEnding().isEmpty()) return start;
        Attempt best = start;
        Mended longer = start.mended();
        int most = Math.min(MOST_BLOCKS, Math.max(attempts, FEWEST_ATTEMPTS));
        for (int i = 0; i < most && best.errors() > 0; i++) {
            longer = longer.with(longer.original().text().length(), dialect.blockEnding());
            Attempt next = attempt(longer, from);
            if (next.errors() < best.errors()) best = next;
            // The parser refused this ending, so more of them cannot help.
            if (next.errors() > start.errors()) break;
        }
        return best;
    }

    private Attempt attempt(Mended mended, int from) {
        attempts--;
        List<Diagnostic> errors = mended.insertions().isEmpty()
                ? errorsOfOriginals.computeIfAbsent(
                        mended.file(), file -> dialect.syntax().errors(file, budget))
                : dialect.syntax().errors(mended.file(), budget);
        int reached = errors.stream()
                .mapToInt(error -> error.span().start())
                .filter(offset -> offset >= from)
                .min()
                .orElse(Integer.MAX_VALUE);
        return new Attempt(mended, reached == Integer.MAX_VALUE ? reached : mended.restore(reached), errors.size());
    }
}
