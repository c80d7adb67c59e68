package dev.tenon.luanext.check;

import dev.tenon.budget.Budget;
import dev.tenon.language.Caches;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.values.LuaDialect;
import dev.tenon.types.TypeSystem;
import dev.tenon.types.explain.Explainer;
import dev.tenon.types.flow.FlowWalker;
import dev.tenon.types.flow.Narrowings;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeKind;
import dev.tenon.types.print.Notation;
import dev.tenon.types.relation.RelationCache;
import java.util.EnumSet;
import java.util.Set;

/** The shared type engine under LuaNext's rules. A worker keeps one, and {@link #finish} takes it back to its first state after each request. */
public final class Engine {
    public final TypeSystem system;
    public final Explainer explainer;

    /** Words its reasons in the notation of annotations. */
    public final Explainer annotationExplainer;

    public final FlowWalker<Node> walker;
    final Narrowings narrowings;
    final Type coroutine;
    final Type userdata;

    public Engine(boolean strictNulls, int relationCacheEntries) {
        Set<Rule> rules = EnumSet.of(Rule.STRICT_PARAMETERS);
        if (strictNulls) rules.add(Rule.STRICT_NULLS);
        system = new TypeSystem(LuaDialect.POLICIES, rules, global -> null, relationCacheEntries);
        explainer = new Explainer(system, Notation.LUANEXT);
        annotationExplainer = new Explainer(system, Notation.LUACATS);
        walker = new FlowWalker<>(system.ops);
        narrowings = new Narrowings(system.ops, system.relation);
        coroutine = system.types.distinct(TypeKind.OPAQUE, "coroutine");
        userdata = system.types.distinct(TypeKind.OPAQUE, "userdata");
        system.ops.tuples.array(system.ops.globals.function());
        system.types.freeze();
    }

    public void start(Budget budget) {
        system.types.chargeTo(budget);
    }

    public void finish(Caches caches) {
        RelationCache.Usage usage = system.relation.cache.takeUsage();
        caches.recordRelations(usage.hits(), usage.misses(), usage.evictions(), usage.size());
        system.types.journal.rollBack();
    }
}
