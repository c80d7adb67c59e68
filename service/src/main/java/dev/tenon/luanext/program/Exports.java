package dev.tenon.luanext.program;

import dev.tenon.budget.Budget;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Names;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.luanext.syntax.Stmt;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks names up in namespaces, through re-exports. */
public final class Exports {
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

    /** Null if the namespace has no such name. */
    public @Nullable Meaning find(Namespace namespace, String name, boolean asType) {
        Map<String, Optional<Meaning>> known =
                (asType ? knownTypes : knownValues).computeIfAbsent(namespace, key -> new HashMap<>());
        // Until the search ends, a name that leads back to itself is absent.
        Optional<Meaning> before = known.putIfAbsent(name, Optional.empty());
        if (before != null) return before.orElse(null);
        budget.retain(100);
        Meaning found = search(namespace, name, asType, new HashSet<>());
        known.put(name, Optional.ofNullable(found));
        return found;
    }

    private @Nullable Meaning search(Namespace namespace, String name, boolean asType, Set<Namespace> seen) {
        if (!seen.add(namespace)) return null;
        BoundFile module = namespace.module;
        if (module != null && module.tree().kind() == FileKind.PLAIN)
            return new Meaning(null, null, false, new Meaning.LuaName(module, name));
        budget.enter();
        Meaning found = own(namespace, name, asType);
        for (int i = 0;
                module != null
                        && (found == null || found.isUntyped())
                        && !name.equals("default")
                        && i < module.starExports().size();
                i++) {
            Stmt.ExportList star = module.starExports().get(i);
            Meaning source = program.resolve(module, Objects.requireNonNull(star.module()));
            Meaning passed = source == null || source.namespace() == null
                    ? Meaning.UNTYPED
                    : search(source.namespace(), name, asType, seen);
            if (passed != null) found = passed.restricted(star.typeOnly());
        }
        budget.leave();
        return found == null && module != null && module.tree().isBroken() ? Meaning.UNTYPED : found;
    }

    private @Nullable Meaning own(Namespace namespace, String name, boolean asType) {
        List<Symbol> declarations = new ArrayList<>(1);
        for (Names part : namespace.parts) {
            Symbol symbol = part.space(asType).get(name);
            if (symbol != null) declarations.add(symbol);
        }
        if (declarations.isEmpty()) {
            Namespace implied = asType ? null : namespace.implied.get(name);
            return implied == null ? null : Meaning.of(implied);
        }
        if (namespace.module == null) return program.meaning(declarations);
        Meaning found = program.follow(declarations.get(0), asType);
        return found == null ? null : found.restricted(namespace.module.isExportedAsType(name));
    }

    /** The names that a namespace may have, in the order of their declarations. {@link #find} tells whether it really has each. */
    public Set<String> names(Namespace namespace, boolean ofTypes) {
        Set<String> names = new LinkedHashSet<>();
        for (Namespace source : sources(namespace)) {
            for (Names part : source.parts) {
                budget.spend(part.space(ofTypes).size());
                names.addAll(part.space(ofTypes).keySet());
            }
            if (!ofTypes) names.addAll(source.implied.keySet());
        }
        return names;
    }

    /** Whether any name at all may come from it, because it is untyped or passes on something untyped. */
    public boolean isOpen(Namespace namespace) {
        return search(namespace, "", false, new HashSet<>()) != null;
    }

    private Set<Namespace> sources(Namespace namespace) {
        Set<Namespace> sources = new LinkedHashSet<>();
        Deque<Namespace> pending = new ArrayDeque<>(List.of(namespace));
        while (!pending.isEmpty()) {
            Namespace next = pending.poll();
            budget.spend();
            if (!sources.add(next) || next.module == null) continue;
            for (Stmt.ExportList star : next.module.starExports()) {
                Meaning source = program.resolve(next.module, Objects.requireNonNull(star.module()));
                if (source != null && source.namespace() != null) pending.add(source.namespace());
            }
        }
        return sources;
    }
}
