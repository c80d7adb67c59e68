package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.ABSTRACT;
import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.BIGINT;
import static dev.tenon.types.model.Kinds.BIGINT_LITERAL;
import static dev.tenon.types.model.Kinds.BOOLEAN_LITERAL;
import static dev.tenon.types.model.Kinds.INTEGER;
import static dev.tenon.types.model.Kinds.INTERSECTION;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NULL;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.NUMBER;
import static dev.tenon.types.model.Kinds.NUMBER_LITERAL;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.PRIMITIVE;
import static dev.tenon.types.model.Kinds.STRING;
import static dev.tenon.types.model.Kinds.STRING_LIKE;
import static dev.tenon.types.model.Kinds.STRING_LITERAL;
import static dev.tenon.types.model.Kinds.STRING_MAPPING;
import static dev.tenon.types.model.Kinds.STRUCTURED;
import static dev.tenon.types.model.Kinds.SYMBOL;
import static dev.tenon.types.model.Kinds.TEMPLATE;
import static dev.tenon.types.model.Kinds.TOP;
import static dev.tenon.types.model.Kinds.TYPE_VARIABLE;
import static dev.tenon.types.model.Kinds.UNDEFINED;
import static dev.tenon.types.model.Kinds.UNION;
import static dev.tenon.types.model.Kinds.UNIQUE_SYMBOL;
import static dev.tenon.types.model.Kinds.UNIT;
import static dev.tenon.types.model.Kinds.UNKNOWN;
import static dev.tenon.types.model.Kinds.VOID;

import dev.tenon.types.model.Alias;
import dev.tenon.types.model.Enumeration;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Key;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.TemplateType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeOrder;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import dev.tenon.types.model.UnionType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Builds unions, and takes them apart. */
public final class Unions {
    /** Which members are dropped because another covers them. */
    public enum Reduction {
        NONE,
        /** Literals whose primitive is there. */
        LITERALS,
        /** Also every member that is a subtype of another. */
        SUBTYPES
    }

    private static final int MOST_SUBTYPE_TESTS = 1_000_000;

    public final Subsets subsets;

    private final Operators ops;
    private final Types types;
    private final Table<Key, Type[]> withoutSubtypes;
    private final Table<Key, Type> pairs;

    Unions(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
        this.withoutSubtypes = types.journal.table();
        this.subsets = new Subsets(ops, types);
        this.pairs = types.journal.table();
    }

    public Type of(List<Type> members) {
        return of(members, Reduction.LITERALS, null);
    }

    public Type of(List<Type> members, Reduction reduction) {
        return of(members, reduction, null);
    }

    public Type of(List<Type> members, Reduction reduction, @Nullable Alias alias) {
        if (members.isEmpty()) return types.never;
        if (members.size() == 1) return members.get(0);
        if (members.size() == 2
                && alias == null
                && (members.get(0).is(UNION) || members.get(1).is(UNION))) {
            return pairs.computeIfAbsent(
                    Key.of(reduction.name(), members.get(0), members.get(1)), key -> build(members, reduction, null));
        }
        return build(members, reduction, alias);
    }

    private Type build(List<Type> parts, Reduction reduction, @Nullable Alias alias) {
        long kinds = 0;
        int count = 0;
        for (Type part : parts) {
            kinds |= part instanceof UnionType union ? union.kindsWithin : part.kindBit();
            count += part instanceof UnionType union ? union.members.length : 1;
        }
        types.budget().spend(1 + count / 2);
        if (reduction != Reduction.NONE && (kinds & TOP) != 0) {
            Type top = top(parts);
            if (top != null) return top;
        }
        Type[] members = sortedMembers(parts, count);
        if (reduction != Reduction.NONE) members = withoutCovered(members, kinds, reduction);
        if (reduction == Reduction.SUBTYPES && members.length > 1) members = withoutSubtypes(members);
        if (members.length == 0)
            return (kinds & NULL) != 0 ? types.nullType : (kinds & UNDEFINED) != 0 ? types.undefined : types.never;
        if (members.length == 1) return members[0];
        Type[] written = alias == null ? writtenForm(parts, members) : null;
        return written != null && written.length == 1 ? written[0] : types.union(members, alias, written);
    }

    private @Nullable Type top(List<Type> parts) {
        Type top = null;
        for (Type part : parts) {
            if (!part.includes(TOP)) continue;
            for (Type member : part.alternatives()) {
                if (member == types.wildcard) return member;
                if (member == types.error || (top == null && member.is(UNKNOWN))) top = member;
                else if (member.is(ANY) && top != types.error) top = types.any;
            }
        }
        return top;
    }

    private Type[] sortedMembers(List<Type> parts, int most) {
        long dropped = types.follows(Rule.STRICT_NULLS) ? NEVER : NEVER | NULLISH;
        if (parts.size() == 2 && parts.get(0).is(UNION) != parts.get(1).is(UNION)) {
            int wide = parts.get(0).is(UNION) ? 0 : 1;
            Type added = parts.get(1 - wide);
            if (!added.is(dropped)) return inserted(((UnionType) parts.get(wide)).members, added);
        }
        Type[] all = new Type[most];
        int size = 0;
        Type previous = null;
        for (Type part : parts) {
            if (part == previous) continue;
            previous = part;
            if (part instanceof UnionType union) {
                System.arraycopy(union.members, 0, all, size, union.members.length);
                size += union.members.length;
            } else if (!part.is(dropped)) {
                all[size++] = part;
            }
        }
        Arrays.sort(all, 0, size, TypeOrder::compare);
        int distinct = 0;
        for (int i = 0; i < size; i++) {
            if (distinct == 0 || all[distinct - 1] != all[i]) all[distinct++] = all[i];
        }
        return distinct == all.length ? all : Arrays.copyOf(all, distinct);
    }

    /** Always a new array. */
    private static Type[] inserted(Type[] sorted, Type added) {
        int at = -Arrays.binarySearch(sorted, added, TypeOrder::compare) - 1;
        if (at < 0) return Type.copyOf(sorted);
        Type[] all = Arrays.copyOf(sorted, sorted.length + 1, Type[].class);
        System.arraycopy(sorted, at, all, at + 1, sorted.length - at);
        all[at] = added;
        return all;
    }

    private Type[] withoutCovered(Type[] members, long kindsWithin, Reduction reduction) {
        long kinds = 0;
        for (Type member : members) kinds |= member.kindBit();
        long covered = ((kinds & STRING) != 0 ? STRING_LIKE & ~STRING : 0)
                | ((kinds & NUMBER) != 0 ? NUMBER_LITERAL | INTEGER : 0)
                | ((kinds & BIGINT) != 0 ? BIGINT_LITERAL : 0)
                | ((kinds & SYMBOL) != 0 ? UNIQUE_SYMBOL : 0)
                | (reduction == Reduction.SUBTYPES
                                && (kinds & VOID) != 0
                                && !types.dialect.nil().absorbsVoid()
                        ? UNDEFINED
                        : 0);
        Map<String, List<Type>> patterns = (kinds & (TEMPLATE | STRING_MAPPING)) != 0 && (kinds & STRING_LITERAL) != 0
                ? byPrefix(keep(members, Templates::isPattern))
                : Map.of();
        int size = 0;
        Type previous = null;
        for (Type member : members) {
            boolean redundant = member.is(covered)
                    || member.regular() == previous
                    || (member == types.missing && previous == types.undefined)
                    || ((kinds & INTEGER) != 0
                            && member instanceof LiteralType literal
                            && literal.value instanceof Long)
                    || (!patterns.isEmpty() && member.is(STRING_LITERAL) && matchesAny(member, patterns));
            previous = member;
            if (!redundant) members[size++] = member;
        }
        Type[] kept = size == members.length ? members : Arrays.copyOf(members, size);
        return (kinds & INTERSECTION) != 0 && (kindsWithin & TYPE_VARIABLE) != 0 ? rejoinVariables(kept) : kept;
    }

    /** Hundreds of patterns may share a start that no literal has, as those of the attribute {@code autocomplete} do. */
    private static Map<String, List<Type>> byPrefix(Type[] patterns) {
        Map<String, List<Type>> groups = new LinkedHashMap<>();
        for (Type pattern : patterns)
            groups.computeIfAbsent(
                            pattern instanceof TemplateType template ? template.prefix() : "", key -> new ArrayList<>())
                    .add(pattern);
        return groups;
    }

    private boolean matchesAny(Type literal, Map<String, List<Type>> patterns) {
        types.budget().spend(patterns.size());
        for (Map.Entry<String, List<Type>> group : patterns.entrySet()) {
            if (!((LiteralType) literal).text().startsWith(group.getKey())) continue;
            types.budget().spend(group.getValue().size());
            for (Type pattern : group.getValue()) if (ops.matcher.fits(literal, pattern)) return true;
        }
        return false;
    }

    /** {@code (T & string) | (T & number)} is {@code T} again, where those cover its constraint. */
    private Type[] rejoinVariables(Type[] members) {
        Map<Type, Set<Type>> halves = new LinkedHashMap<>();
        for (Type member : members) {
            Type variable = narrowedVariable(member);
            if (variable == null) continue;
            Type[] pair = ((IntersectionType) member).members;
            halves.computeIfAbsent(variable, key -> new HashSet<>()).add(pair[0] == variable ? pair[1] : pair[0]);
        }
        halves.entrySet().removeIf(entry -> {
            Type constraint = ops.constraints.base(entry.getKey());
            return constraint == null || !constraint.every(entry.getValue()::contains);
        });
        if (halves.isEmpty()) return members;
        List<Type> rejoined = new ArrayList<>(halves.keySet());
        for (Type member : members) if (!halves.containsKey(narrowedVariable(member))) rejoined.add(member);
        return sortedMembers(rejoined, rejoined.size());
    }

    private @Nullable Type narrowedVariable(Type type) {
        return type instanceof IntersectionType both && ops.intersections.narrowsVariable(both)
                ? both.members[both.members[0].is(TYPE_VARIABLE) ? 0 : 1]
                : null;
    }

    private Type[] withoutSubtypes(Type[] members) {
        if (keep(members, member -> member.is(STRUCTURED | ABSTRACT)).length == 0) return members;
        return withoutSubtypes.computeIfAbsent(Key.of("", members), key -> {
            boolean hasEmptyObject = Arrays.stream(members)
                    .anyMatch(member -> member instanceof ObjectType object
                            && !ops.generics.isGenericMapped(object)
                            && ops.structure.members(object).isEmpty());
            List<Type> kept = new ArrayList<>(Arrays.asList(members));
            long tests = 0;
            for (int i = kept.size() - 1; i >= 0; i--) {
                if (!hasEmptyObject && !kept.get(i).is(STRUCTURED | ABSTRACT)) continue;
                int cover = findCover(kept, i);
                tests += cover < 0 ? kept.size() : cover;
                if (tests > MOST_SUBTYPE_TESTS) break;
                if (cover >= 0) kept.remove(i);
            }
            return kept.toArray(types.none);
        });
    }

    /** The position of another member that the one at this position is a subtype of, or -1. */
    private int findCover(List<Type> members, int position) {
        Type source = members.get(position);
        if (source instanceof TypeParameter
                && ops.constraints.baseOrSelf(source).is(UNION)) {
            List<Type> others = new ArrayList<>(members);
            others.remove(position);
            return ops.judge.isStrictSubtype(source, of(others)) ? 0 : -1;
        }
        Property tag = source.is(OBJECT | INTERSECTION) ? firstUnitProperty(source) : null;
        for (int i = 0; i < members.size(); i++) {
            Type target = members.get(i);
            types.budget().spend();
            if (i == position || (tag != null && hasOtherTag(target, tag))) continue;
            if (ops.judge.isStrictSubtype(source, target) && !areUnrelatedClasses(source, target)) return i;
        }
        return -1;
    }

    private @Nullable Property firstUnitProperty(Type type) {
        for (Property property : ops.structure.properties(type)) {
            if (!property.has(Property.METHOD) && property.type().is(UNIT)) return property;
        }
        return null;
    }

    private boolean hasOtherTag(Type type, Property tag) {
        Property other = type.is(OBJECT | INTERSECTION) ? ops.structure.property(type, tag.name) : null;
        return other != null
                && other.type().is(UNIT)
                && other.type().regular() != tag.type().regular();
    }

    private static boolean areUnrelatedClasses(Type a, Type b) {
        return a instanceof ReferenceType left
                && b instanceof ReferenceType right
                && left.blueprint.isClass
                && right.blueprint.isClass
                && !left.blueprint.derivesFrom(right.blueprint);
    }

    /** The named unions among the parts, then the other members; or null if those do not add up to the members. */
    private Type @Nullable [] writtenForm(List<Type> parts, Type[] members) {
        Set<Type> named = null;
        for (Type part : parts) {
            if (!(part instanceof UnionType union) || (union.alias == null && union.written == null)) continue;
            if (named == null) named = new TreeSet<>(TypeOrder::compare);
            if (union.written == null) named.add(union);
            else Collections.addAll(named, keep(union.written, inner -> inner.is(UNION)));
        }
        if (named == null) return null;
        Set<Type> rest = new LinkedHashSet<>(Arrays.asList(members));
        for (Type union : named) {
            for (Type member : union.alternatives()) if (!rest.remove(member)) return null;
        }
        List<Type> written = new ArrayList<>(named);
        written.addAll(rest);
        return written.toArray(types.none);
    }

    private static Type[] keep(Type[] all, Predicate<Type> test) {
        Type[] kept = all;
        int size = 0;
        for (Type type : all) {
            if (test.test(type)) {
                if (kept != all) kept[size] = type;
                size++;
            } else if (kept == all) {
                kept = all.clone();
            }
        }
        return kept == all ? all : Arrays.copyOf(kept, size);
    }

    /** The members that pass the test. A type that is no union counts as its only member. */
    public Type filter(Type type, Predicate<Type> test) {
        if (!(type instanceof UnionType union)) return type.is(NEVER) || test.test(type) ? type : types.never;
        types.budget().spend(1 + union.members.length / 8);
        Type[] kept = keep(union.members, test);
        if (kept == union.members) return type;
        if (kept.length < 2) return kept.length == 0 ? types.never : kept[0];
        if (union.written != null) {
            Type[] written = keep(union.written, part -> part.is(UNION) || test.test(part));
            if (union.written.length - written.length == union.members.length - kept.length) {
                return written.length == 1 ? written[0] : subsets.note(types.union(kept, null, written), union);
            }
        }
        return subsets.note(types.union(kept, null, null), union);
    }

    public Type without(Type type, long kinds) {
        return type.includes(kinds) ? filter(type, member -> !member.is(kinds)) : type;
    }

    /** The union of what each member becomes. Null leaves a member out, and {@code never} stays {@code never}. */
    public Type map(Type type, MemberChange change) {
        return map(type, change, Reduction.LITERALS, null);
    }

    public Type map(Type type, MemberChange change, Reduction reduction, @Nullable Alias alias) {
        if (type.is(NEVER)) return type;
        if (!(type instanceof UnionType union)) return Objects.requireNonNullElse(change.apply(type), types.never);
        Type[] parts = union.written != null && alias == null ? union.written : union.members;
        List<Type> results = new ArrayList<>(parts.length);
        boolean changed = alias != null;
        for (Type part : parts) {
            types.budget().spend();
            Type result = part.is(UNION) ? map(part, change, reduction, null) : change.apply(part);
            changed |= result != part;
            if (result != null) results.add(result);
        }
        return changed ? of(results, reduction, alias) : type;
    }

    /** Changes one member of a union, or drops it by giving null. */
    @FunctionalInterface
    public interface MemberChange {
        @Nullable
        Type apply(Type member);
    }

    /** Adds {@code undefined}, under strict null checks. */
    public Type orUndefined(Type type) {
        return withAbsence(type, types.undefined);
    }

    /** Adds what an optional property adds, under strict null checks. */
    public Type orMissing(Type type) {
        return withAbsence(type, types.missing);
    }

    private Type withAbsence(Type type, Type absence) {
        if (!types.follows(Rule.STRICT_NULLS) || type == absence) return type;
        return type instanceof UnionType union && union.members[0] == absence ? type : of(List.of(type, absence));
    }

    /** Takes away what being optional added to a property. */
    public Type withoutMissing(Type type) {
        return types.follows(Rule.EXACT_OPTIONALS)
                ? filter(type, member -> member != types.missing)
                : without(type, UNDEFINED);
    }

    /** The type of a property as the relation sees it: under exact optionals, absence is not a value. */
    public Type presentType(Type type, boolean optional) {
        return optional && types.follows(Rule.EXACT_OPTIONALS) ? withoutMissing(type) : type;
    }

    public Type presentType(Property property) {
        return presentType(property.type(), property.isOptional());
    }

    /** Whether the type is, or is a union with, exactly this member. */
    public static boolean contains(Type type, Type member) {
        return type == member || (type instanceof UnionType union && union.contains(member));
    }

    /** Whether it is {@code boolean}, under any name. */
    public static boolean isBoolean(Type type) {
        return type instanceof UnionType union && union.members.length == 2 && union.kindsWithin == BOOLEAN_LITERAL;
    }

    /** The enum that a union is, as opposed to a union that was built from its members; or null. */
    public static @Nullable Enumeration enumerationOf(Type type) {
        Enumeration enumeration =
                type instanceof UnionType union && type.alias != null && union.members[0] instanceof LiteralType first
                        ? first.enumeration
                        : null;
        return enumeration != null && type.alias != null && type.alias.declared().site == enumeration.site
                ? enumeration
                : null;
    }

    /** Whether it is a primitive, counting {@code boolean} and enums although they are unions. */
    public static boolean isPrimitive(Type type) {
        return type.is(PRIMITIVE) || isBoolean(type) || enumerationOf(type) != null;
    }
}
