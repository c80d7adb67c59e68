package dev.tenon.compat;

import dev.tenon.budget.Budget;
import dev.tenon.compat.proof.Consumers;
import dev.tenon.compat.proof.Goal;
import dev.tenon.compat.proof.Limited;
import dev.tenon.compat.proof.Move;
import dev.tenon.compat.proof.Start;
import dev.tenon.compat.proof.Way;
import dev.tenon.language.Side;
import dev.tenon.source.SourceFile;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for a consumer that shows a break, and has each candidate checked against both versions. */
final class Prover {
    /** The candidates that are checked for one answer. Past them, causes go without a proof. */
    private static final int MOST_CHECKS = 4000;

    private static final Pattern DYNAMIC = Pattern.compile("\\bany\\b");

    /**
     * What came of looking.
     *
     * @param survived whether some candidate checked against both versions
     * @param needsTypeArguments whether the same use checks if the call is left to infer its type arguments
     */
    record Result(@Nullable SourceFile proof, boolean survived, boolean needsTypeArguments) {
        static final Result NONE = new Result(null, false, false);
    }

    private final Uses uses;
    private final Budget budget;
    private final Consumers consumers;
    private final ExportNames names;
    private final Set<Site> changedAliases = new HashSet<>();
    private int checks;

    Prover(Uses uses, BreakGraph graph, ExportNames names) {
        this.uses = uses;
        this.budget = uses.ops.types.budget();
        this.consumers = new Consumers(uses.ops, uses.printer, uses.occurrences);
        this.names = names;
        for (Node node : graph.named) if (changesAsWhole(node)) changedAliases.add(node.oldPlace.declaration());
        for (Node node : graph.roots)
            if (changesAsWhole(node) && !node.subject().asValue()) changedAliases.add(node.oldPlace.declaration());
    }

    private static boolean changesAsWhole(Node node) {
        return node.facts.stream()
                .anyMatch(fact -> fact.steps().isEmpty() && fact.end().fault().isAboutValues());
    }

    Result prove(Trails.Trail trail, Node.Fact fact) {
        ExportUses.Failure failure = Objects.requireNonNull(trail.root().failure);
        Subject subject = failure.subject();
        Start start = startOf(subject, failure.use());
        List<Move> moves = Stream.concat(trail.steps().stream(), fact.steps().stream())
                .map(Break.Step::move)
                .toList();
        Goal goal = goalOf(fact.end());
        if (start == null || goal == null || moves.stream().anyMatch(move -> move.way() == Way.COMPUTATION))
            return Result.NONE;
        Entry entry = subject.entry();
        // The dynamic type takes every branch of a conditional type, which shows nothing about ordinary use.
        boolean computed = ChangeWriter.isComputed(goal.old()) || ChangeWriter.isComputed(goal.now());
        return firstOf(
                entry,
                take -> consumers.offer(
                        names.importsOf(entry),
                        changedAliases,
                        start,
                        moves,
                        goal,
                        one -> !(computed && DYNAMIC.matcher(one.text()).find()) && take.test(one)));
    }

    /** Shows that an entry can no longer be imported in the way that it was. */
    Result proveLost(Entry entry) {
        if (entry.specifier() == null) return Result.NONE;
        String specifier = uses.printer.notation.quote(entry.specifier());
        String text = entry.consumer().endsWith(".cts")
                ? "import library = require(" + specifier + ");\n"
                : "import * as library from " + specifier + ";\n";
        return firstOf(entry, take -> take.test(new Consumers.Candidate(text, false)));
    }

    private Result firstOf(Entry entry, Predicate<Predicate<Consumers.Candidate>> candidates) {
        List<Consumers.Candidate> proofs = new ArrayList<>(1);
        List<Consumers.Candidate> survivors = new ArrayList<>();
        Predicate<Consumers.Candidate> proves = candidate -> {
            checks++;
            SourceFile consumer = new SourceFile(entry.consumer(), candidate.text());
            if (entry.check().fails(consumer, Side.BEFORE)) return false;
            (entry.check().fails(consumer, Side.AFTER) ? proofs : survivors).add(candidate);
            return !proofs.isEmpty();
        };
        boolean proved =
                checks < MOST_CHECKS && Boolean.TRUE.equals(Limited.attempt(budget, () -> candidates.test(proves)));
        if (!proved) return new Result(null, !survivors.isEmpty(), false);
        Consumers.Candidate proof = proofs.get(0);
        return new Result(
                new SourceFile(entry.consumer(), proof.text()),
                !survivors.isEmpty(),
                proof.spellsOutInferred() && !survivors.isEmpty());
    }

    private @Nullable Start startOf(Subject subject, Use use) {
        Type value = subject.old().value();
        NamedType type = subject.old().type();
        if ((subject.asValue() || type == null) && (value != null || subject.now() == null))
            return new Start(
                    subject.name(),
                    true,
                    value == null ? uses.ops.types.emptyObject : value,
                    uses.ops.types.noParameters,
                    false);
        return type == null
                ? null
                : new Start(subject.name(), false, type.type(), type.parameters(), use == Use.SUPPLY);
    }

    private static @Nullable Goal goalOf(Break.End end) {
        Goal.Kind kind = switch (end.fault()) {
            case TYPE_CHANGED,
                    CASE_ADDED,
                    CASE_REMOVED,
                    CONSTRAINT_TIGHTENED,
                    DEFAULT_CHANGED,
                    MADE_OPTIONAL,
                    COMPUTATION_CHANGED -> Goal.Kind.TYPE;
            case REMOVED,
                    LESS_VISIBLE,
                    PARAMETER_INSERTED,
                    VALUE_LOST,
                    SELF_ADDED,
                    SELF_REMOVED,
                    MADE_CONST_ENUM,
                    SIGNATURE_ADDED,
                    GUARD_ADDED -> Goal.Kind.MENTION;
            case REQUIRED_ADDED, MADE_REQUIRED, ABSTRACT_ADDED -> Goal.Kind.OMIT;
            case MADE_READONLY -> Goal.Kind.ASSIGN;
            case MADE_ABSTRACT -> Goal.Kind.CONSTRUCT;
            case INDEX_REMOVED -> Goal.Kind.INDEX;
            case SIGNATURE_REMOVED, OVERLOAD_INTERCEPTS, REST_REMOVED, RECEIVER_ADDED -> Goal.Kind.CALL;
            case GUARD_REMOVED -> Goal.Kind.NARROW;
            case TYPE_LOST, TYPE_PARAMETERS_REORDERED, TYPE_PARAMETER_REMOVED, TYPE_PARAMETER_REQUIRED ->
                Goal.Kind.NAME_TYPE;
            case GUARD_NARROWED,
                    VALUE_GAINED,
                    TYPE_GAINED,
                    NO_LONGER_MERGES,
                    MADE_FINAL,
                    ENUM_MEMBER_ADDED,
                    ENUM_VALUE_CHANGED -> null;
        };
        return kind == null ? null : new Goal(kind, end.use() == Use.SUPPLY, end.old(), end.now(), end.detail());
    }
}
