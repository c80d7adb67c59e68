package dev.tenon.compat;

import dev.tenon.compat.proof.Move;
import dev.tenon.compat.proof.Way;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Unions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes the failures of exports apart into every change behind them. Each named type is opened once for each use,
 * however many exports reach it, so the work follows the size of the declarations and not the number of paths.
 */
final class BreakGraph {
    /** How many types with no name of their own are opened inside each other, and in one node, before only the first break of each is followed. */
    private static final int MOST_NESTED = 10;

    private static final int MOST_OPENED = 3000;
    private static final int MOST_SYMPTOMS = 6;

    private record Key(Site old, Site now, Use use) {}

    private record Pending(Node node, Pair pair, Break first) {}

    final List<Node> roots = new ArrayList<>();
    final List<Node> named = new ArrayList<>();
    private final Uses uses;
    private final Scope scope;
    private final Map<Key, Node> nodes = new HashMap<>();
    private final Map<Pair, List<Break>> parts = new HashMap<>();
    private final Deque<Pending> pending = new ArrayDeque<>();

    BreakGraph(Uses uses) {
        this.uses = uses;
        this.scope = uses.scope;
    }

    /** Adds an export's failure with all that it reaches, and gives its node. */
    Node add(ExportUses.Failure failure) {
        Node root =
                new Node(Place.of(failure.subject().old()), failure.subject().newPlace(), failure);
        roots.add(root);
        new Walk(root, null).follow(failure.why(), null);
        while (!pending.isEmpty()) {
            Pending next = pending.remove();
            new Walk(next.node, next.pair).open(next.pair, next.first);
        }
        return root;
    }

    /** Null if the declarations survive the use, or have no place to point at. */
    private @Nullable Node nodeOf(Site old, Site now, Pair declarations) {
        Key key = new Key(old, now, declarations.use());
        Node known = nodes.get(key);
        if (known != null) return known;
        Break first = uses.check(declarations.old(), declarations.now(), declarations.use());
        Place place = Place.of(old);
        if (first == null || place == null) return null;
        uses.ops.types.budget().retain(300);
        Node made = new Node(place, Place.of(now), null);
        nodes.put(key, made);
        named.add(made);
        pending.add(new Pending(made, first.pair() != null ? first.pair() : declarations, first));
        return made;
    }

    /** The way through one node's own text. */
    private final class Walk {
        private final Node node;
        private final @Nullable Pair declarations;
        private final List<Break.Step> steps = new ArrayList<>();
        private final Set<Pair> open = new HashSet<>();
        private int opened;
        private int replaced = -1;
        private int symptoms;

        Walk(Node node, @Nullable Pair declarations) {
            this.node = node;
            this.declarations = declarations;
        }

        /** @param holder the pair whose rule found it */
        void follow(Break found, @Nullable Pair holder) {
            uses.ops.types.budget().enter();
            Pair pair = found.pair();
            if (pair == null) take(found.of(holder));
            else if (!isNamed(pair, found)) open(pair, found);
            uses.ops.types.budget().leave();
        }

        private void take(Break found) {
            if (found instanceof Break.Step step) {
                steps.add(step);
                follow(step.cause(), null);
                steps.remove(steps.size() - 1);
            } else if (replaced < 0 || symptoms++ < MOST_SYMPTOMS) {
                Break.End end = found.end();
                boolean echo = end.fault().isAboutValues() && (echoesNamedType(end) || echoesAlias(end));
                uses.ops.types.budget().retain(100 + 8L * steps.size());
                node.facts.add(new Node.Fact(node, List.copyOf(steps), end, replaced, echo));
            }
        }

        /** Two uses of one named type differ in its declaration, which is a node of its own, or in their arguments. */
        private boolean isNamed(Pair pair, Break first) {
            Instance old = uses.namedType(pair.old());
            Instance now = old == null ? null : uses.namedType(pair.now());
            if (old == null || now == null || !scope.areCounterparts(old.site(), now.site())) return false;
            boolean linked = link(
                    nodeOf(old.site(), now.site(), old.declarations(now, pair.use(), uses.generics)), steps, first);
            if (!GenericUses.correspond(old.parameters(), now.parameters())) return linked;
            List<Break> inArguments = Breaks.all(out -> uses.generics.byArguments(old, now, pair.use(), out));
            if (open.add(pair)) {
                for (Break found : inArguments) follow(found, pair);
                open.remove(pair);
            }
            return linked || !inArguments.isEmpty();
        }

        private boolean link(@Nullable Node target, List<Break.Step> way, @Nullable Break first) {
            if (target == null) return false;
            uses.ops.types.budget().retain(100 + 8L * way.size());
            Node.Edge edge = new Node.Edge(node, List.copyOf(way), target, first);
            node.edges.add(edge);
            target.incoming.add(edge);
            return true;
        }

        void open(Pair pair, Break first) {
            if (!open.add(pair)) return;
            int outer = replaced;
            if (replaced < 0 && !pair.equals(declarations) && isReplaced(pair)) {
                replaced = steps.size();
                symptoms = 0;
            }
            boolean mayOpen =
                    open.size() <= MOST_NESTED && opened++ < MOST_OPENED && (outer < 0 || symptoms < MOST_SYMPTOMS);
            List<Break> all = mayOpen ? partsOf(pair) : List.of();
            if (all.isEmpty()) take(first.of(pair));
            for (Break found : all) follow(found, pair);
            replaced = outer;
            open.remove(pair);
        }

        private List<Break> partsOf(Pair pair) {
            List<Break> all = parts.get(pair);
            if (all == null) {
                all = uses.eachPart(pair);
                parts.put(pair, all);
            }
            return all;
        }

        /** Whether one named object type gave way to another, and was not just renamed. */
        private boolean isReplaced(Pair pair) {
            Instance old = uses.namedType(pair.old());
            Instance now = old == null ? null : uses.namedType(pair.now());
            if (old == null || now == null || scope.areCounterparts(old.site(), now.site())) return false;
            if (!uses.isPlainObject(pair.old()) || !uses.isPlainObject(pair.now())) return false;
            if (scope.isExportedInBoth(old.site()) && !steps.isEmpty()) return true;
            List<Property> members = uses.ops.structure.properties(pair.old());
            long kept = members.stream()
                    .filter(member -> uses.ops.structure.property(pair.now(), member.name, false) != null)
                    .count();
            return 2 * kept < members.size();
        }

        /** A conditional type, a constraint or a default fails as a whole when a named type inside it does. */
        private boolean echoesNamedType(Break.End end) {
            boolean isDeclaration = declarations != null && end.old() == declarations.old();
            List<Pair> behind = new ArrayList<>();
            for (Use use : end.fault() == Fault.DEFAULT_CHANGED ? List.of(Use.values()) : List.of(end.use())) {
                List<Pair> found = uses.namedTypesBehind(new Pair(end.old(), end.now(), use), isDeclaration);
                if (found == null) return false;
                behind.addAll(found);
            }
            List<Break.Step> way = new ArrayList<>(steps);
            way.add(new Break.Step(Move.of(Way.COMPUTATION), "", null, null, end));
            for (Pair pair : new LinkedHashSet<>(behind)) {
                Instance old = Objects.requireNonNull(uses.namedType(pair.old()));
                Instance now = Objects.requireNonNull(uses.namedType(pair.now()));
                link(nodeOf(old.site(), now.site(), old.declarations(now, pair.use(), uses.generics)), way, null);
            }
            return true;
        }

        /** A primitive has no alias, and a union loses its own when it is joined with more, so the text is asked. */
        private boolean echoesAlias(Break.End end) {
            Place old = node.oldPlace;
            Place now = node.newPlace;
            for (Break.Step step : steps) {
                if (step.oldPlace() == null || step.newPlace() == null) continue;
                old = step.oldPlace();
                now = step.newPlace();
            }
            if (now == null || end.fault() == Fault.DEFAULT_CHANGED) return false;
            for (Declarations.NamedAlias before : scope.declarations.aliasesIn(old.declaration())) {
                for (Declarations.NamedAlias after : scope.declarations.aliasesIn(now.declaration())) {
                    uses.ops.types.budget().spend();
                    if (before.site() != node.oldPlace.declaration()
                            && !before.type().is(Kinds.OBJECT)
                            && !before.type().has(Traits.VARIABLE)
                            && scope.areCounterparts(before.site(), after.site())
                            && accountsFor(before.type(), after.type(), end)
                            && link(
                                    nodeOf(
                                            before.site(),
                                            after.site(),
                                            new Pair(before.type(), after.type(), end.use())),
                                    steps,
                                    null)) return true;
                }
            }
            return false;
        }

        private boolean accountsFor(Type old, Type now, Break.End end) {
            Use use = end.use();
            Type given = use.given(old, now);
            Type blamed = end.detail() instanceof Type cases ? cases : use.given(end.old(), end.now());
            return blamed.some(one -> Unions.contains(given, one))
                    && blamed.every(one ->
                            Unions.contains(given, one) || Unions.contains(use.wanted(end.old(), end.now()), one))
                    && use.wanted(old, now).every(one -> Unions.contains(use.wanted(end.old(), end.now()), one));
        }
    }
}
