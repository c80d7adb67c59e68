package dev.tenon.typescript;

import dev.tenon.language.Caches;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.relation.RelationCache;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Options;
import dev.tenon.typescript.program.Libraries;
import dev.tenon.typescript.program.Sources;
import dev.tenon.typescript.program.StandardLibrary;
import dev.tenon.typescript.project.ProjectFile;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A worker's checkers. Those that are kept have the common library types resolved and frozen, and are rolled back after each request. */
final class Checkers {
    private static final int MOST_KEPT = 3;
    private static final List<String> COMMON_TYPES = List.of(
            "Object",
            "Function",
            "CallableFunction",
            "NewableFunction",
            "String",
            "Number",
            "Boolean",
            "Symbol",
            "SymbolConstructor",
            "Array",
            "ReadonlyArray",
            "ConcatArray",
            "ArrayLike",
            "Promise",
            "PromiseLike",
            "Map",
            "ReadonlyMap",
            "Set",
            "ReadonlySet",
            "Iterable",
            "Iterator",
            "IterableIterator",
            "ArrayIterator",
            "Error",
            "Partial",
            "Required",
            "Readonly",
            "Pick",
            "Omit",
            "Record",
            "Exclude",
            "Extract",
            "NonNullable",
            "Parameters",
            "ReturnType",
            "Awaited");

    private record Choice(Options options, StandardLibrary library) {}

    private final Libraries libraries;
    private final Caches caches;
    private final Map<Choice, Checker> kept = new LinkedHashMap<>(8, 0.75f, true);

    Checkers(Libraries libraries, Caches caches) {
        this.libraries = libraries;
        this.caches = caches;
    }

    /** Does one request's work on a checker that holds its bundles, under the options of the first. */
    <T> T with(List<Sources> bundles, Function<Checker, T> work) {
        Checker checker = choose(bundles);
        try {
            return load(checker, bundles, () -> work.apply(checker));
        } finally {
            checker.reset();
        }
    }

    /**
     * Does work on one project, over the layer of its dependencies if there is one.
     *
     * @param facts of each of its files
     * @param isChanged see {@link Layers.Demand}
     */
    <T> T with(
            Sources sources,
            List<FileFacts> facts,
            Predicate<BoundFile> isChecked,
            @Nullable Predicate<ProjectFile> isChanged,
            Function<Lease, T> work) {
        Dependencies dependencies =
                caches.enabled() ? Dependencies.of(sources, facts, libraries.get(sources.libraries())) : null;
        T result = dependencies == null
                ? null
                : new Layers(caches)
                        .with(
                                new Layers.Demand(sources, dependencies, isChecked, isChanged),
                                lease -> load(lease.checker, List.of(sources), () -> work.apply(lease)));
        return result != null ? result : with(List.of(sources), checker -> work.apply(new Lease(checker)));
    }

    private <T> T load(Checker checker, List<Sources> bundles, Supplier<T> work) {
        checker.system.types.chargeTo(bundles.get(0).job().budget());
        try {
            bundles.forEach(checker.program::add);
            return work.get();
        } finally {
            RelationCache.Usage usage = checker.system.relation.cache.takeUsage();
            caches.recordRelations(usage.hits(), usage.misses(), usage.evictions(), usage.size());
        }
    }

    /** A checker that is not kept, for work beside that on another. */
    Checker apart(Sources sources) {
        Checker checker = new Checker(libraries.get(sources.libraries()), sources.options(), caches.relationEntries());
        checker.system.types.chargeTo(sources.job().budget());
        checker.program.add(sources);
        return checker;
    }

    private Checker choose(List<Sources> bundles) {
        Options options = bundles.get(0).options();
        Set<String> names = new HashSet<>();
        for (Sources sources : bundles) names.addAll(sources.libraries());
        StandardLibrary library = libraries.get(names);
        for (Sources sources : bundles) {
            for (BoundFile file : sources.files()) {
                if (library.isChangedBy(file)) return new Checker(library, options, caches.relationEntries());
            }
        }
        Choice choice = new Choice(options, library);
        Checker checker = kept.get(choice);
        if (checker != null) return checker;
        if (kept.size() == MOST_KEPT) kept.remove(kept.keySet().iterator().next());
        checker = new Checker(library, options, caches.relationEntries());
        warm(checker);
        checker.system.types.freeze();
        kept.put(choice, checker);
        return checker;
    }

    private static void warm(Checker checker) {
        for (String name : COMMON_TYPES) {
            Symbol symbol = checker.program.global(name, null);
            if (symbol == null) continue;
            Type type = checker.declared.declaredType(symbol);
            if (type.alias != null && type.is(Kinds.OBJECT))
                checker.system.relation.variances.of(type.alias.declared());
            if (!(type instanceof ReferenceType reference)) continue;
            for (Property property : reference.blueprint.ownMembers().properties) {
                for (Signature signature : checker.system.ops.structure.signatures(property.type(), false)) {
                    signature.parameters.forEach(parameter -> parameter.type());
                    signature.resultType();
                }
            }
            checker.system.ops.structure.members(reference);
            checker.system.relation.variances.of(reference.blueprint);
        }
    }
}
