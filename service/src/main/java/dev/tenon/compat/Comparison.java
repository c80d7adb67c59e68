package dev.tenon.compat;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Reason;
import dev.tenon.language.Change;
import dev.tenon.language.Change.Audience;
import dev.tenon.language.CompareRules;
import dev.tenon.language.Job;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.types.TypeSystem;
import dev.tenon.types.explain.Explainer;
import dev.tenon.types.explain.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Compares the exports of two versions, whose types one {@link TypeSystem} holds. */
public final class Comparison {
    /** Past this many, more changes in one export tell a reviewer nothing new. */
    private static final int MOST_PER_EXPORT = 100;

    private static final int MOST_WITNESSES = 200;

    private final Scope scope;
    private final Job after;
    private final Uses upgrade;
    private final Uses downgrade;
    private final ChangeWriter writer;
    private int witnesses;

    /** @param after the job of the later version, which is told of any limit */
    public Comparison(
            TypeSystem system, Explainer explainer, Declarations declarations, CompareRules rules, Job after) {

        this.scope = new Scope(rules, declarations);
        this.after = after;
        this.upgrade = new Uses(system, scope, explainer.printer);
        this.downgrade = new Uses(system, scope, explainer.printer);
        Set<SourceFile> laterFiles = new HashSet<>(after.bundle().files());
        this.writer = new ChangeWriter(explainer, span -> laterFiles.contains(span.file()));
    }

    /** A limit that ends the request is reported, and gives the changes found until then. */
    public List<Change> of(Map<String, Export> earlier, Map<String, Export> later) {
        List<Change> changes = new ArrayList<>();
        Map<String, Export> kept = new TreeMap<>();
        new TreeMap<>(earlier).forEach((name, export) -> {
            if (scope.isIgnored(name) || scope.isSkipped(export.site())) return;
            if (later.containsKey(name)) kept.put(name, export);
            else
                changes.add(new Change(
                        name,
                        "",
                        Change.Kind.REMOVED,
                        List.of(Audience.IMPORTERS),
                        Words.quote(name) + " is no longer exported",
                        List.of(new Reason("removed", "", name, "", "code that imports it no longer checks")),
                        null,
                        export.span()));
        });
        new TreeMap<>(later).forEach((name, export) -> {
            if (earlier.containsKey(name) || scope.isIgnored(name) || scope.isSkipped(export.site())) return;
            changes.add(new Change(
                    name,
                    "",
                    Change.Kind.ADDED,
                    List.of(),
                    Words.quote(name) + " was added",
                    List.of(),
                    null,
                    export.span()));
        });
        Set<Object> brokenParts = new HashSet<>();
        List<Finding> harmless = new ArrayList<>();
        boolean finished = eachExport(kept, later, upgrade, (name, now) -> {
            List<Finding> findings = new ExportUses(upgrade).compare(name, Objects.requireNonNull(kept.get(name)), now);
            for (Finding finding : findings) brokenParts.add(List.of(name, ChangeWriter.pathOf(finding.steps())));
            changes.addAll(breaking(findings));
        });
        if (finished)
            eachExport(
                    kept,
                    later,
                    downgrade,
                    (name, now) -> harmless.addAll(
                            new ExportUses(downgrade).compare(name, now, Objects.requireNonNull(kept.get(name)))));
        if (finished)
            guarded(
                    later.isEmpty() ? null : later.values().iterator().next().span(),
                    downgrade,
                    () -> changes.addAll(harmless(harmless, brokenParts)));
        return changes;
    }

    private boolean eachExport(
            Map<String, Export> kept, Map<String, Export> later, Uses uses, BiConsumer<String, Export> action) {
        for (String name : kept.keySet()) {
            Export now = Objects.requireNonNull(later.get(name));
            if (!guarded(now.span(), uses, () -> action.accept(name, now))) return false;
        }
        return true;
    }

    /** False if the request has nothing left to spend. */
    private boolean guarded(@Nullable Span place, Uses uses, Runnable work) {
        int depth = after.budget().depth();
        try {
            work.run();
            return true;
        } catch (LimitExceeded limit) {
            if (place == null) throw limit;
            after.budget().unwindTo(depth);
            uses.abandon();
            after.diagnostics().add(Diagnostic.limit(place, limit));
            return !limit.endsRequest();
        }
    }

    /** One change for each cause, by the shortest path to it, with everyone whom it breaks. */
    private List<Change> breaking(List<Finding> findings) {
        List<Change> changes = new ArrayList<>();
        for (List<Finding> group : byCause(findings, false)) {
            if (changes.size() == MOST_PER_EXPORT) break;
            Finding shortest = group.get(0);
            Set<Audience> audiences = EnumSet.noneOf(Audience.class);
            String path = ChangeWriter.pathOf(shortest.steps());
            for (Finding finding : group)
                if (ChangeWriter.pathOf(finding.steps()).equals(path)) audiences.add(finding.audience());
            changes.add(writer.breaking(
                    shortest,
                    audiences,
                    witnesses++ < MOST_WITNESSES ? writer.witness(shortest.end(), upgrade) : null));
        }
        return changes;
    }

    /** A harmless change is told once, under the export that is nearest to it. */
    private List<Change> harmless(List<Finding> findings, Set<Object> brokenParts) {
        List<Change> changes = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        for (List<Finding> group : byCause(findings, true)) {
            Finding shortest = group.get(0);
            boolean isToldAlready =
                    brokenParts.contains(List.of(shortest.export(), ChangeWriter.pathOf(shortest.steps())))
                            || brokenParts.contains(List.of(shortest.export(), ""));
            if (!isToldAlready && counts.merge(shortest.export(), 1, Integer::sum) <= MOST_PER_EXPORT)
                changes.add(writer.harmless(shortest));
        }
        return changes;
    }

    /** Groups the findings that end at one declaration in one way. The groups, and each of them, go from the shortest path. */
    private Collection<List<Finding>> byCause(List<Finding> findings, boolean reversed) {
        IdentityHashMap<Finding, Integer> lengths = new IdentityHashMap<>();
        for (Finding finding : findings) lengths.put(finding, finding.steps().size());
        List<Finding> sorted = new ArrayList<>(findings);
        // Supplying a whole value is the plainer story, and has the better witness, than writing one member of it.
        sorted.sort(Comparator.<Finding, Integer>comparing(lengths::get)
                .thenComparing(finding -> finding.audience() == Audience.WRITERS));
        Map<List<Object>, List<Finding>> groups = new LinkedHashMap<>();
        for (Finding finding : sorted) {
            List<Break.Step> steps = finding.steps();
            after.budget().spend(steps.size());
            Object place = finding.oldPlace();
            int from = 0;
            for (int i = 0; i < steps.size(); i++) {
                Span declared = steps.get(i).oldPlace() != null
                        ? steps.get(i).oldPlace()
                        : steps.get(i).newPlace();
                if (declared == null) continue;
                place = declared;
                from = i;
            }
            String predicate = writer.predicate(finding.end(), reversed);
            List<Object> cause = predicate.endsWith(ChangeWriter.COMPUTED)
                    ? List.of(finding.export(), predicate)
                    : List.of(place, ChangeWriter.pathOf(steps.subList(from, steps.size())), predicate);
            groups.computeIfAbsent(cause, key -> new ArrayList<>()).add(finding);
        }
        return groups.values();
    }
}
