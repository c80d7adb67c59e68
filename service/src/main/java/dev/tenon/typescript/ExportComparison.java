package dev.tenon.typescript;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.binding.Surface;
import dev.tenon.typescript.program.Sources;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.resolve.Resolution;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Tells whether the importers of an edited file see what they saw before: by its text if that suffices, and else by the
 * types that are inferred in both versions.
 *
 * @param mayResolve whether the checker may be asked about an earlier version of a file
 */
record ExportComparison(Checker checker, Sources sources, Predicate<BoundFile> mayResolve) {
    boolean areSame(ProjectFile before, ProjectFile after) {
        if (before.format() != after.format()
                || before.module() != after.module()
                || before.bound().tree().isModule() != after.bound().tree().isModule()
                || !before.implied().equals(after.implied())
                || !resolveAlike(before, after)) return false;
        sources.job()
                .budget()
                .spend(before.bound().tree().nodeCount()
                        + (long) after.bound().tree().nodeCount());
        if (new Surface(before.bound(), false).text().equals(new Surface(after.bound(), false).text())) return true;
        if (FileFacts.isSeenEverywhere(after.bound()) || !mayResolve.test(before.bound())) return false;
        Surface earlier = new Surface(before.bound(), true);
        Surface later = new Surface(after.bound(), true);
        return earlier.text().equals(later.text()) && inferAlike(before, after, earlier.inferred(), later.inferred());
    }

    private static boolean resolveAlike(ProjectFile before, ProjectFile after) {
        Map<String, Resolution> known = new HashMap<>();
        for (ProjectFile file : List.of(before, after)) {
            for (var entry : file.imports().entrySet()) {
                String specifier =
                        file.requires(entry.getKey()) + entry.getKey().value();
                if (!known.computeIfAbsent(specifier, unused -> entry.getValue())
                        .equals(entry.getValue())) return false;
            }
        }
        return true;
    }

    private boolean inferAlike(ProjectFile before, ProjectFile after, List<Node> earlier, List<Node> later) {
        // What only the earlier version imports may have changed since.
        if (earlier.size() != later.size()
                || !after.imported()
                        .collect(Collectors.toSet())
                        .containsAll(before.imported().toList())) return false;
        checker.program.includeEarlier(before, sources);
        Budget budget = sources.job().budget();
        int depth = budget.depth();
        try {
            for (int i = 0; i < earlier.size(); i++)
                if (!areAlike(typeOf(earlier.get(i)), typeOf(later.get(i)))) return false;
            return true;
        } catch (LimitExceeded limit) {
            if (limit.endsRequest()) throw limit;
            budget.unwindTo(depth);
            return false;
        }
    }

    private Type typeOf(Node declaration) {
        return checker.declared.typeOf(
                declaration instanceof Member
                        ? checker.declared.members.symbolOf(declaration)
                        : checker.program.symbolOf(declaration));
    }

    /** Messages quote the types, so they must print alike too. The error type prints as {@code any}, and acts otherwise. */
    private boolean areAlike(Type a, Type b) {
        if (a == b) return true;
        if (!checker.system.relation.isIdentical(a, b) || (a == a.regular()) != (b == b.regular())) return false;
        String text = checker.printer.complete(a);
        return text.equals(checker.printer.complete(b)) && !(text.contains("any") && checker.program.hasReported());
    }
}
