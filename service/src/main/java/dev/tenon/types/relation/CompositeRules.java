package dev.tenon.types.relation;

import static dev.tenon.types.model.Kinds.ABSTRACT;
import static dev.tenon.types.model.Kinds.CONDITIONAL;
import static dev.tenon.types.model.Kinds.KEYOF;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NON_PRIMITIVE;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.PRIMITIVE;
import static dev.tenon.types.model.Kinds.TYPE_PARAMETER;
import static dev.tenon.types.model.Kinds.UNION;

import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Tuples;
import dev.tenon.types.operator.Unions;
import dev.tenon.types.relation.Mismatch.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules for unions and intersections. */
final class CompositeRules {
    private static final int MOST_DISCRIMINANT_CASES = 25;

    private final Relation relation;
    private final Operators ops;

    CompositeRules(Relation relation, Operators ops) {
        this.relation = relation;
        this.ops = ops;
    }

    Outcome relate(Walk walk, Type source, Type target, int within) {
        if (source instanceof UnionType union) {
            return walk.strength == Strength.COMPARABLE
                    ? someMember(walk, union, target, within)
                    : eachMember(walk, union, target, within);
        }
        if (target instanceof UnionType union) return toSomeMember(walk, ops.widening.unfresh(source), union, within);
        if (target instanceof IntersectionType parts) {
            Outcome all = Outcome.YES;
            for (int i = 0; i < parts.members.length && all.holds(); i++)
                all = all.and(walk.step(Step.TARGET_PART, source, parts.members[i], Walk.IN_TARGET));
            return all;
        }
        IntersectionType parts = (IntersectionType) source;
        if (walk.strength == Strength.COMPARABLE && target.is(PRIMITIVE) && parts.includes(ABSTRACT)) {
            Type widest = ops.intersections.of(Arrays.stream(parts.members)
                    .map(part -> part.is(ABSTRACT)
                            ? Objects.requireNonNullElse(ops.constraints.base(part), ops.types.unknown)
                            : part)
                    .toList());
            if (widest.is(NEVER)) return Outcome.NO;
            if (!(widest instanceof IntersectionType still))
                return Outcome.of(walk.relateSource(widest, target, 0).holds()
                        || walk.relateSource(target, widest, 0).holds());
            parts = still;
        }
        return someMember(walk, parts, target, Walk.IN_SOURCE);
    }

    private Outcome someMember(Walk walk, CompositeType source, Type target, int within) {
        if (Unions.contains(source, target)) return Outcome.YES;
        boolean isSymmetric = walk.strength == Strength.COMPARABLE && target instanceof LiteralType;
        for (Type member : isSymmetric && source instanceof UnionType union
                ? relation.unionIndex.candidates(target, union)
                : source.members) {
            Outcome outcome = walk.relateSource(member, target, within);
            if (outcome.holds()) return outcome;
        }
        return Outcome.NO;
    }

    private static Outcome eachMember(Walk walk, UnionType source, Type target, int within) {
        // Two instantiations of one union tend to have their members in the same order, which spares a search.
        Type[] twins = target.is(UNION) && target.includes(OBJECT) ? target.alternatives() : source.members;
        int offset = twins.length - source.members.length;
        Outcome all = Outcome.YES;
        for (int i = 0; i < source.members.length && all.holds(); i++) {
            Type member = source.members[i];
            if (Unions.contains(target, member)) continue;
            Outcome outcome = twins != source.members && (offset == 0 || offset == 1)
                    ? walk.relate(member, twins[i + offset], within)
                    : Outcome.NO;
            all = all.and(outcome.holds() ? outcome : walk.step(Step.SOURCE_MEMBER, member, target, within));
        }
        return all;
    }

    private Outcome toSomeMember(Walk walk, Type source, UnionType target, int within) {
        if (target.contains(source)) return Outcome.YES;
        Type tagged = relation.discriminants.byTag(source, target);
        Outcome outcome = tagged == null ? Outcome.NO : walk.relateTarget(source, tagged, within);
        Type[] candidates = outcome.holds() ? ops.types.none : relation.unionIndex.candidates(source, target);
        for (int i = 0; i < candidates.length && !outcome.holds(); i++)
            outcome = walk.relateTarget(source, candidates[i], within);
        if (outcome.holds() || !walk.isExplaining()) return outcome;
        Type meant = relation.discriminants.likeliest(source, target);
        return meant == null
                        || walk.step(Step.TARGET_MEMBER, source, meant, within).holds()
                ? walk.refuse(Step.TARGET_MEMBER)
                : Outcome.NO;
    }

    /** What the parts of an intersection imply together through their constraints, or null. */
    @Nullable
    Type combinedConstraint(Type[] parts, boolean forUnion) {
        List<Type> bounds = new ArrayList<>();
        List<Type> concrete = new ArrayList<>();
        for (Type part : parts) {
            if (!part.is(ABSTRACT)) {
                concrete.add(part);
                continue;
            }
            Type bound = ops.constraints.of(part);
            while (bound != null && bound.is(TYPE_PARAMETER | KEYOF | CONDITIONAL)) {
                ops.types.budget().spend();
                bound = ops.constraints.of(bound);
            }
            if (bound == null) continue;
            bounds.add(bound);
            if (forUnion) bounds.add(part);
        }
        concrete.removeIf(part -> !part.is(PRIMITIVE | NON_PRIMITIVE) && !ops.structure.isEmptyShape(part));
        if (bounds.isEmpty() || (!forUnion && concrete.isEmpty())) return null;
        bounds.addAll(concrete);
        return relation.normalizer.normalize(ops.intersections.withoutConstraintReduction(bounds), false);
    }

    /** An object fits a union if each combination of its discriminants selects members that take the rest of it. */
    Outcome byDiscriminants(Walk walk, Type source, UnionType target) {
        List<Property> discriminants = relation.discriminants.of(source, target);
        List<Type> values = discriminants.stream().map(ops.unions::presentType).toList();
        long cases = 1;
        for (Type value : values)
            cases = Math.min(cases * Math.max(1, value.alternatives().length), MOST_DISCRIMINANT_CASES + 1);
        if (discriminants.isEmpty() || cases > MOST_DISCRIMINANT_CASES) return Outcome.NO;
        List<List<Type>> combinations = new ArrayList<>();
        ops.intersections.forEachCombination(values, picked -> combinations.add(List.copyOf(picked)));
        Set<Type> selected = new LinkedHashSet<>();
        for (List<Type> combination : combinations) {
            List<Type> takers = Arrays.stream(target.members)
                    .filter(member -> takes(walk, member, discriminants, combination))
                    .toList();
            if (takers.isEmpty()) return Outcome.NO;
            selected.addAll(takers);
        }
        Set<String> settled = new HashSet<>();
        for (Property discriminant : discriminants) settled.add(discriminant.name);
        Outcome all = Outcome.of(!selected.isEmpty());
        for (Type member : selected) {
            all = all.and(relation.properties.relate(walk, source, member, settled, false, 0));
            if (all.holds()) all = all.and(relation.signatures.relate(walk, source, member, 0));
            if (all.holds() && !(Tuples.isTuple(source) && Tuples.isTuple(member)))
                all = all.and(relation.indexes.relate(walk, source, member, false, 0));
            if (!all.holds()) break;
        }
        return all;
    }

    private boolean takes(Walk walk, Type member, List<Property> discriminants, List<Type> values) {
        boolean ignoreOptional = ops.types.follows(Rule.STRICT_NULLS) || walk.strength == Strength.COMPARABLE;
        for (int i = 0; i < values.size(); i++) {
            Property given = discriminants.get(i);
            Property wanted = ops.structure.property(member, given.name);
            if (wanted == null
                    || (wanted != given
                            && !relation.properties
                                    .relateOne(walk, given, values.get(i), wanted, ignoreOptional, 0)
                                    .holds())) return false;
        }
        return true;
    }
}
