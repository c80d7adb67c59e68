package dev.tenon.types.flow;

import static dev.tenon.types.model.Kinds.ABSTRACT;
import static dev.tenon.types.model.Kinds.ABSTRACT_VALUE;
import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.BIGINT;
import static dev.tenon.types.model.Kinds.BIGINT_LIKE;
import static dev.tenon.types.model.Kinds.BIGINT_LITERAL;
import static dev.tenon.types.model.Kinds.BOOLEAN_LITERAL;
import static dev.tenon.types.model.Kinds.INTEGER;
import static dev.tenon.types.model.Kinds.INTERSECTION;
import static dev.tenon.types.model.Kinds.LITERAL;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NON_PRIMITIVE;
import static dev.tenon.types.model.Kinds.NULL;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.NUMBER;
import static dev.tenon.types.model.Kinds.NUMBER_LITERAL;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.PRIMITIVE;
import static dev.tenon.types.model.Kinds.STRING;
import static dev.tenon.types.model.Kinds.STRING_LIKE;
import static dev.tenon.types.model.Kinds.STRING_LITERAL;
import static dev.tenon.types.model.Kinds.TEMPLATE;
import static dev.tenon.types.model.Kinds.TOP;
import static dev.tenon.types.model.Kinds.UNIT;
import static dev.tenon.types.model.Kinds.UNKNOWN;

import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Key;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Templates;
import dev.tenon.types.operator.Unions;
import dev.tenon.types.relation.Relation;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the tests that both languages have say about a type. */
public final class Narrowings {
    public final Values values;

    private final Operators ops;
    private final Types types;
    private final Relation relation;
    private final Table<Key, Type> known;

    public Narrowings(Operators ops, Relation relation) {
        this.ops = ops;
        this.types = ops.types;
        this.relation = relation;
        this.values = new Values(ops);
        this.known = types.journal.table();
    }

    /** The members of a declared union that an assigned value may be. */
    public Type byAssignment(UnionType declared, Type value) {
        if (declared == value || value.is(NEVER)) return value;
        return known.computeIfAbsent(Key.of("=", declared, value), key -> {
            Type kept = ops.unions.filter(
                    declared,
                    member ->
                            Unions.contains(value, member) || value.some(part -> relation.isAssignable(part, member)));
            if (value.is(BOOLEAN_LITERAL) && value != value.regular()) kept = ops.unions.map(kept, types::fresh);
            return relation.isAssignable(value, kept) ? kept : declared;
        });
    }

    /** After {@code ==} or its opposite, with a value of another type. */
    public Type byEquality(Type type, Type value, boolean equal) {
        if (type.is(ANY)) return type;
        if (value.is(NULLISH)) {
            int sort = value.is(NULL) ? Values.NULLS : Values.UNDEFINEDS;
            return types.follows(Rule.STRICT_NULLS) ? values.narrow(type, equal ? sort : Values.except(sort)) : type;
        }
        if (!equal && value instanceof LiteralType member && member.enumeration != null && isOfOneEnum(type, member))
            return ops.unions.filter(type, other -> !((LiteralType) other).value.equals(member.value));
        if (!equal) return value.is(UNIT) ? ops.unions.filter(type, member -> !isSameUnit(member, value)) : type;
        if (type.is(UNKNOWN) || (types.dialect.members().areApparent() && type.some(ops.structure::isEmptyShape))) {
            if (value.is(PRIMITIVE | NON_PRIMITIVE) || Unions.isBoolean(value) || ops.structure.isEmptyShape(value))
                return value;
            if (value.is(OBJECT)) return types.nonPrimitive;
        }
        if (value.is(STRING_LITERAL)
                && type instanceof UnionType union
                && (union.kindsWithin & ~(STRING_LITERAL | NULLISH)) == 0
                && union.contains(value.regular())) {
            return value.regular();
        }
        return withLiteralsOf(ops.unions.filter(type, member -> relation.overlap(member, value)), value);
    }

    private static boolean isOfOneEnum(Type type, LiteralType member) {
        return member.is(LITERAL)
                && type.every(other -> other instanceof LiteralType literal
                        && literal.enumeration == member.enumeration
                        && other.is(LITERAL));
    }

    private boolean isSameUnit(Type member, Type value) {
        if (member instanceof LiteralType a
                && value instanceof LiteralType b
                && a.enumeration == null
                && b.enumeration == null) return a.regular() == b.regular();
        Type bound = ops.constraints.baseOrSelf(member);
        Type unit = bound instanceof IntersectionType parts
                ? Arrays.stream(parts.members)
                        .filter(part -> part.is(UNIT))
                        .findFirst()
                        .orElse(bound)
                : bound;
        return unit.is(UNIT) && relation.overlap(member.is(INTERSECTION) ? unit : member, value);
    }

    /** Replaces each primitive by the other type's literals of it, since only those can be equal. */
    public Type withLiteralsOf(Type type, Type other) {
        if (!type.includes(STRING | TEMPLATE | NUMBER | INTEGER | BIGINT)
                || !other.includes((STRING_LIKE & ~STRING) | NUMBER_LITERAL | BIGINT_LITERAL)) return type;
        return ops.unions.map(type, member -> {
            long kinds = switch (member.kind) {
                case STRING -> STRING_LIKE;
                case NUMBER, INTEGER -> NUMBER | INTEGER | NUMBER_LITERAL;
                case BIGINT -> BIGINT_LIKE;
                default ->
                    Templates.isPattern(member) && !other.includes(STRING_LIKE & ~STRING_LITERAL) ? STRING_LITERAL : 0;
            };
            return kinds == 0 ? member : ops.unions.filter(other, literal -> literal.is(kinds));
        });
    }

    /** The members of a union whose property still has a value once that property is narrowed. */
    public Type byProperty(Type union, String name, Type propertyType, UnaryOperator<Type> narrow) {
        Type narrowed = narrow.apply(propertyType);
        return ops.unions.filter(union, member -> {
            Type own = Objects.requireNonNullElse(ops.structure.propertyOrIndexType(member, name), types.unknown);
            return !own.is(NEVER) && !narrowed.is(NEVER) && relation.overlap(narrowed, own);
        });
    }

    /** After a test that the value is of one run-time sort, which the implied type stands for. */
    public Type bySort(Type type, Type implied, int sort) {
        return ops.unions.map(type, member -> {
            if (ops.judge.isStrictSubtype(member, implied)) return values.keep(member, sort);
            if (relation.isSubtype(implied, member)) return implied;
            return values.mayHold(member, sort) ? ops.intersection(member, implied) : null;
        });
    }

    /**
     * After a type guard or {@code instanceof}.
     *
     * @param nominal whether only derivation counts, as for {@code instanceof}, and not structure
     */
    public Type byType(Type type, Type tested, boolean holds, boolean nominal) {
        return known.computeIfAbsent(
                Key.of((holds ? "is" : "is not") + nominal, type, tested),
                key -> holds ? asTested(type, tested, nominal) : withoutTested(type, tested, nominal));
    }

    private Type withoutTested(Type type, Type tested, boolean nominal) {
        // Two types that are both broken need not be the same.
        if (type == tested) return type == types.error ? type : types.never;
        if (nominal) return ops.unions.filter(type, member -> !derives(member, tested));
        Type whole = type.is(UNKNOWN) ? ops.union(types.undefined, types.nullType, types.unknownObject) : type;
        Type taken = byType(whole, tested, true, false);
        Type rest = ops.unions.filter(whole, member -> !Unions.contains(taken, member));
        return rest == whole ? type : rest;
    }

    private Type asTested(Type type, Type tested, boolean nominal) {
        if (type.is(TOP) || type == tested) return tested;
        BiPredicate<Type, Type> within = nominal ? this::derives : relation::isSubtype;
        Type narrowed = ops.unions.map(tested, candidate -> {
            Type direct = ops.unions.map(taggedLike(type, candidate), member -> narrower(member, candidate, nominal));
            if (!direct.is(NEVER)) return direct;
            return ops.unions.map(
                    type,
                    member -> member.includes(ABSTRACT)
                                    && within.test(
                                            candidate,
                                            Objects.requireNonNullElse(ops.constraints.base(member), types.unknown))
                            ? ops.intersection(member, candidate)
                            : null);
        });
        if (!narrowed.is(NEVER)) return narrowed;
        if (relation.isSubtype(tested, type)) return tested;
        return relation.isAssignable(type, tested)
                ? type
                : relation.isAssignable(tested, type) ? tested : ops.intersection(type, tested);
    }

    private Type taggedLike(Type type, Type candidate) {
        String tag = type instanceof UnionType union ? relation.discriminants.tagOf(union) : null;
        Type value = tag == null ? null : ops.structure.propertyType(candidate, tag);
        return Objects.requireNonNullElse(
                value == null ? null : relation.discriminants.withTag((UnionType) type, value), type);
    }

    private @Nullable Type narrower(Type member, Type candidate, boolean nominal) {
        if (nominal) return derives(member, candidate) ? member : derives(candidate, member) ? candidate : null;
        if (ops.judge.isStrictSubtype(member, candidate)) return member;
        return relation.isSubtype(candidate, member)
                ? candidate
                : relation.isSubtype(member, candidate) ? member : null;
    }

    /** Whether the source is the target's class or interface, or extends it. */
    public boolean derives(Type source, Type target) {
        if (source instanceof UnionType union) return union.allMembers(member -> derives(member, target));
        if (target instanceof UnionType union) return union.anyMember(member -> derives(source, member));
        if (source instanceof IntersectionType parts) return parts.anyMember(part -> derives(part, target));
        if (source.is(ABSTRACT_VALUE))
            return derives(Objects.requireNonNullElse(ops.constraints.base(source), types.unknown), target);
        if (ops.structure.isEmptyShape(target)) return source.is(OBJECT | NON_PRIMITIVE);
        if (target == ops.globals.object())
            return source.is(OBJECT | NON_PRIMITIVE) && !ops.structure.isEmptyShape(source);
        if (target == ops.globals.function()) return ops.structure.isFunction(source);
        if (!(source instanceof ReferenceType given) || !(target instanceof ReferenceType wanted))
            return source == target;
        return given.blueprint.derivesFrom(wanted.blueprint)
                || (ops.tuples.isArray(target) && given.blueprint.derivesFrom(ops.globals.array(true)));
    }
}
