package dev.tenon.compat;

import dev.tenon.compat.proof.Way;
import dev.tenon.language.Change;
import dev.tenon.language.Change.Audience;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Lists the strict changes of each export from its nodes in a graph. */
final class Changes {
    /** Past this many, more changes in one export tell a reviewer nothing new. */
    private static final int MOST_PER_EXPORT = 100;

    private static final int MOST_WITNESSES = 200;

    private final Uses uses;
    private final ChangeWriter writer;
    /** The parts that have a breaking change, so that going back does not tell of them again. */
    private final Set<List<String>> brokenParts = new HashSet<>();

    private int witnesses;

    Changes(Uses uses, ChangeWriter writer) {
        this.uses = uses;
        this.writer = writer;
    }

    /** Every change in an export's own text, and the first behind each named type that it mentions. */
    static List<Finding> findingsOf(List<Node> roots) {
        List<Finding> findings = new ArrayList<>();
        for (Node root : roots) {
            ExportUses.Failure failure = Objects.requireNonNull(root.failure);
            List<Node> own = new ArrayList<>(List.of(root));
            int before = findings.size();
            for (int i = 0; i < own.size(); i++) {
                for (Node.Fact fact : own.get(i).facts)
                    findings.add(finding(failure, fact.steps(), List.of(), fact.end()));
                for (Node.Edge edge : own.get(i).edges) {
                    Break first = edge.first();
                    if (first == null) continue;
                    if (!edge.steps().isEmpty())
                        findings.add(finding(failure, edge.steps(), first.steps(), first.end()));
                    else if (!own.contains(edge.to())) own.add(edge.to());
                }
            }
            if (findings.size() == before)
                findings.add(finding(
                        failure, List.of(), failure.why().steps(), failure.why().end()));
        }
        return findings;
    }

    private static Finding finding(
            ExportUses.Failure failure, List<Break.Step> near, List<Break.Step> far, Break.End end) {
        List<Break.Step> steps = new ArrayList<>(failure.subject().namespaces());
        steps.addAll(near);
        steps.addAll(far);
        return new Finding(steps, end, failure.use(), failure.audience(), failure.subject());
    }

    /** One change for each changed part, by the shortest path to it, with everyone whom it breaks. */
    List<Change> breaking(List<Finding> findings) {
        for (Finding finding : findings) brokenParts.addAll(partsOf(finding));
        List<Change> changes = new ArrayList<>();
        for (List<Finding> group : byPart(findings, false)) {
            if (changes.size() == MOST_PER_EXPORT) break;
            Finding shortest = group.get(0);
            Set<Audience> audiences = EnumSet.noneOf(Audience.class);
            String path = ChangeWriter.pathOf(shortest.steps());
            for (Finding finding : group)
                if (ChangeWriter.pathOf(finding.steps()).equals(path)) audiences.add(finding.audience());
            uses.ops.types.budget().retain(1000);
            changes.add(writer.breaking(
                    shortest, audiences, witnesses++ < MOST_WITNESSES ? writer.witness(shortest.end(), uses) : null));
        }
        return changes;
    }

    /** A path by the names of its parameters, and by their positions, since either may have changed. */
    private static List<List<String>> partsOf(Finding finding) {
        StringBuilder byPosition = new StringBuilder();
        for (Break.Step step : finding.steps())
            byPosition.append(step.way() == Way.PARAMETER ? "(" + step.move().position() + ")" : step.path());
        String subpath = finding.subject().entry().subpath();
        return List.of(
                List.of(subpath, finding.export(), ChangeWriter.pathOf(finding.steps())),
                List.of(subpath, finding.export(), byPosition.toString()));
    }

    /** A harmless change is told once, under the export that is nearest to it. */
    List<Change> harmless(List<Finding> findings) {
        List<Change> changes = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        for (List<Finding> group : byPart(findings, true)) {
            Finding shortest = group.get(0);
            boolean isToldAlready = partsOf(shortest).stream().anyMatch(brokenParts::contains)
                    || brokenParts.contains(List.of(shortest.subject().entry().subpath(), shortest.export(), ""));
            if (!isToldAlready && counts.merge(shortest.export(), 1, Integer::sum) <= MOST_PER_EXPORT)
                changes.add(writer.harmless(shortest));
        }
        return changes;
    }

    /** Groups the findings that end at one declaration in one way. The groups, and each of them, go from the shortest path. */
    private Collection<List<Finding>> byPart(List<Finding> findings, boolean reversed) {
        List<Finding> sorted = new ArrayList<>(findings);
        // Supplying a whole value is the plainer story, and has the better witness, than writing one member of it.
        sorted.sort(Comparator.comparingInt((Finding finding) -> finding.steps().size())
                .thenComparing(finding -> finding.audience() == Audience.WRITERS));
        Map<List<Object>, List<Finding>> groups = new LinkedHashMap<>();
        Map<Break.End, String> predicates = new HashMap<>();
        for (Finding finding : sorted) {
            List<Break.Step> steps = finding.steps();
            uses.ops.types.budget().spend(steps.size());
            Span place = finding.subject().old().span();
            int from = 0;
            for (int i = 0; i < steps.size(); i++) {
                Place declared = steps.get(i).oldPlace() != null
                        ? steps.get(i).oldPlace()
                        : steps.get(i).newPlace();
                if (declared == null) continue;
                place = declared.span();
                from = i;
            }
            String predicate = predicates.computeIfAbsent(finding.end(), end -> writer.predicate(end, reversed));
            List<Object> part = predicate.endsWith(ChangeWriter.COMPUTED)
                    ? List.of(finding.export(), predicate)
                    : List.of(place, ChangeWriter.pathOf(steps.subList(from, steps.size())), predicate);
            groups.computeIfAbsent(part, key -> new ArrayList<>()).add(finding);
        }
        return groups.values();
    }
}
