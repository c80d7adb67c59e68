package dev.tenon.engine;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.diagnostic.Reason;
import dev.tenon.language.Cause;
import dev.tenon.language.Change;
import dev.tenon.language.PairResult;
import dev.tenon.language.TypeAt;
import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts the lists of an answer to size, and says what it left out. {@link Findings} does so for diagnostics. */
record Caps(Limits limits) {
    static final String FULL = "the answer reached its size limit";
    private static final Reason LEFT_OUT = new Reason("omitted", "", "", "", "no reasons: " + FULL);
    /** Declaration files may be longer than their source, but take at most this many allowances. */
    private static final int DECLARATIONS_SHARE = 4;

    /** Each pair keeps its verdict and its first diagnostic. Beyond that they share the room. */
    List<PairResult> results(List<PairResult> results) {
        List<PairResult> capped = new ArrayList<>(results.size());
        Allowance allowance = new Allowance(2 * limits.diagnostics());
        int room = limits.diagnostics();
        for (PairResult result : results) {
            List<Diagnostic> diagnostics = result.diagnostics();
            int kept = Math.min(diagnostics.size(), Math.max(room, 1));
            room -= kept;
            long size = Allowance.sizeOf(result.reasons(), result.witness());
            for (int i = 0; i < kept; i++) size += Allowance.sizeOf(diagnostics.get(i));
            if (size > 0 && !allowance.takes(size)) capped.add(bare(result));
            else if (kept == diagnostics.size()) capped.add(result);
            else
                capped.add(new PairResult(
                        result.verdict(),
                        result.reasons(),
                        result.witness(),
                        List.copyOf(diagnostics.subList(0, kept))));
        }
        return capped;
    }

    private static PairResult bare(PairResult result) {
        List<Diagnostic> first = result.diagnostics().stream()
                .limit(1)
                .map(found -> Diagnostic.error(found.code(), found.span(), "no details: " + FULL))
                .toList();
        return new PairResult(
                result.verdict(), result.reasons().isEmpty() ? List.of() : List.of(LEFT_OUT), null, first);
    }

    /** A type for which there is no room is null, and a diagnostic says so. */
    List<@Nullable TypeAt> types(List<@Nullable TypeAt> types, Diagnostics diagnostics) {
        Allowance allowance = new Allowance(limits.diagnostics());
        List<@Nullable TypeAt> capped = new ArrayList<>(types.size());
        boolean wasFull = false;
        for (TypeAt type : types) {
            boolean fits = type == null || allowance.takes(type.type().length() + Allowance.sizeOf(type.span()));
            if (type != null && !fits && !wasFull)
                diagnostics.add(Diagnostic.limit(type.span(), LimitExceeded.local(FULL)));
            wasFull |= !fits;
            capped.add(fits ? type : null);
        }
        return Collections.unmodifiableList(capped);
    }

    List<SourceFile> declarations(List<SourceFile> files, List<SourceFile> sources, Diagnostics diagnostics) {
        Allowance allowance = new Allowance(DECLARATIONS_SHARE * limits.diagnostics());
        List<SourceFile> kept = files.stream()
                .filter(file ->
                        allowance.takes(file.path().length() + file.text().length()))
                .toList();
        if (kept.size() < files.size()) {
            String left = files.size() - kept.size() + " declaration files are left out, since ";
            diagnostics.add(Diagnostic.limit(sources.get(0).span(0, 0), LimitExceeded.local(left + FULL)));
        }
        return kept;
    }

    /** The last entry counts those for which there is no room. */
    List<String> paths(List<String> paths) {
        Allowance allowance = new Allowance(limits.diagnostics());
        List<String> kept = new ArrayList<>(paths);
        kept.removeIf(path -> !allowance.takes(path.length()));
        if (kept.size() < paths.size()) kept.add("… and " + (paths.size() - kept.size()) + " more");
        return List.copyOf(kept);
    }

    /** In their order. Breaking changes come before others for room, and each export's first before its later ones. */
    List<Change> changes(List<Change> changes) {
        Set<List<Object>> seen = new HashSet<>();
        int[] ranks = changes.stream()
                .mapToInt(change ->
                        (change.breaking() ? 0 : 2) + (seen.add(List.of(change.export(), change.breaking())) ? 0 : 1))
                .toArray();
        Allowance allowance = new Allowance(limits.diagnostics());
        return IntStream.range(0, ranks.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> ranks[i]))
                .limit(2L * limits.diagnostics())
                .filter(i -> allowance.takes(Allowance.sizeOf(changes.get(i))))
                .sorted()
                .map(changes::get)
                .toList();
    }

    /** The likely ones stand first, so the advice is the same whatever is left out. */
    List<Cause> causes(List<Cause> causes) {
        Allowance allowance = new Allowance(limits.diagnostics());
        return IntStream.range(0, Math.min(causes.size(), limits.diagnostics()))
                .filter(i -> allowance.takes(Allowance.sizeOf(causes.get(i))) || i == 0)
                .mapToObj(causes::get)
                .toList();
    }
}
