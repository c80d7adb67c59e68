package dev.tenon.rask.compare;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.language.Change;
import dev.tenon.language.CompareRules;
import dev.tenon.language.Differences;
import dev.tenon.rask.infer.Checker;
import dev.tenon.rask.model.Definition;
import dev.tenon.rask.model.Namespace;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.Unit;
import dev.tenon.rask.resolve.Program;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds what was added to, removed from and changed in the public names of a package. */
public final class ApiComparison {
    private final Program before;
    private final Program after;
    private final Unit entryBefore;
    private final Unit entryAfter;
    private final CompareRules rules;
    private final Versions versions;
    private final Findings findings;

    public ApiComparison(Checker before, Unit entryBefore, Checker after, Unit entryAfter, CompareRules rules) {
        this.before = before.program();
        this.after = after.program();
        this.entryBefore = entryBefore;
        this.entryAfter = entryAfter;
        this.rules = rules;
        this.versions = new Versions(this.after, entryBefore.namespace(), entryAfter.namespace());
        this.findings = new Findings(after, entryAfter, versions, rules);
    }

    /**
     * @param partlyKnown whether the later version has imports or text that could not be read
     * @param diagnostics is told if there is nothing to compare
     */
    public Differences differences(ConsumerCheck consumers, boolean partlyKnown, Diagnostics diagnostics) {
        Map<String, Definition> earlier = exports(before, entryBefore.namespace());
        Map<String, Definition> later = exports(after, entryAfter.namespace());
        if (earlier.isEmpty() && later.isEmpty())
            diagnostics.add(Diagnostic.unsupported(
                    entryAfter.file().span(0, 0), "neither version has a public name, so nothing was compared"));
        earlier.forEach((name, definition) -> {
            if (definition instanceof TypeDef type && later.get(name) instanceof TypeDef same)
                versions.pair(type, same);
        });
        earlier.forEach((name, definition) -> {
            if (!rules.ignore().contains(name) && !findings.isSkipped(definition.unit, definition.header))
                export(name, definition, later.get(name));
        });
        later.forEach((name, definition) -> {
            findings.export = name;
            if (!earlier.containsKey(name) && !findings.isSkipped(definition.unit, definition.header))
                findings.added("", definition.span, List.of(), "");
        });
        return new Differences(
                findings.changes, new Causes(earlier.keySet(), consumers).of(findings.breaks, partlyKnown));
    }

    private static Map<String, Definition> exports(Program program, Namespace namespace) {
        Map<String, Definition> exports = new TreeMap<>();
        for (String name : program.names.publicNames(namespace))
            if (program.names.publicName(namespace, name) instanceof Definition definition)
                exports.put(name, definition);
        return exports;
    }

    private void export(String name, Definition earlier, @Nullable Definition later) {
        findings.export = name;
        if (later == null) {
            findings.about(
                    earlier, null, List::of, () -> findings.removed("", earlier.span, Change.Audience.IMPORTERS));
            return;
        }
        versions.reached.clear();
        ItemComparison items = new ItemComparison(before, after, versions, findings);
        items.compare("", earlier, later);
        // A type that is not exported itself is judged through each export that reaches it.
        Set<TypeDef> judged = new HashSet<>();
        while (!versions.reached.isEmpty()) {
            List<TypeDef> reached = List.copyOf(versions.reached);
            versions.reached.clear();
            for (TypeDef type : reached) {
                TypeDef same = versions.counterpart(type);
                if (same != null && !versions.isPaired(type) && judged.add(type))
                    items.compare("<" + type.name + ">", type, same);
            }
        }
    }
}
