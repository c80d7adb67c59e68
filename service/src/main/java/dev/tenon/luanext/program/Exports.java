package dev.tenon.luanext.program;

import dev.tenon.budget.Budget;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Names;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.luanext.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks names up in namespaces, through re-exports. */
public final class Exports {
    private static final int FEW_SOURCES = 16;
    private static final int FEW_SEARCHES = 4;

    /** A namespace whose names another passes on, perhaps only as types. */
    private record Source(Namespace namespace, boolean typeOnly) {}

    /** The sources that declare each name, and those that may have any. */
    private record Index(Map<String, List<Source>> owners, List<Source> open) {}

    /** Stands for a module that was not found. */
    private final Namespace missing = new Namespace("", List.of(), null);

    private final Map<Namespace, Index> indexes = new HashMap<>();
    private final Map<Namespace, Integer> wideSearches = new HashMap<>();
    private final Program program;
    private final Budget budget;
    private final Map<Namespace, Map<String, Optional<Meaning>>> knownValues = new HashMap<>();
    private final Map<Namespace, Map<String, Optional<Meaning>>> knownTypes = new HashMap<>();

    Exports(Program program, Budget budget) {
        this.program = program;
        this.budget = budget;
    }

    /** What an import or a re-export brings. A name that its module lacks altogether is untyped, since that is reported where it is imported. */
    @Nullable
    Meaning through(BoundFile file, Symbol.Link link, boolean asType) {
        Meaning module = program.resolve(file, link.module());
        if (module == null || module.namespace() == null) return Meaning.UNTYPED;
        String name = link.specifier().original().text();
        Meaning found = name.equals("*") ? module : find(module.namespace(), name, asType);
        if (found != null) return found.restricted(link.specifier().typeOnly());
        return find(module.namespace(), name, !asType) == null ? Meaning.UNTYPED : null;
    }

    /** Whether it has a value or a type of this name. */
    public boolean has(Namespace namespace, String name) {
        return find(namespace, name, false) != null || find(namespace, name, true) != null;
    }

    /** Null if the namespace has no such name. */
    public @Nullable Meaning find(Namespace namespace, String name, boolean asType) {
        Map<String, Optional<Meaning>> known =
                (asType ? knownTypes : knownValues).computeIfAbsent(namespace, key -> new HashMap<>());
        // Until the search ends, a name that leads back to itself is absent.
        Optional<Meaning> before = known.putIfAbsent(name, Optional.empty());
        if (before != null) return before.orElse(null);
        budget.retain(100);
        Meaning found = lookUp(namespace, name, asType);
        known.put(name, Optional.ofNullable(found));
        return found;
    }

    /** The first declaration wins over any that is untyped. A namespace whose searches have cost much gets an index. */
    private @Nullable Meaning lookUp(Namespace namespace, String name, boolean asType) {
        Index index = name.equals("default") ? null : indexes.get(namespace);
        Meaning[] found = {null};
        Predicate<Source> settles = source -> {
            Meaning own = own(source.namespace(), name, asType);
            if (own != null) found[0] = own.restricted(source.typeOnly());
            return own != null && !own.isUntyped();
        };
        if (index != null) {
            for (Source source : index.owners().getOrDefault(name, List.of())) if (settles.test(source)) break;
            if (found[0] == null && !index.open().isEmpty())
                return own(index.open().get(0).namespace(), name, asType);
            return found[0];
        }
        Set<Namespace> seen = new HashSet<>();
        if (name.equals("default")) return own(namespace, name, asType);
        visit(new Source(namespace, false), seen, settles);
        if (seen.size() > FEW_SOURCES && wideSearches.merge(namespace, 1, Integer::sum) > FEW_SEARCHES)
            indexes.put(namespace, indexOf(namespace));
        return found[0];
    }

    /** Visits a namespace and all that it passes on, in the order of the search, until the test holds. */
    private boolean visit(Source source, Set<Namespace> seen, Predicate<Source> stops) {
        if (!seen.add(source.namespace())) return false;
        budget.enter();
        BoundFile module = source.namespace().module;
        boolean stopped = stops.test(source);
        for (int i = 0; module != null && !stopped && i < module.starExports().size(); i++) {
            Stmt.ExportList star = module.starExports().get(i);
            Meaning next = program.resolve(module, Objects.requireNonNull(star.module()));
            stopped = visit(
                    new Source(
                            next == null || next.namespace() == null ? missing : next.namespace(),
                            source.typeOnly() || star.typeOnly()),
                    seen,
                    stops);
        }
        budget.leave();
        return stopped;
    }

    private Index indexOf(Namespace namespace) {
        Index index = new Index(new HashMap<>(), new ArrayList<>());
        visit(new Source(namespace, false), new HashSet<>(), source -> {
            Set<String> names = ownNames(source.namespace(), false);
            names.addAll(ownNames(source.namespace(), true));

            budget.retain(100L * names.size());
            for (String name : names)
                index.owners().computeIfAbsent(name, key -> new ArrayList<>(1)).add(source);
            if (mayHaveAnyName(source.namespace())) index.open().add(source);
            return false;
        });
        return index;
    }

    private boolean mayHaveAnyName(Namespace namespace) {
        BoundFile module = namespace.module;
        return namespace == missing
                || (module != null
                        && (module.tree().kind() == FileKind.PLAIN
                                || module.tree().isBroken()));
    }

    private @Nullable Meaning own(Namespace namespace, String name, boolean asType) {
        if (namespace.module != null && namespace.module.tree().kind() == FileKind.PLAIN)
            return new Meaning(null, null, false, new Meaning.LuaName(namespace.module, name));
        List<Symbol> declarations = new ArrayList<>(1);
        for (Names part : namespace.parts) {
            Symbol symbol = part.space(asType).get(name);
            if (symbol != null) declarations.add(symbol);
        }
        if (declarations.isEmpty()) {
            Namespace implied = asType ? null : namespace.implied.get(name);
            return implied != null ? Meaning.of(implied) : mayHaveAnyName(namespace) ? Meaning.UNTYPED : null;
        }
        if (namespace.module == null) return program.meaning(declarations);
        Meaning found = program.follow(declarations.get(0), asType);
        return found == null ? null : found.restricted(namespace.module.isExportedAsType(name));
    }

    /** The names that a namespace may have, in the order of their declarations. {@link #find} tells whether it really has each. */
    public Set<String> names(Namespace namespace, boolean ofTypes) {
        Set<String> names = new LinkedHashSet<>();
        visit(new Source(namespace, false), new HashSet<>(), source -> {
            names.addAll(ownNames(source.namespace(), ofTypes));
            return false;
        });
        return names;
    }

    private Set<String> ownNames(Namespace namespace, boolean ofTypes) {
        Set<String> names = new LinkedHashSet<>();
        for (Names part : namespace.parts) names.addAll(part.space(ofTypes).keySet());
        if (!ofTypes) names.addAll(namespace.implied.keySet());
        budget.spend(names.size());
        return names;
    }

    /** Whether any name at all may come from it, because it is untyped or passes on something untyped. */
    public boolean isOpen(Namespace namespace) {
        return visit(new Source(namespace, false), new HashSet<>(), source -> mayHaveAnyName(source.namespace()));
    }
}
