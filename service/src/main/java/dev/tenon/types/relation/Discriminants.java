package dev.tenon.types.relation;

import static dev.tenon.types.model.Kinds.ABSTRACT_VALUE;
import static dev.tenon.types.model.Kinds.INTERSECTION;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.PRIMITIVE;
import static dev.tenon.types.model.Kinds.UNION;
import static dev.tenon.types.model.Kinds.UNIT;

import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Unions;
import dev.tenon.types.operator.Widening;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the members of a union that an object could be meant as. */
public final class Discriminants {
    private static final int LARGE_UNION = 10;

    /** What an object gives for one discriminant. */
    public record Given(String name, Supplier<Type> type) {}

    /** The members of a large union, by the value of one property. A value that several share is left out. */
    private record Tagged(String name, Map<Type, Type> members, boolean isTotal) {}

    private final Operators ops;
    private final Table<UnionType, Optional<Tagged>> tags;

    Discriminants(Operators ops) {
        this.ops = ops;
        this.tags = ops.types.journal.table();
    }

    /** The property by which the members of a large union can be looked up, or null. */
    public @Nullable String tagOf(UnionType union) {
        Tagged tagged = tagged(union);
        return tagged == null ? null : tagged.name;
    }

    /** The one member of a large union whose tag has this value, or null. */
    public @Nullable Type withTag(UnionType union, Type value) {
        Tagged tagged = tagged(union);
        Type member = tagged == null ? null : tagged.members.get(value.regular());
        return member != null && (ops.unions.subsets.wholeOf(union) == union || union.contains(member)) ? member : null;
    }

    @Nullable
    Type byTag(Type source, UnionType union) {
        String tag = source.is(OBJECT | INTERSECTION) ? tagOf(union) : null;
        Type value = tag == null ? null : ops.structure.propertyType(source, tag);
        return value == null ? null : withTag(union, value);
    }

    private @Nullable Tagged tagged(UnionType union) {
        if (union.members.length < LARGE_UNION || !union.includes(OBJECT)) return null;
        UnionType whole = ops.unions.subsets.wholeOf(union);
        Tagged ofWhole = whole == union ? null : tagged(whole);
        if (ofWhole != null && ofWhole.isTotal) return ofWhole;
        return tags.computeIfAbsent(union, key -> Optional.ofNullable(findTag(union)))
                .orElse(null);
    }

    private @Nullable Tagged findTag(UnionType union) {
        List<Type> objects = Arrays.stream(union.members)
                .filter(member -> member.is(OBJECT | INTERSECTION | ABSTRACT_VALUE))
                .toList();
        if (objects.size() < LARGE_UNION) return null;
        for (Property candidate : ops.structure.properties(objects.get(0))) {
            Map<Type, Type> members =
                    candidate.has(Property.METHOD) || !candidate.type().is(UNIT)
                            ? null
                            : byValue(objects, candidate.name);
            if (members != null && members.size() >= LARGE_UNION && members.size() * 2 >= union.members.length)
                return new Tagged(
                        candidate.name, members, Set.copyOf(members.values()).size() == objects.size());
        }
        return null;
    }

    private @Nullable Map<Type, Type> byValue(List<Type> objects, String name) {
        Map<Type, Type> members = new HashMap<>();
        Set<Type> shared = new HashSet<>();
        for (Type object : objects) {
            ops.types.budget().spend();
            Type values = ops.structure.propertyType(object, name);
            if (values == null) continue;
            if (!Widening.isLiteralLike(values)) return null;
            for (Type value : values.alternatives())
                if (members.put(value.regular(), object) != null) shared.add(value.regular());
        }
        members.keySet().removeAll(shared);
        return members;
    }

    /** The source's properties by which the union's members differ. */
    List<Property> of(Type source, Type union) {
        return ops.structure.properties(source).stream()
                .filter(property -> ops.structure.isDiscriminant(union, property.name))
                .toList();
    }

    /** The members that the source's discriminants select, or null if they rule none out. */
    public @Nullable Type matching(Type source, UnionType union, BiPredicate<Type, Type> fits) {
        if (!source.is(OBJECT | INTERSECTION)) return null;
        Type tagged = byTag(source, union);
        if (tagged != null) return tagged;
        List<Given> given = of(source, union).stream()
                .map(property -> new Given(property.name, property::type))
                .toList();
        Type selected = given.isEmpty() ? union : select(union, given, fits);
        return selected == union ? null : selected;
    }

    /** Each discriminant keeps the members that take its value, unless none does. */
    public Type select(UnionType union, List<Given> discriminants, BiPredicate<Type, Type> fits) {
        List<Type> kept = new ArrayList<>();
        for (Type member : union.members)
            if (!member.is(PRIMITIVE) && !ops.structure.reduced(member).is(NEVER)) kept.add(member);
        for (Given given : discriminants) {
            List<Type> next = new ArrayList<>();
            boolean matched = false;
            for (Type member : kept) {
                ops.types.budget().spend();
                Type wanted = ops.structure.propertyOrIndexType(member, given.name);
                boolean takes = wanted != null && given.type.get().some(value -> fits.test(value, wanted));
                matched |= takes;
                if (takes || wanted == null) next.add(member);
            }
            if (matched) kept = next;
        }
        return kept.isEmpty() || kept.size() == union.members.length
                ? union
                : ops.unions.of(kept, Unions.Reduction.NONE);
    }

    /** The member that a source which fits none was most likely meant as, or null. */
    public @Nullable Type likeliest(Type source, UnionType union) {
        return likeliest(source, union, false);
    }

    /** As {@link #likeliest}, but the last of several that are equally like the source. */
    public @Nullable Type lastLikeliest(Type source, UnionType union) {
        return likeliest(source, union, true);
    }

    private @Nullable Type likeliest(Type source, UnionType union, boolean last) {
        Type matched = matching(source, union, ops.judge::isAssignable);
        if (matched != null && !matched.is(UNION)) return matched;
        Type[] candidates = (matched == null ? union : matched).alternatives();
        for (Type member : candidates) {
            boolean sameAlias =
                    source.alias != null && member.alias != null && source.alias.declared() == member.alias.declared();
            if (sameAlias
                    || (source instanceof ReferenceType a
                            && member instanceof ReferenceType b
                            && a.blueprint == b.blueprint)) return member;
        }
        if (!source.is(OBJECT | INTERSECTION)) return null;
        Type best = null;
        int bestScore = 0;
        for (Type member : candidates) {
            int score = member.is(OBJECT | INTERSECTION) ? likeness(source, member) : 0;
            if (score > bestScore || (last && score > 1 && score == bestScore)) {
                best = member;
                bestScore = score;
            }
        }
        return best;
    }

    private int likeness(Type source, Type member) {
        ops.types.budget().spend();
        if (ops.tuples.isArrayOrTuple(member)) return ops.tuples.isArrayOrTuple(source) ? 2 : 0;
        if (ops.tuples.isArrayOrTuple(source)) return ops.tuples.isArrayLike(member) ? 1 : 0;
        if (ops.structure.hasSignatures(source) || ops.structure.hasSignatures(member))
            return ops.structure.hasSignatures(source) == ops.structure.hasSignatures(member) ? 1 : 0;
        int score = source.has(Traits.OBJECT_LITERAL) ? 1 : 0;
        for (Property property : ops.structure.properties(source))
            if (ops.structure.property(member, property.name, false) != null) score++;
        return score;
    }
}
