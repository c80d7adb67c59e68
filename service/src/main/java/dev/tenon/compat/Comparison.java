package dev.tenon.compat;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Cause;
import dev.tenon.language.Change;
import dev.tenon.language.CompareRules;
import dev.tenon.language.Differences;
import dev.tenon.language.Job;
import dev.tenon.source.Span;
import dev.tenon.types.TypeSystem;
import dev.tenon.types.explain.Explainer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Compares the exports of two versions, whose types one {@link TypeSystem} holds. */
public final class Comparison {
    private final Scope scope;
    private final Job after;
    private final Uses upgrade;
    /** A harmless change is a break of going back. */
    private final Uses downgrade;

    private final ChangeWriter writer;
    private final Changes lister;
    private final List<Change> changes = new ArrayList<>();
    private boolean spent;

    /** @param after the job of the later version, which is told of any limit */
    public Comparison(
            TypeSystem system, Explainer explainer, Declarations declarations, CompareRules rules, Job after) {
        this.scope = new Scope(rules, declarations);
        this.after = after;
        this.upgrade = new Uses(system, scope, explainer.printer);
        this.downgrade = new Uses(system, scope, explainer.printer);
        this.writer = new ChangeWriter(explainer, scope);
        this.lister = new Changes(upgrade, writer);
    }

    /**
     * A limit that ends the request is reported, and gives what was found until then.
     *
     * @param place where in the later version to report a limit that concerns no one export
     */
    public Differences of(List<Entry> entries, Span place) {
        ExportNames names = new ExportNames(scope, upgrade.ops);
        guarded(place, () -> {
            entries.forEach(names::add);
            names.pairRenamed();
        });
        BreakGraph broken = new BreakGraph(upgrade);
        for (Entry entry : entries) breaking(entry, broken);
        List<Cause> causes = new ArrayList<>();
        guarded(place, () -> {
            Causes finder = new Causes(upgrade, broken, names, writer);
            for (List<Entry> lost : lost(entries)) causes.add(finder.ofLost(lost));
            finder.addTo(causes);
        });
        List<Finding> harmless = new ArrayList<>();
        BreakGraph mended = new BreakGraph(downgrade);
        for (Entry entry : entries) harmless(entry, mended, harmless);
        guarded(place, () -> changes.addAll(lister.harmless(harmless)));
        // An entry may be there once for each module format.
        Set<List<String>> told = new HashSet<>();
        changes.removeIf(
                change -> !told.add(List.of(change.subpath(), change.export(), change.member(), change.message())));
        return new Differences(changes, causes);
    }

    /** A subpath that is gone under both conditions is lost once, and so is a condition that several subpaths lost. */
    private Collection<List<Entry>> lost(List<Entry> entries) {
        Map<Object, List<Entry>> groups = new LinkedHashMap<>();
        for (Entry entry : entries) {
            Entry.State state = entry.after().state();
            Map<String, Export> exports = entry.before().byName();
            if (!entry.before().state().isOffered() || state.isOffered()) continue;
            if (!exports.isEmpty()
                    && exports.entrySet().stream().allMatch(one -> isLeftOut(one.getKey(), one.getValue()))) continue;
            Object key = state == Entry.State.ABSENT ? entry.subpath() : List.of(state, Rarities.of(entry) == null);
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(entry);
        }
        return groups.values();
    }

    private boolean isLeftOut(String name, Export export) {
        return scope.isIgnored(name) || scope.isSkipped(export.site());
    }

    private void breaking(Entry entry, BreakGraph graph) {
        new TreeMap<>(entry.before().byName()).forEach((name, old) -> {
            if (isLeftOut(name, old)) return;
            Export now = entry.after().byName().get(name);
            if (now == null) changes.add(ChangeWriter.whole(entry, name, old, Change.Kind.REMOVED));
            if (!entry.after().state().isOffered()) return;
            guarded(now == null ? old.span() : now.span(), () -> {
                List<Finding> findings = findings(Subject.of(entry, name, old, now), upgrade, graph);
                if (now != null) changes.addAll(lister.breaking(findings));
            });
        });
    }

    private void harmless(Entry entry, BreakGraph graph, List<Finding> findings) {
        new TreeMap<>(entry.after().byName()).forEach((name, now) -> {
            Export old = entry.before().byName().get(name);
            if (isLeftOut(name, old == null ? now : old)) return;
            if (old == null) changes.add(ChangeWriter.whole(entry, name, now, Change.Kind.ADDED));
            else
                guarded(
                        now.span(),
                        () -> findings.addAll(
                                findings(Subject.of(entry, name, /* old= */ now, /* now= */ old), downgrade, graph)));
        });
    }

    private static List<Finding> findings(Subject subject, Uses uses, BreakGraph graph) {
        return Changes.findingsOf(
                new ExportUses(uses).compare(subject).stream().map(graph::add).toList());
    }

    /** Does nothing once the request has nothing left to spend. */
    private void guarded(Span place, Runnable work) {
        if (spent) return;
        int depth = after.budget().depth();
        try {
            work.run();
        } catch (LimitExceeded limit) {
            after.budget().unwindTo(depth);
            upgrade.abandon();
            downgrade.abandon();
            after.diagnostics().add(Diagnostic.limit(place, limit));
            spent = limit.endsRequest();
        }
    }
}
