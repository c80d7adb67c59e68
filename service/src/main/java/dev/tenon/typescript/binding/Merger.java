package dev.tenon.typescript.binding;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.typescript.syntax.BinaryExpression;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Merges symbols of different files. They are shared, so a merge changes only copies, which then stand for them. */
public final class Merger {
    private final @Nullable Merger base;
    private final Conflicts conflicts;
    private final UnaryOperator<Symbol> resolveAlias;
    private final Budget budget;
    /** A copy made here maps to itself. */
    private final Map<Symbol, Symbol> merged = new HashMap<>();

    /** @param base finished merges to build on, which stay as they are */
    public Merger(
            @Nullable Merger base, UnaryOperator<Symbol> resolveAlias, Budget budget, Consumer<Diagnostic> report) {
        this.base = base;
        this.resolveAlias = resolveAlias;
        this.budget = budget;
        this.conflicts = new Conflicts(report);
    }

    /** The symbol that stands for this one after all merges so far. */
    public Symbol merged(Symbol symbol) {
        Symbol current = base == null ? symbol : base.merged(symbol);
        if (merged.isEmpty()) return current;
        for (Symbol next = merged.get(current); next != null && !next.equals(current); next = merged.get(current))
            current = next;
        return current;
    }

    /** Gives the symbol that holds both, or the target if they conflict. */
    public Symbol merge(Symbol into, Symbol from) {
        Symbol target = merged(into);
        Symbol source = merged(from);
        if (target.equals(source)) return target;
        if (target.meanings() == Meaning.ALIAS && !source.has(Meaning.ALIAS)) target = resolveAlias.apply(target);
        // An import that is broken has its own error.
        if (target.meanings() == Meaning.ANY) return source;
        // A property that is assigned to a function may be declared by a namespace too.
        if (target.valueDeclaration() instanceof BinaryExpression && source.has(Meaning.VARIABLE)) return source;
        if (source.valueDeclaration() instanceof BinaryExpression && target.has(Meaning.VARIABLE)) return target;
        if (target.has(Meaning.excludedBy(source.meanings()))) {
            if (target.meanings() == Meaning.TYPE_MODULE)
                conflicts.notAugmentable(target, source.declarations().get(0));
            else conflicts.clash(target, source.declarations(), source.meanings(), true);
            return merged(into);
        }
        if (!target.equals(merged.get(target))) {
            budget.spend((long) target.members().size()
                    + target.exports().size()
                    + target.declarations().size());
            Symbol copy = Symbol.joining(target.name(), List.of(target));
            merged.put(target, copy);
            merged.put(copy, copy);
            target = copy;
        }
        target.absorb(source);
        merged.put(source, target);
        budget.enter();
        if (!source.members().isEmpty()) mergeTables(target.memberTable(), source.members());
        if (!source.exports().isEmpty()) mergeTables(target.exportTable(), source.exports());
        budget.leave();
        return target;
    }

    private void mergeTables(Map<String, Symbol> target, Map<String, Symbol> source) {
        source.forEach((name, symbol) -> {
            budget.spend();
            Symbol existing = target.get(name);
            target.put(name, existing == null ? merged(symbol) : merge(existing, symbol));
        });
    }
}
