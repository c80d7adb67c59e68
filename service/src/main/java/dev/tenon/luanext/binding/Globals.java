package dev.tenon.luanext.binding;

import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves the names that no scope holds. That waits for the end of the file, since a function sees globals that are declared below it. */
final class Globals {
    /** A read, a write, or the addition of a member. A write with a site declares the global if need be. */
    private record Use(
            Expr.Name name,
            Node owner,
            int block,
            boolean writes,
            @Nullable Node writer,
            Symbol.@Nullable Addition addition) {}

    private final BoundFile bound;
    private final Scopes scopes;
    private final List<Use> uses = new ArrayList<>();
    private final Map<String, Symbol> visible = new HashMap<>();
    private final Map<String, Symbol> ofTopLevel = new HashMap<>();

    Globals(BoundFile bound, Scopes scopes) {
        this.bound = bound;
        this.scopes = scopes;
    }

    void read(Expr.Name name) {
        uses.add(new Use(name, scopes.owner, scopes.block, false, null, null));
    }

    /** Notes a write that needs the global to exist. */
    void update(Expr.Name name) {
        uses.add(new Use(name, scopes.owner, scopes.block, true, null, null));
    }

    /** Notes a write, or the declaration of a global whose symbol the name already has. */
    void write(Expr.Name name, Node site) {
        uses.add(new Use(name, scopes.owner, scopes.block, true, site, null));
    }

    void add(Expr.Name table, Symbol.Addition addition) {
        uses.add(new Use(table, scopes.owner, scopes.block, false, null, addition));
    }

    void resolve() {
        Node top = bound.tree().block();
        for (Use use : uses) {
            if (use.writer() != null && use.owner() == top)
                ofTopLevel.computeIfAbsent(use.name().text(), name -> declare(use));
        }
        for (Use use : uses) {
            Symbol symbol = bound.symbol(use.name());
            Symbol earlier = visible.get(use.name().text());
            if (use.addition() != null) {
                if (symbol != null && symbol.block == use.block()) symbol.add(use.addition());
            } else if (symbol != null && use.writer() != null) {
                if (earlier != null && earlier != symbol && earlier.implicit && earlier.block == symbol.block)
                    scopes.reportDuplicate(earlier, symbol);
                visible.put(symbol.name(), symbol);
            } else
                resolve(
                        use,
                        earlier != null || use.owner() == top
                                ? earlier
                                : ofTopLevel.get(use.name().text()));
        }
        ofTopLevel.forEach(bound.topLevel.values()::putIfAbsent);
    }

    private void resolve(Use use, @Nullable Symbol found) {
        bound.symbolByNode[use.name().id()] = found;
        if (found != null && use.writes()) found.markAssigned(use.owner());
        if (use.writer() == null
                || (found != null && use.owner() != bound.tree().block())) return;
        visible.put(use.name().text(), found != null ? found : declare(use));
    }

    private Symbol declare(Use use) {
        Symbol declared = bound.symbol(use.name());
        if (declared != null) return declared;
        Node site = Objects.requireNonNull(use.writer());
        Symbol symbol = scopes.create(Symbol.Kind.VARIABLE, use.name(), site);
        symbol.owner = use.owner();
        symbol.block = use.block();
        symbol.global = true;
        symbol.implicit = true;
        if (site instanceof Stmt.Assign assign && assign.targets().get(0) == use.name())
            symbol.initializer = assign.values().get(0);
        return symbol;
    }
}
