package dev.tenon.compat;

import dev.tenon.language.Cause;
import dev.tenon.language.Cause.Likelihood;
import dev.tenon.language.Side;
import dev.tenon.source.Span;
import dev.tenon.types.explain.Words;
import dev.tenon.types.model.Site;
import dev.tenon.types.operator.Unions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a graph's facts into causes: each changed part once, with how likely it is to break someone, and a proof. */
final class Causes {
    private static final int MOST_ROUTES_TRIED = 4;
    private static final int MOST_MEMBERS_NAMED = 12;
    /** Without a proof, a longer route is too uncertain to call likely. */
    private static final int MOST_UNPROVED_STEPS = 4;

    private static final String NO_PROOF = "no consumer was found that breaks";
    private static final String MAY_BE_MISSING = "it may come from something that is missing";

    /** One route from an export to a fact. */
    private record Route(
            Node.Fact fact,
            CauseWriter.Wording wording,
            Trails.Trail trail,
            @Nullable Rarity rarity) {
        int cost() {
            return (rarity == null ? 0 : rarity == Rarity.COMPUTED ? 2 : 1) * 1_000_000
                    + trail.length()
                    + fact.steps().size();
        }

        Subject subject() {
            return trail.root().subject();
        }
    }

    private final Uses uses;
    private final Scope scope;
    private final BreakGraph graph;
    private final Rarities rarities;
    private final Trails trails;
    private final CauseWriter writer;
    private final Prover prover;

    Causes(Uses uses, BreakGraph graph, ExportNames names, ChangeWriter changes) {
        this.uses = uses;
        this.scope = uses.scope;
        this.graph = graph;
        this.rarities = new Rarities(uses, () -> names.earlier);
        this.trails = new Trails(graph, rarities, uses.ops.types.budget());
        this.writer = new CauseWriter(scope, changes, names, uses.ops.types.budget());
        this.prover = new Prover(uses, graph, names);
    }

    /** Adds them one by one, those that ordinary use meets first, so that a limit loses the least. */
    void addTo(List<Cause> causes) {
        List<List<Route>> groups = new ArrayList<>(withTwinsJoined(byPart()));
        for (List<Route> group : groups) group.sort(Comparator.comparingInt(Route::cost));
        groups.sort(Comparator.comparing(group -> group.get(0).rarity != null));
        for (List<Route> group : groups) causes.add(causeOf(group));
    }

    /** Entries that went in one stroke are one cause, whatever they exported. */
    Cause ofLost(List<Entry> entries) {
        Entry entry = entries.get(0);
        List<String> subpaths = entries.stream().map(Entry::subpath).distinct().toList();
        String others = subpaths.size() == 1 ? "" : ", as with " + (subpaths.size() - 1) + " more of its subpaths";
        String name = entry.specifier() == null ? entry.subpath() : entry.specifier();
        String what = switch (entry.after().state()) {
            case IMPORT_ONLY -> "can no longer be loaded with 'require'";
            case REQUIRE_ONLY -> "can now only be loaded with 'require'";
            case ABSENT, KNOWN, PARTLY_KNOWN -> "is no longer exported by the package";
        };
        Rarity rarity = Rarities.of(entry);
        return new Cause(
                name,
                Words.quote(name) + " " + what + others,
                rarity == null ? Likelihood.LIKELY : Likelihood.UNLIKELY,
                rarity == null ? "" : rarity.remark,
                subpaths,
                entries.stream()
                        .flatMap(one -> one.before().byName().keySet().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                prover.proveLost(entry).proof(),
                entry.place(),
                Side.BEFORE,
                null,
                null);
    }

    private Collection<List<Route>> byPart() {
        Map<Object, List<Route>> groups = new LinkedHashMap<>();
        for (List<Node> nodes : List.of(graph.roots, graph.named)) {
            for (Node node : nodes) {
                for (Node.Fact fact : node.facts) {
                    if (fact.echo()) continue;
                    CauseWriter.Wording wording = writer.of(fact);
                    Rarity own = rarities.of(fact);
                    for (Trails.Trail trail : trails.to(node))
                        groups.computeIfAbsent(wording.part(), key -> new ArrayList<>())
                                .add(new Route(fact, wording, trail, Trails.first(trail.rarity(), own)));
                }
            }
        }
        return groups.values();
    }

    /** A package has a declaration once for each module format, and a function makes one change in each overload. */
    private Collection<List<Route>> withTwinsJoined(Collection<List<Route>> groups) {
        Map<String, List<List<Route>>> byWords = new HashMap<>();
        List<List<Route>> joined = new ArrayList<>();
        for (List<Route> group : groups) {
            CauseWriter.Wording wording = wordingOf(group);
            List<List<Route>> alike = byWords.computeIfAbsent(wording.message(), key -> new ArrayList<>(1));

            List<Route> twin = alike.stream()
                    .filter(other -> areTwins(other, group))
                    .findFirst()
                    .orElse(null);
            if (twin != null) {
                twin.addAll(group);
            } else {
                alike.add(group);
                joined.add(group);
            }
        }
        return joined;
    }

    private boolean areTwins(List<Route> one, List<Route> other) {
        uses.ops.types.budget().spend((long) one.size() + other.size());
        Set<String> subpaths =
                one.stream().map(route -> route.subject().entry().subpath()).collect(Collectors.toSet());
        return other.stream()
                        .anyMatch(route ->
                                subpaths.contains(route.subject().entry().subpath()))
                || textOf(wordingOf(one)).equals(textOf(wordingOf(other)));
    }

    private String textOf(CauseWriter.Wording wording) {
        return writer.textOf(Objects.requireNonNull(wording.before() != null ? wording.before() : wording.after()));
    }

    private @Nullable Span extentOf(@Nullable Place place) {
        return place == null ? null : scope.declarations.extentOf(place.declaration(), place.span());
    }

    /** A member is named after the type that declares it, and a change is told as the route that matters most meets it. */
    private CauseWriter.Wording wordingOf(List<Route> group) {
        return Collections.min(
                        group,
                        Comparator.comparingInt(
                                        (Route route) -> route.fact.steps().size())
                                .thenComparing(route -> !isDeclaredThere(route))
                                .thenComparingInt(Route::cost))
                .wording;
    }

    private boolean isDeclaredThere(Route route) {
        Node node = route.fact.node();
        Place part = route.wording.isGone() ? route.wording.before() : route.wording.after();
        Span holder = extentOf(route.wording.isGone() ? node.oldPlace : node.newPlace);
        return part != null
                && holder != null
                && holder.file() == part.span().file()
                && holder.start() <= part.span().start()
                && part.span().end() <= holder.end();
    }

    private Cause causeOf(List<Route> group) {
        Route chosen = group.get(0);
        Prover.Result result = Prover.Result.NONE;
        boolean survived = false;
        boolean doubtful = mayBeMissing(chosen);
        for (int i = 0; i < Math.min(group.size(), MOST_ROUTES_TRIED) && result.proof() == null && !doubtful; i++) {
            Route route = group.get(i);
            if ((route.rarity == null) != (group.get(0).rarity == null)) break;
            result = prover.prove(route.trail, route.fact);
            survived |= result.survived();
            if (result.proof() != null)
                chosen = result.needsTypeArguments() && route.rarity == null
                        ? new Route(route.fact, route.wording, route.trail, Rarity.TYPE_ARGUMENTS)
                        : route;
        }
        Likelihood likelihood = doubtful ? Likelihood.UNPROVED : likelihoodOf(chosen, result.proof() != null, survived);
        String remark = likelihood == Likelihood.LIKELY
                ? ""
                : doubtful
                        ? MAY_BE_MISSING
                        : chosen.rarity != null
                                        && (likelihood == Likelihood.UNLIKELY || chosen.rarity == Rarity.COMPUTED)
                                ? chosen.rarity.remark
                                : NO_PROOF;
        Set<String> subpaths = new TreeSet<>();
        Set<String> exports = new TreeSet<>();
        for (Node node :
                group.stream().map(route -> route.fact.node()).distinct().toList()) {
            uses.ops.types.budget().spend(trails.rootsOf(node).size());
            for (Node root : trails.rootsOf(node)) {
                subpaths.add(root.subject().entry().subpath());
                exports.add(root.subject().export());
            }
        }
        String first = chosen.subject().entry().subpath();
        CauseWriter.Wording wording = wordingOf(group);
        Place place = Objects.requireNonNull(wording.isGone() ? wording.before() : wording.after());
        return new Cause(
                wording.declaration(),
                messageOf(group, wording),
                likelihood,
                remark,
                Stream.concat(Stream.of(first), subpaths.stream()).distinct().toList(),
                List.copyOf(exports),
                result.proof(),
                place.span(),
                wording.isGone() ? Side.BEFORE : Side.AFTER,
                extentOf(wording.before()),
                extentOf(wording.after()));
    }

    private static String messageOf(List<Route> group, CauseWriter.Wording wording) {
        List<String> members = group.stream()
                .map(route -> route.wording.declaration())
                .map(name -> Words.quote(name.substring(name.lastIndexOf('.') + 1)))
                .distinct()
                .sorted()
                .toList();
        if (wording.together() == null || members.size() == 1) return wording.message();
        int shown = Math.min(members.size(), MOST_MEMBERS_NAMED);
        return wording.together() + " " + String.join(", ", members.subList(0, shown))
                + (shown < members.size() ? " and " + (members.size() - shown) + " more" : "");
    }

    private Likelihood likelihoodOf(Route route, boolean proved, boolean survived) {
        Break.End end = route.fact.end();
        boolean computed = end.fault().isAboutValues()
                && (ChangeWriter.isComputed(end.old()) || ChangeWriter.isComputed(end.now()));
        if (route.rarity == Rarity.COMPUTED || (computed && !proved && route.rarity != Rarity.INTERNAL))
            return Likelihood.UNPROVED;
        if (route.rarity != null) return Likelihood.UNLIKELY;
        if (proved) return Likelihood.LIKELY;
        int length = route.trail.steps().size() + route.fact.steps().size();
        boolean plain = end.fault().needsNoProof()
                || (end.fault().isAboutValues() && Unions.isPrimitive(end.old()) && Unions.isPrimitive(end.now()));
        return plain && (length == 0 || !survived) && length <= MOST_UNPROVED_STEPS
                ? Likelihood.LIKELY
                : Likelihood.UNPROVED;
    }

    private boolean mayBeMissing(Route route) {
        Break.End end = route.fact.end();
        if (route.fact.node().failure != null
                && route.fact.steps().isEmpty()
                && !end.fault().isAboutValues())
            return route.subject().entry().after().state() == Entry.State.PARTLY_KNOWN;
        Site holder = switch (end.fault()) {
            case REMOVED, SIGNATURE_REMOVED, INDEX_REMOVED -> end.now().site;
            case REQUIRED_ADDED -> end.old().site;
            default -> null;
        };
        return holder != null && scope.declarations.hasMissingBase(holder);
    }
}
