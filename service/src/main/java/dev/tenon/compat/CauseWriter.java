package dev.tenon.compat;

import dev.tenon.budget.Budget;
import dev.tenon.compat.proof.Way;
import dev.tenon.source.Span;
import dev.tenon.types.explain.Words;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words a fact as a change to one part of one declaration, and says which part that is. */
final class CauseWriter {
    /**
     * A fact as a maintainer would name it.
     *
     * @param part equal for all facts about one changed part, whichever use or export led to it
     * @param before where the part, or else what holds it, is in each version
     * @param isGone whether the part is only in the earlier version
     * @param together for a member that went with others in one stroke, the words that their names follow
     */
    record Wording(
            Object part,
            String declaration,
            String message,
            @Nullable Place before,
            @Nullable Place after,
            boolean isGone,
            @Nullable String together) {}

    private static final Pattern LAYOUT = Pattern.compile("(?m)^\\h*+(?:/?\\*|//|--).*+|[\\s&&[^\\n]]++|[\\n;,'\"]");

    private final Map<Place, String> texts = new HashMap<>();
    private final Budget budget;
    private final Scope scope;
    private final ChangeWriter changes;
    private final ExportNames names;

    CauseWriter(Scope scope, ChangeWriter changes, ExportNames names, Budget budget) {
        this.budget = budget;
        this.scope = scope;
        this.changes = changes;
        this.names = names;
    }

    Wording of(Node.Fact fact) {
        Node node = fact.node();
        List<Break.Step> steps = fact.steps();
        Break.End end = fact.end();
        int shown = fact.replaced() >= 0 ? fact.replaced() : withoutContainers(steps, end);
        Pair whole = shown < steps.size() ? steps.get(shown).pair() : shown == fact.replaced() ? end.pair() : null;
        if (whole != null) {
            steps = steps.subList(0, shown);
            end = Uses.changed(whole.old(), whole.now(), whole.use()).end();
        }
        Place before = node.oldPlace;
        Place after = node.newPlace;
        Span place = before.span();
        int from = 0;
        for (int i = 0; i < steps.size(); i++) {
            Place old = own(steps.get(i).oldPlace());
            Place now = own(steps.get(i).newPlace());
            if (old == null && now == null) continue;
            // A parameter that came or went is shown in its signature, and a member on its own.
            boolean inSignature = steps.get(i).way() == Way.PARAMETER;
            if (old != null || !inSignature) before = old;
            if (now != null || !inSignature) after = now;
            place = Objects.requireNonNull(old != null ? old : now).span();
            from = i;
        }
        Place signature = end.detail() instanceof Signature one && end.fault() == Fault.SIGNATURE_REMOVED
                ? own(Place.of(one.site))
                : null;
        if (signature != null) {
            before = signature;
            place = signature.span();
            from = steps.size();
        }
        String name = nameOf(node);

        Wording elsewhere =
                end.fault() == Fault.COMPUTATION_CHANGED ? ofTypeFunction(end) : withOthers(fact, name, steps, end);
        if (elsewhere == null && before != null && after != null && end.fault().isAboutValues())
            elsewhere = ofAlias(before, after, sentence(name, steps, end));
        if (elsewhere != null) return elsewhere;
        Object kind = signature != null
                ? end.fault()
                : end.fault().isAboutCalls()
                                || (end.fault().isAboutNames() && !end.fault().isAboutValues())
                                || end.fault() == Fault.INDEX_REMOVED
                        ? changes.predicate(end, false)
                        : "";
        // One declaration may be exported under two names, and lose one.
        List<Object> part = List.of(
                place,
                pathWithin(steps.subList(from, steps.size()), end),
                kind,
                after == null && steps.isEmpty() ? name : "");
        return new Wording(
                part,
                name + ChangeWriter.pathOf(steps),
                sentence(name, steps, end),
                before,
                after,
                after == null,
                null);
    }

    /** A rewritten type function is one cause, wherever it is applied. */
    private @Nullable Wording ofTypeFunction(Break.End end) {
        Place old =
                end.old().alias == null ? null : own(Place.of(end.old().alias.declared().site));
        Place now =
                end.now().alias == null ? null : own(Place.of(end.now().alias.declared().site));
        if (old == null || now == null) return null;
        String name = names.nameOf(old.declaration());
        Wording inner = ofAlias(old, now, Words.quote(name) + " " + ChangeWriter.COMPUTED);
        return inner != null
                ? inner
                : new Wording(
                        partOf(old), name, Words.quote(name) + " " + ChangeWriter.COMPUTED, old, now, false, null);
    }

    /** The part that a fact about the whole of a declaration has too. */
    private static Object partOf(Place whole) {
        return List.of(whole.span(), "", "", "");
    }

    /** What reads as it did has changed through the nearest alias that does not, which is then the cause of all its uses. */
    private @Nullable Wording ofAlias(Place before, Place after, String symptom) {
        if (!textOf(before).equals(textOf(after))) return null;
        List<Declarations.NamedAlias> earlier = scope.declarations.aliasesIn(before.declaration());
        for (int i = earlier.size() - 1; i >= 0; i--) {
            Place old = Place.of(earlier.get(i).site());
            for (Declarations.NamedAlias later : scope.declarations.aliasesIn(after.declaration())) {
                budget.spend();
                Place now = Place.of(later.site());
                if (old == null
                        || now == null
                        || !scope.areCounterparts(old.declaration(), now.declaration())
                        || textOf(old).equals(textOf(now))) continue;
                String name = names.nameOf(old.declaration());
                return new Wording(
                        partOf(old), name, Words.quote(name) + " changed, so that " + symptom, old, now, false, null);
            }
        }
        return null;
    }

    /** A declaration without its comments, layout, quotes and separators. */
    String textOf(Place place) {
        return texts.computeIfAbsent(place, key -> {
            String text = scope.declarations
                    .extentOf(place.declaration(), place.span())
                    .text();
            budget.spend(text.length() / 16);
            return LAYOUT.matcher(text).replaceAll("");
        });
    }

    /** The members that a mapped type makes from a list of keys are written once for all of them. */
    private static String pathWithin(List<Break.Step> steps, Break.End end) {
        StringBuilder path = new StringBuilder();
        for (Break.Step step : steps) {
            boolean made = step.move().member() != null && step.oldPlace() == null && step.newPlace() == null;
            path.append(made && end.fault().isAboutValues() ? "." : step.path());
        }
        return path.toString();
    }

    /** A namespace that is none any more, or a base from outside the library that was dropped, is one change. */
    private @Nullable Wording withOthers(Node.Fact fact, String name, List<Break.Step> steps, Break.End end) {
        Node node = fact.node();
        if (end.fault() != Fault.REMOVED && end.fault() != Fault.TYPE_LOST) return null;
        if (steps.isEmpty()) {
            List<Break.Step> namespaces = node.subject().namespaces();
            if (namespaces.isEmpty() || !node.subject().namespaceGone()) return null;
            String outer = name.substring(0, name.lastIndexOf('.'));
            return new Wording(
                    List.of(node.subject().entry().subpath(), outer),
                    name,
                    sentence(name, steps, end),
                    node.oldPlace,
                    null,
                    true,
                    Words.quote(outer) + " is no longer a namespace, and so lost");
        }
        Property member = steps.get(steps.size() - 1).move().member();
        if (member == null || member.owner == null || member.site == null || steps.size() > 1) return null;
        if (!scope.isStandard(member.site)
                && (!scope.declarations.isInDependency(member.site)
                        || scope.declarations.isInDependency(node.oldPlace.declaration()))) return null;
        return new Wording(
                List.of(node.oldPlace.span(), member.owner.site.name),
                name + ChangeWriter.pathOf(steps),
                changes.sentence(name, steps, end, false),
                node.oldPlace,
                node.newPlace,
                node.newPlace == null,
                Words.quote(name) + " lost what it had from " + Words.quote(member.owner.site.name) + ":");
    }

    private String sentence(String name, List<Break.Step> steps, Break.End end) {
        return end.fault() == Fault.REMOVED && steps.isEmpty()
                ? Words.quote(name) + " is no longer exported"
                : changes.sentence(name, steps, end, false);
    }

    private String nameOf(Node node) {
        if (node.failure == null) return names.nameOf(node.oldPlace.declaration());
        String name = node.subject().name();
        String declared = node.oldPlace.declaration().name;
        boolean hasOwnName = node.newPlace != null
                && name.equals("default")
                && !declared.isEmpty()
                && !declared.startsWith("_")
                && !declared.contains("=");
        return hasOwnName ? declared : name;
    }

    /** {@code Promise<User>} to {@code Promise<User[]>} is one change of the whole, as it is written in one place. */
    private static int withoutContainers(List<Break.Step> steps, Break.End end) {
        int count = steps.size();
        while (count > 0 && end.fault().isAboutValues() && steps.get(count - 1).pair() != null) {
            Break.Step step = steps.get(count - 1);
            boolean container = step.way() == Way.ELEMENT || step.way() == Way.TYPE_ARGUMENT;
            if (!container || end.fault() != Fault.TYPE_CHANGED) break;
            count--;
        }
        return count;
    }

    private @Nullable Place own(@Nullable Place place) {
        return place == null || scope.isStandard(place.declaration()) ? null : place;
    }
}
