package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.BIGINT;
import static dev.tenon.types.model.Kinds.BIGINT_LIKE;
import static dev.tenon.types.model.Kinds.BIGINT_LITERAL;
import static dev.tenon.types.model.Kinds.BOOLEAN_LITERAL;
import static dev.tenon.types.model.Kinds.COMPUTED_ENUM;
import static dev.tenon.types.model.Kinds.INTEGER;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NON_PRIMITIVE;
import static dev.tenon.types.model.Kinds.NULL;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.NUMBER;
import static dev.tenon.types.model.Kinds.NUMBER_LIKE;
import static dev.tenon.types.model.Kinds.NUMBER_LITERAL;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.OPAQUE;
import static dev.tenon.types.model.Kinds.PRIMITIVE;
import static dev.tenon.types.model.Kinds.STRING;
import static dev.tenon.types.model.Kinds.STRING_LIKE;
import static dev.tenon.types.model.Kinds.STRING_LITERAL;
import static dev.tenon.types.model.Kinds.STRING_MAPPING;
import static dev.tenon.types.model.Kinds.SYMBOL;
import static dev.tenon.types.model.Kinds.SYMBOL_LIKE;
import static dev.tenon.types.model.Kinds.TEMPLATE;
import static dev.tenon.types.model.Kinds.TYPE_VARIABLE;
import static dev.tenon.types.model.Kinds.UNDEFINED;
import static dev.tenon.types.model.Kinds.UNION;
import static dev.tenon.types.model.Kinds.UNIQUE_SYMBOL;
import static dev.tenon.types.model.Kinds.UNIT;
import static dev.tenon.types.model.Kinds.UNKNOWN;
import static dev.tenon.types.model.Kinds.VOID;
import static dev.tenon.types.model.Kinds.VOID_LIKE;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.types.model.Alias;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Key;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.model.UnionType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds intersections. They distribute over unions, and are {@code never} where two members exclude each other. */
public final class Intersections {
    public static final int MOST_COMBINATIONS = 100_000;

    private static final long NON_NULLISH = (PRIMITIVE & ~(NULLISH | VOID)) | OBJECT | NON_PRIMITIVE;
    private static final List<Long> DOMAINS = List.of(
            NON_PRIMITIVE,
            STRING_LIKE,
            NUMBER_LIKE,
            BIGINT_LIKE,
            SYMBOL_LIKE,
            VOID_LIKE,
            NULL,
            BOOLEAN_LITERAL,
            OPAQUE);

    private final Operators ops;
    private final Types types;
    private final Table<Key, Type> distributed;

    Intersections(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
        this.distributed = types.journal.table();
    }

    public Type of(List<Type> parts) {
        return of(parts, null, false);
    }

    /** @param keepSupertypes true for {@code string & {}} as it is written, which keeps literals beside it in a union */
    public Type of(List<Type> parts, @Nullable Alias alias, boolean keepSupertypes) {
        return build(parts, alias, keepSupertypes ? Reduction.KEEP_SUPERTYPES : Reduction.FULL);
    }

    /** Keeps {@code T & string} even where the constraint of {@code T} would make it {@code T} or never. */
    public Type withoutConstraintReduction(List<Type> parts) {
        return build(parts, null, Reduction.KEEP_VARIABLES);
    }

    private enum Reduction {
        FULL,
        KEEP_SUPERTYPES,
        KEEP_VARIABLES
    }

    private Type build(List<Type> parts, @Nullable Alias alias, Reduction reduction) {
        types.budget().spend(parts.size());
        Gathered found = new Gathered();
        for (Type part : parts) found.add(part);
        Type decided = decidedByKinds(found);
        if (decided != null) return decided;
        List<Type> members = new ArrayList<>(found.members);
        if (!removeMatchedPatterns(members, found.kinds) || holdsFractionAsInteger(members, found.kinds))
            return types.never;
        if (found.dynamic != null
                && (members.isEmpty()
                        || found.dynamic != types.any
                        || !types.dialect.typing().isGradual())) return found.dynamic;
        if (!types.follows(Rule.STRICT_NULLS) && (found.kinds & NULLISH) != 0) {
            return found.hasEmptyObject
                    ? types.never
                    : (found.kinds & UNDEFINED) != 0 ? types.undefined : types.nullType;
        }
        if (reduction != Reduction.KEEP_SUPERTYPES) members.removeIf(member -> isRedundant(member, found.kinds));
        if (found.hasMissing) members.replaceAll(member -> member == types.undefined ? types.missing : member);
        if (members.size() < 2) return members.isEmpty() ? types.unknown : members.get(0);
        if (members.size() == 2 && reduction != Reduction.KEEP_VARIABLES) {
            Type reduced = reducedByConstraint(members.get(0), members.get(1));
            if (reduced != null) return reduced;
        }
        Type[] array = members.toArray(types.none);
        if ((found.kinds & UNION) == 0) return types.intersection(array, alias);
        return distributed.computeIfAbsent(
                new Key(reduction.name(), array, alias), key -> distribute(members, parts.size(), alias, reduction));
    }

    private final class Gathered {
        final Set<Type> members = new LinkedHashSet<>();
        long kinds;
        boolean hasEmptyObject;
        boolean hasMissing;
        boolean clashes;

        @Nullable
        Type dynamic;

        void add(Type part) {
            Type type = part.regular();
            if (type instanceof IntersectionType inner) {
                for (Type member : inner.members) add(member);
                return;
            }
            if (ops.structure.isEmptyShape(type)) {
                if (!hasEmptyObject) members.add(type);
                hasEmptyObject = true;
                return;
            }
            if (type.is(ANY)) {
                if (type == types.wildcard || (type == types.error && dynamic != types.wildcard)) dynamic = type;
                else if (dynamic == null) dynamic = types.any;
            } else if (!type.is(UNKNOWN) && (types.follows(Rule.STRICT_NULLS) || !type.is(NULLISH))) {
                boolean isMissing = type == types.missing && type != types.undefined;
                hasMissing |= isMissing;
                if (members.add(isMissing ? types.undefined : type))
                    clashes |= type.is(UNIT | OPAQUE) && (kinds & (UNIT | OPAQUE)) != 0;
            }
            kinds |= type.kindBit();
        }
    }

    private @Nullable Type decidedByKinds(Gathered found) {
        long kinds = found.kinds;
        if ((kinds & NEVER) != 0) return found.members.contains(types.silentNever) ? types.silentNever : types.never;
        if (found.clashes) return types.never;
        if (types.follows(Rule.STRICT_NULLS)
                && (kinds & NULLISH) != 0
                && (found.hasEmptyObject || (kinds & OBJECT) != 0)) return types.never;
        if ((kinds & (PRIMITIVE | NON_PRIMITIVE)) == 0) return null;
        int domains = 0;
        for (long domain : DOMAINS) if ((kinds & domain) != 0) domains++;
        return domains > 1 ? types.never : null;
    }

    /** Drops the templates that a string literal matches. False if it fails to match a pattern. */
    private boolean removeMatchedPatterns(List<Type> members, long kinds) {
        if ((kinds & STRING_LITERAL) == 0 || (kinds & (TEMPLATE | STRING_MAPPING)) == 0) return true;
        Type literal = members.stream()
                .filter(member -> member.is(STRING_LITERAL))
                .findFirst()
                .orElseThrow();
        members.removeIf(member -> member.is(TEMPLATE | STRING_MAPPING) && ops.judge.isSubtype(literal, member));
        return members.stream().noneMatch(Templates::isPattern);
    }

    private static boolean holdsFractionAsInteger(List<Type> members, long kinds) {
        return (kinds & INTEGER) != 0
                && members.stream()
                        .anyMatch(member -> member instanceof LiteralType literal && literal.value instanceof Double);
    }

    private boolean isRedundant(Type member, long kinds) {
        long narrower = switch (member.kind) {
            case STRING -> STRING_LIKE & ~STRING;
            case NUMBER -> NUMBER_LITERAL | INTEGER;
            case INTEGER -> NUMBER_LITERAL;
            case BIGINT -> BIGINT_LITERAL;
            case SYMBOL -> UNIQUE_SYMBOL;
            case VOID -> UNDEFINED;
            default ->
                ops.structure.isEmptyShape(member) && types.dialect.members().areApparent() ? NON_NULLISH : 0;
        };
        return (kinds & narrower) != 0;
    }

    /** {@code T & string} is {@code T} if its constraint is within string, and never if the two are apart. */
    private @Nullable Type reducedByConstraint(Type a, Type b) {
        Type variable = a.is(TYPE_VARIABLE) ? a : b;
        Type primitive = variable == a ? b : a;
        Type constraint = primitiveConstraint(variable, primitive);
        if (constraint == null) return null;
        if (ops.judge.isStrictSubtype(constraint, primitive)) return variable;
        boolean overlaps =
                (constraint.is(UNION) && constraint.some(member -> ops.judge.isStrictSubtype(member, primitive)))
                        || ops.judge.isStrictSubtype(primitive, constraint);
        return overlaps ? null : types.never;
    }

    private @Nullable Type primitiveConstraint(Type variable, Type other) {
        if (!variable.is(TYPE_VARIABLE) || !(isPrimitiveOrEmpty(other) || Unions.isPrimitive(other))) return null;
        if (other.is(TEMPLATE | STRING_MAPPING) && !Templates.isPattern(other)) return null;
        Type constraint = ops.constraints.base(variable);
        return constraint != null && constraint.every(this::isPrimitiveOrEmpty) ? constraint : null;
    }

    private boolean isPrimitiveOrEmpty(Type type) {
        return type.is(PRIMITIVE | NON_PRIMITIVE) || ops.structure.isEmptyShape(type);
    }

    /** Whether it is a type variable with a primitive constraint, cut down to one part of that. */
    boolean narrowsVariable(IntersectionType type) {
        if (type.members.length != 2) return false;
        int variable = type.members[0].is(TYPE_VARIABLE) ? 0 : 1;
        return primitiveConstraint(type.members[variable], type.members[1 - variable]) != null;
    }

    private Type distribute(List<Type> members, int written, @Nullable Alias alias, Reduction reduction) {
        if (mergePrimitiveUnions(members)) return build(members, alias, reduction);
        for (long absence : new long[] {UNDEFINED, NULL}) {
            if (members.stream().allMatch(member -> member.is(UNION) && member.some(inner -> inner.is(absence)))) {
                Type shared = absence == NULL
                        ? types.nullType
                        : members.stream().anyMatch(member -> Unions.contains(member, types.missing))
                                ? types.missing
                                : types.undefined;
                members.replaceAll(member -> ops.unions.without(member, absence));
                return ops.unions.of(
                        List.of(build(members, null, reduction), shared), Unions.Reduction.LITERALS, alias);
            }
        }
        if (members.size() >= 3 && written > 2) {
            // Halving lets combinations that are never drop out before the whole product is made.
            int middle = members.size() / 2;
            Type left = build(members.subList(0, middle), null, reduction);
            return build(
                    List.of(left, build(members.subList(middle, members.size()), null, reduction)), alias, reduction);
        }
        // Before a large product, members whose discriminants contradict each other are dropped.
        if (members.stream().mapToDouble(member -> member.alternatives().length).reduce(1, (a, b) -> a * b)
                >= MOST_COMBINATIONS) members.replaceAll(ops.structure::reduced);
        List<Type> results = new ArrayList<>();
        forEachCombination(members, combination -> results.add(build(combination, null, reduction)));
        results.removeIf(result -> result.is(NEVER));
        return ops.unions.of(results, Unions.Reduction.LITERALS, alias);
    }

    /** Gives each way to pick one member from each type. The list that it passes is reused. */
    public void forEachCombination(List<Type> choices, Consumer<List<Type>> action) {
        int count = countCombinations(choices, MOST_COMBINATIONS - 1);
        List<Type> picked = new ArrayList<>(choices);
        for (int i = 0; i < count; i++) {
            int rest = i;
            for (int j = choices.size() - 1; j >= 0; j--) {
                if (choices.get(j) instanceof UnionType union) {
                    picked.set(j, union.members[rest % union.members.length]);
                    rest /= union.members.length;
                }
            }
            types.budget().spend(choices.size());
            action.accept(picked);
        }
    }

    static int countCombinations(List<Type> choices, int limit) {
        long count = 1;
        for (Type choice : choices) {
            if (choice.is(NEVER)) return 0;
            if (choice instanceof UnionType union) count = Math.min(count * union.members.length, limit + 1L);
        }
        if (count > limit)
            throw LimitExceeded.local(
                    "a type multiplies out to a union of more than the limit of " + limit + " members");
        return (int) count;
    }

    /** Replaces the unions of plain primitives by the members that they share, without making their product. */
    private boolean mergePrimitiveUnions(List<Type> members) {
        List<UnionType> plain = new ArrayList<>();
        for (Type member : members) {
            if (member instanceof UnionType union
                    && (union.kindsWithin
                                    & ~((PRIMITIVE | NON_PRIMITIVE) & ~(VOID | TEMPLATE | STRING_MAPPING | INTEGER)))
                            == 0) plain.add(union);
        }
        if (plain.size() < 2) return false;
        List<Type> shared = new ArrayList<>();
        for (UnionType union : plain) {
            types.budget().spend((long) union.members.length * plain.size());
            for (Type member : union.members)
                if (plain.stream().allMatch(other -> covers(other, member))) shared.add(member);
        }
        if (shared.contains(types.missing) && types.missing != types.undefined)
            shared.removeIf(member -> member == types.undefined);
        members.set(members.indexOf(plain.get(0)), ops.unions.of(shared));
        plain.subList(1, plain.size()).forEach(union -> members.remove(members.lastIndexOf(union)));
        return true;
    }

    private boolean covers(UnionType union, Type member) {
        long wider = switch (member.kind) {
            case STRING_LITERAL -> STRING;
            case NUMBER_LITERAL, COMPUTED_ENUM -> NUMBER;
            case BIGINT_LITERAL -> BIGINT;
            case UNIQUE_SYMBOL -> SYMBOL;
            case UNDEFINED -> UNDEFINED;
            default -> 0;
        };
        return (union.kindsWithin & wider) != 0
                || union.contains(member.regular())
                || union.contains(types.fresh(member));
    }
}
