package dev.tenon.compat.proof;

import dev.tenon.types.model.Site;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.print.Printer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Proposes consumers that lead from an export to a changed part and use it there. Whether one proves anything is for a checker to say. */
public final class Consumers {
    private static final int MOST_ENDINGS = 6;

    private final Operators ops;
    private final Printer printer;
    private final Occurrences occurrences;

    public Consumers(Operators ops, Printer printer, Occurrences occurrences) {
        this.ops = ops;
        this.printer = printer;
        this.occurrences = occurrences;
    }

    /** @param spellsOutInferred whether a call in it has type arguments that it would infer without them */
    public record Candidate(String text, boolean spellsOutInferred) {}

    /**
     * Offers the plainest first, until one is taken, and says whether one was.
     *
     * @param changedAliases those that a consumer must not name if it is to rely on what they were
     */
    public boolean offer(
            Imports imports,
            Set<Site> changedAliases,
            Start start,
            List<Move> moves,
            Goal goal,
            Predicate<Candidate> take) {
        Set<String> offered = new HashSet<>();
        for (boolean explicit : new boolean[] {false, true}) {
            for (int ending = 0; ending < MOST_ENDINGS; ending++) {
                Script script = new Script(printer, imports, changedAliases);
                String body = new UseWriter(ops, script, occurrences, goal, ending, explicit).write(start, moves);
                String text = body == null ? null : script.finish(body);
                if (text != null && offered.add(text) && take.test(new Candidate(text, script.spellsOutInferred)))
                    return true;
            }
        }
        return false;
    }
}
