package dev.tenon.types.inference;

import static dev.tenon.types.model.Kinds.ABSTRACT;
import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.INTERSECTION;
import static dev.tenon.types.model.Kinds.KEYOF;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NUMBER;
import static dev.tenon.types.model.Kinds.NUMBER_LITERAL;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.STRING;
import static dev.tenon.types.model.Kinds.STRING_LITERAL;
import static dev.tenon.types.model.Kinds.TYPE_VARIABLE;
import static dev.tenon.types.model.Kinds.UNION;

import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.KeyofType;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.StringMappingType;
import dev.tenon.types.model.SubstitutionType;
import dev.tenon.types.model.TemplateType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Conditionals;
import dev.tenon.types.operator.Generics;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Recursion;
import dev.tenon.types.operator.Tuples;
import dev.tenon.types.operator.Widening;
import dev.tenon.types.relation.Variances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Walks a source and a target side by side. Each meeting with a type variable that is being inferred gives a candidate. */
final class Matcher {
    /** In place of a priority: the pair is being matched already. */
    private static final int CIRCULAR = -1;

    private static final int EXPANSIONS_FOLLOWED = 2;

    final Inference inference;
    final Operators ops;
    int priority;
    /** Whether the parameters being matched are a method's, which give covariant candidates. */
    boolean bivariant;

    private final Candidates[] slots;
    private final Type wholeTarget;
    private boolean flipped;
    /** The best priority at which a variable was met, since the start of the current attempt. */
    private int bestPriority = Priority.NONE;

    private @Nullable Type everywhere;
    private @Nullable Map<Long, Integer> visited;
    private final List<Type> sources = new ArrayList<>();
    private final List<Type> targets = new ArrayList<>();
    private boolean sourceExpands;
    private boolean targetExpands;

    Matcher(Inference inference, Candidates[] slots, Type wholeTarget, int priority) {
        this.inference = inference;
        this.ops = inference.ops;
        this.slots = slots;
        this.wholeTarget = wholeTarget;
        this.priority = priority;
    }

    @Nullable
    Candidates slotOf(Type variable) {
        if (variable.is(TYPE_VARIABLE)) for (Candidates slot : slots) if (slot.variable == variable) return slot;
        return null;
    }

    void matchFlipped(Type source, Type target) {
        flipped = !flipped;
        match(source, target);
        flipped = !flipped;
    }

    void matchWeakly(Type source, Type target, int weakness) {
        int before = priority;
        priority |= weakness;
        match(source, target);
        priority = before;
    }

    void match(Type source, Type target) {
        if (!target.has(Traits.VARIABLE) || Generics.isNoInfer(target)) return;
        ops.types.budget().enter();
        if (source == ops.types.wildcard
                || (source.is(ANY) && ops.types.dialect.typing().isGradual() && !source.has(Traits.NON_INFERRABLE))) {
            Type before = everywhere;
            everywhere = source;
            match(target, target);
            everywhere = before;
        } else if (source.alias != null && target.alias != null && source.alias.declared() == target.alias.declared()) {
            matchArguments(
                    source.alias.arguments(),
                    target.alias.arguments(),
                    inference.relation.variances.of(source.alias.declared()));
        } else if (source == target && source instanceof CompositeType composite) {
            for (Type member : composite.members) match(member, member);
        } else if (target instanceof UnionType union) {
            cancelInUnion(source, union);
        } else if (target instanceof IntersectionType parts
                && !source.is(UNION)
                && !parts.allMembers(part -> part.is(OBJECT) && !ops.generics.isGenericMapped(part))) {
            cancelInIntersection(source, parts);
        } else {
            matchRest(source, target);
        }
        ops.types.budget().leave();
    }

    /** Members that stand on both sides are matched with each other, and then left out. */
    private void cancelInUnion(Type source, UnionType target) {
        Set<Type> given =
                new LinkedHashSet<>(source.is(NEVER) ? List.of(source) : Arrays.asList(source.alternatives()));
        Set<Type> wanted = new LinkedHashSet<>(Arrays.asList(target.members));
        cancel(
                given,
                wanted,
                (a, b) -> (b == ops.types.missing && b != ops.types.undefined)
                        ? a == b
                        : (b.is(STRING) && a.is(STRING_LITERAL))
                                || (b.is(NUMBER) && a.is(NUMBER_LITERAL))
                                || (a.kind == b.kind && ops.judge.isIdentical(a, b)));
        cancel(
                given,
                wanted,
                (a, b) -> (a.is(OBJECT) && b.is(OBJECT) && a.site != null && a.site == b.site && !Tuples.isTuple(a))
                        || (a.alias != null
                                && b.alias != null
                                && a.alias.arguments().length > 0
                                && a.alias.declared() == b.alias.declared()));
        if (wanted.isEmpty()) return;
        Type rest = wanted.size() == target.members.length ? target : ops.unions.of(List.copyOf(wanted));
        if (given.isEmpty()) matchWeakly(source, rest, Priority.GUESS);
        else matchRest(given.size() == source.alternatives().length ? source : ops.unions.of(List.copyOf(given)), rest);
    }

    private void cancelInIntersection(Type source, IntersectionType target) {
        Set<Type> given = new LinkedHashSet<>(
                source instanceof IntersectionType parts ? Arrays.asList(parts.members) : List.of(source));
        Set<Type> wanted = new LinkedHashSet<>(Arrays.asList(target.members));
        cancel(given, wanted, ops.judge::isIdentical);
        if (!given.isEmpty() && !wanted.isEmpty())
            matchRest(ops.intersections.of(List.copyOf(given)), ops.intersections.of(List.copyOf(wanted)));
    }

    private void cancel(Set<Type> given, Set<Type> wanted, BiPredicate<Type, Type> alike) {
        Set<Type> matchedGiven = new HashSet<>();
        Set<Type> matchedWanted = new HashSet<>();
        for (Type target : wanted) {
            ops.types.budget().spend(1 + given.size() / 8);
            for (Type source : given) {
                if (!alike.test(source, target)) continue;
                match(source, target);
                matchedGiven.add(source);
                matchedWanted.add(target);
            }
        }
        given.removeAll(matchedGiven);
        wanted.removeAll(matchedWanted);
    }

    private void matchRest(Type source, Type written) {
        if (Generics.isNoInfer(written)) return;
        Type target = ops.generics.plainVariable(written);
        Candidates slot = slotOf(target);
        if (slot != null) {
            offer(slot, source);
            return;
        }
        if (target instanceof IndexedType access) matchSimplified(source, access);
        if (source instanceof ReferenceType a
                && target instanceof ReferenceType b
                && areOfOneKind(a, b)
                && (a.deferred == null || b.deferred == null)) {
            matchArguments(a.arguments(), b.arguments(), inference.relation.variances.of(a.blueprint));
        } else if (target instanceof KeyofType keys && (source.is(KEYOF | STRING) || Widening.isLiteralLike(source))) {
            matchKeys(source, keys.operand);
        } else if (source instanceof IndexedType a && target instanceof IndexedType b) {
            match(a.object, b.object);
            match(a.index, b.index);
        } else if (source instanceof StringMappingType a && target instanceof StringMappingType b) {
            if (a.mapping == b.mapping) match(a.operand, b.operand);
        } else if (source instanceof SubstitutionType both) {
            match(both.base, target);
            matchWeakly(ops.generics.bothOf(both), target, Priority.FROM_SUBSTITUTION);
        } else if (target instanceof ConditionalType conditional) {
            once(source, target, () -> matchConditional(source, conditional));
        } else if (target instanceof CompositeType composite) {
            matchSeveral(source, composite.members, target.is(UNION), target.is(INTERSECTION));
        } else if (source instanceof UnionType union) {
            for (Type member : union.members) match(member, target);
        } else if (target instanceof TemplateType template) {
            new HoleMatcher(this).match(source, template);
        } else {
            matchApparent(ops.structure.reduced(source), target);
        }
    }

    boolean areOfOneKind(ReferenceType a, ReferenceType b) {
        return a.blueprint == b.blueprint || (ops.tuples.isArray(a) && ops.tuples.isArray(b));
    }

    private void offer(Candidates slot, Type source) {
        if (source.has(Traits.NON_INFERRABLE)) return;
        if (!slot.fixed) {
            boolean changed = slot.add(everywhere != null ? everywhere : source, priority, flipped && !bivariant);
            if ((priority & Priority.EXPECTED_RESULT) == 0
                    && slot.topLevel
                    && !inference.chooser.isAtTopLevel(wholeTarget, slot.variable, 0)) {
                slot.topLevel = false;
                changed = true;
            }
            if (changed) InferenceContext.forgetChoices(slots);
        }
        bestPriority = Math.min(bestPriority, priority);
    }

    private void matchSimplified(Type source, IndexedType target) {
        Type simplified = ops.simplifier.simplify(target, false);
        if (simplified == target) {
            Type index = ops.simplifier.simplify(target.index, false);
            simplified = index.is(ABSTRACT) ? ops.simplifier.distributeOverObject(target.object, index, false) : null;
        }
        if (simplified != null && simplified != target) match(source, simplified);
    }

    /** Against {@code keyof T}, keys suggest an object that has them. */
    private void matchKeys(Type source, Type operand) {
        if (source instanceof KeyofType keys) {
            matchFlipped(keys.operand, operand);
            return;
        }
        Types types = ops.types;
        List<Property> properties = Arrays.stream(source.alternatives())
                .filter(key -> key.is(STRING_LITERAL))
                .map(key -> ((LiteralType) key).text())
                .distinct()
                .map(name -> Property.of(name, 0, null, types.any))
                .toList();
        List<IndexSignature> indexes = source.is(STRING)
                ? List.of(new IndexSignature(types.string, types.emptyObject, false, null))
                : List.of();
        flipped = !flipped;
        matchWeakly(
                types.shape(null, 0, types.noParameters, null, Lazy.of(Members.ofProperties(properties, indexes))),
                operand,
                Priority.FROM_KEY);
        flipped = !flipped;
    }

    private void matchApparent(Type written, Type target) {
        if (!target.is(OBJECT)) return;
        Type source = (priority & Priority.EXACT) != 0 && written.is(INTERSECTION | ABSTRACT)
                ? written
                : ops.constraints.apparent(written);
        if (source.is(OBJECT | INTERSECTION))
            once(source, target, () -> new MemberMatcher(this).match(source, (ObjectType) target));
        else if (source != written) match(source, target);
    }

    void matchArguments(Type[] given, Type[] wanted, int @Nullable [] variances) {
        for (int i = 0; i < Math.min(given.length, wanted.length); i++) {
            if (variances != null && Variances.isContravariant(variances[i])) matchFlipped(given[i], wanted[i]);
            else match(given[i], wanted[i]);
        }
    }

    private void matchConditional(Type source, ConditionalType target) {
        Conditionals parts = ops.conditionals;
        if (source instanceof ConditionalType twin) {
            match(twin.check, target.check);
            match(twin.bound, target.bound);
            match(parts.whenTrue(twin), parts.whenTrue(target));
            match(parts.whenFalse(twin), parts.whenFalse(target));
            return;
        }
        int before = priority;
        if (flipped) priority |= Priority.CONTRAVARIANT_BRANCH;
        matchSeveral(source, new Type[] {parts.whenTrue(target), parts.whenFalse(target)}, false, false);
        priority = before;
    }

    private void matchSeveral(Type source, Type[] all, boolean union, boolean intersection) {
        List<Type> bare =
                Arrays.stream(all).filter(target -> slotOf(target) != null).toList();
        if (union) {
            Type unmatched = matchEachMember(source, all);
            if (bare.size() == 1 && unmatched != null) {
                match(unmatched, bare.get(0));
                return;
            }
            if (bare.isEmpty()) matchSharedVariable(source, all);
        } else {
            for (Type target : all) if (slotOf(target) == null) match(source, target);
        }
        if (!intersection || bare.size() == 1)
            for (Type variable : bare) matchWeakly(source, variable, Priority.BARE_IN_UNION);
    }

    /** Gives the members of the source that said nothing, or null if there are none or a cycle hides which. */
    private @Nullable Type matchEachMember(Type source, Type[] all) {
        Type[] members = source.is(UNION) ? source.alternatives() : new Type[] {source};
        Set<Type> unmatched = new LinkedHashSet<>(Arrays.asList(members));
        boolean circular = false;
        for (Type target : all) {
            if (slotOf(target) != null || !target.has(Traits.VARIABLE)) continue;
            for (Type member : members) {
                int before = bestPriority;
                bestPriority = Priority.NONE;
                match(member, target);
                if (bestPriority == priority) unmatched.remove(member);
                circular |= bestPriority == CIRCULAR;
                bestPriority = Math.min(bestPriority, before);
            }
        }
        return circular || unmatched.isEmpty()
                ? null
                : unmatched.size() == members.length ? source : ops.unions.of(List.copyOf(unmatched));
    }

    /** {@code (T & A) | (T & B)} is {@code T & (A | B)}. */
    private void matchSharedVariable(Type source, Type[] all) {
        Type shared = null;
        for (Type target : all) {
            Type variable = target instanceof IntersectionType parts
                    ? Arrays.stream(parts.members)
                            .filter(part -> slotOf(part) != null)
                            .findFirst()
                            .orElse(null)
                    : null;
            if (variable == null || (shared != null && shared != variable)) return;
            shared = variable;
        }
        if (shared != null) matchWeakly(source, shared, Priority.BARE_IN_UNION);
    }

    /** Matches a pair only the first time, and not at all once both sides expand without end. */
    private void once(Type source, Type target, Runnable action) {
        if (visited == null) visited = new HashMap<>();
        Map<Long, Integer> seen = visited;
        long key = ((long) source.id << 32) | target.id;
        Integer earlier = seen.putIfAbsent(key, CIRCULAR);
        if (earlier != null) {
            bestPriority = Math.min(bestPriority, earlier);
            return;
        }
        int before = bestPriority;
        boolean sourceExpanded = sourceExpands;
        boolean targetExpanded = targetExpands;
        sources.add(source);
        targets.add(target);
        sourceExpands |= Recursion.isExpanding(ops, source, sources, EXPANSIONS_FOLLOWED);
        targetExpands |= Recursion.isExpanding(ops, target, targets, EXPANSIONS_FOLLOWED);
        bestPriority = sourceExpands && targetExpands ? CIRCULAR : Priority.NONE;
        if (bestPriority != CIRCULAR) action.run();
        sources.remove(sources.size() - 1);
        targets.remove(targets.size() - 1);
        sourceExpands = sourceExpanded;
        targetExpands = targetExpanded;
        seen.put(key, bestPriority);
        bestPriority = Math.min(bestPriority, before);
    }
}
