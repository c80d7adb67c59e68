package dev.tenon.compat;

import dev.tenon.budget.Budget;
import dev.tenon.compat.proof.Imports;
import dev.tenon.types.model.Enumeration;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Unions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The names under which declarations are exported, at any depth of namespaces. */
final class ExportNames {
    private static final int MOST_LEVELS = 4;

    /** Every export of the earlier version, and every member of its namespaces. */
    final List<Export> earlier = new ArrayList<>();

    private final Scope scope;
    private final Operators ops;
    private final Budget budget;
    private final Map<Site, String> anywhere = new HashMap<>();
    /** For each entry, the types and constants that both versions offer. */
    private final IdentityHashMap<Entry, Map<Site, String>> lasting = new IdentityHashMap<>();

    private final List<List<Site>> renamed = new ArrayList<>();

    ExportNames(Scope scope, Operators ops) {
        this.scope = scope;
        this.ops = ops;
        this.budget = ops.types.budget();
    }

    /** Also tells the scope which declarations are versions of each other. */
    void add(Entry entry) {
        Map<Site, String> names = new HashMap<>();
        lasting.put(entry, names);
        record Level(String prefix, Map<String, Export> old, Map<String, Export> now, int depth) {}
        Deque<Level> pending = new ArrayDeque<>(
                List.of(new Level("", entry.before().byName(), entry.after().byName(), 0)));
        Set<Site> opened = new HashSet<>();
        while (!pending.isEmpty()) {
            Level level = pending.remove();
            new TreeMap<>(level.old).forEach((name, old) -> {
                budget.retain(100);
                Export now = level.now.get(name);
                if (Rarities.of(entry) == null && !scope.isInternal(name, old.site())) earlier.add(old);
                for (Site site : sitesOf(old)) {
                    if (!name.equals("default")) keepBetter(anywhere, site, level.prefix + name);
                    if (now != null && (old.type() == null || now.type() != null))
                        keepBetter(names, site, level.prefix + name);
                }
                if (now != null) pair(old, now);
                if (level.depth < MOST_LEVELS
                        && opened.add(old.site())
                        && !old.members().get().isEmpty())
                    pending.add(new Level(
                            level.prefix + name + ".",
                            old.members().get(),
                            now == null ? Map.of() : now.members().get(),
                            level.depth + 1));
            });
        }
    }

    private void pair(Export old, Export now) {
        scope.pair(old.site(), now.site());
        Site oldType = ownTypeSite(old);
        Site newType = ownTypeSite(now);
        if (oldType != null && newType != null) scope.pair(oldType, newType);
        if (old.type() != null && now.type() != null)
            pairNominal(old.type().type(), now.type().type());
        Type oldValue = old.value();
        Type newValue = now.value();
        if (oldValue == null || newValue == null || scope.unchanged.test(oldValue, newValue)) return;
        if (oldValue.has(Traits.CLASS_OBJECT | Traits.ENUM_OBJECT)) pairNominal(oldValue, newValue);
        if (!oldValue.is(Kinds.OBJECT | Kinds.INTERSECTION)) return;
        // One object may stand for a whole module, with its classes and enums as properties.
        for (Property member : ops.structure.properties(oldValue)) {
            budget.spend();
            Property later = member.name.isEmpty() || !Character.isUpperCase(member.name.charAt(0))
                    ? null
                    : ops.structure.property(newValue, member.name);
            if (later != null && member.type().has(Traits.CLASS_OBJECT | Traits.ENUM_OBJECT))
                pairNominal(member.type(), later.type());
        }
    }

    /** A class or an enum may be exported through an alias or a constant, and have another name where it is declared. */
    private void pairNominal(Type old, Type now) {
        Site before = nominalSite(old);
        Site after = nominalSite(now);
        if (before != null && after != null && !scope.isStandard(before) && !scope.isStandard(after))
            renamed.add(List.of(before, after));
    }

    private static @Nullable Site nominalSite(Type type) {
        if (type.has(Traits.CLASS_OBJECT | Traits.ENUM_OBJECT)) return type.site;
        Enumeration enumeration = type.is(Kinds.UNION) ? Unions.enumerationOf(type) : null;
        if (enumeration != null) return enumeration.site;
        return type instanceof ReferenceType instance && instance.blueprint.isClass ? instance.site : null;
    }

    /** Call it once all entries are added. A class that is exported itself is already paired by its own name. */
    void pairRenamed() {
        for (List<Site> sites : renamed)
            if (!scope.isExportedInBoth(sites.get(0))) scope.pairRenamed(sites.get(0), sites.get(1));
    }

    private static void keepBetter(Map<Site, String> names, Site site, String name) {
        names.merge(site, name, (known, other) -> other.equals(site.name) || known.equals("default") ? other : known);
    }

    private static List<Site> sitesOf(Export export) {
        Site type = ownTypeSite(export);
        return type == null || type == export.site() ? List.of(export.site()) : List.of(export.site(), type);
    }

    /** The site by which the engine knows the type that an export declares. */
    private static @Nullable Site ownTypeSite(Export export) {
        NamedType named = export.type();
        if (named == null) return null;
        Type type = named.type();
        Site site = type.alias != null ? type.alias.declared().site : type instanceof ReferenceType ? type.site : null;
        return site != null && (named.form() != NamedType.Form.ALIAS || site.name.equals(export.site().name))
                ? site
                : null;
    }

    /** What to call a declaration of the earlier version in a report. */
    String nameOf(Site declaration) {
        String exported = anywhere.get(declaration);
        return exported != null && !exported.startsWith("default.") ? exported : scope.qualifiedNameOf(declaration);
    }

    Imports importsOf(Entry entry) {
        Map<Site, String> names = lasting.getOrDefault(entry, Map.of());
        return new Imports() {
            @Override
            public @Nullable String specifier() {
                return entry.specifier();
            }

            @Override
            public @Nullable String nameOf(Site declaration) {
                return names.get(declaration);
            }

            @Override
            public boolean isValue(String export) {
                Export old = entry.before().byName().get(export);
                return old != null && old.value() != null;
            }

            @Override
            public boolean isStandard(Site declaration) {
                return scope.isStandard(declaration);
            }
        };
    }
}
