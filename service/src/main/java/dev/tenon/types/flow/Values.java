package dev.tenon.types.flow;

import static dev.tenon.types.model.Kinds.ABSTRACT;
import static dev.tenon.types.model.Kinds.ABSTRACT_VALUE;
import static dev.tenon.types.model.Kinds.BIGINT;
import static dev.tenon.types.model.Kinds.BIGINT_LIKE;
import static dev.tenon.types.model.Kinds.BOOLEAN_LITERAL;
import static dev.tenon.types.model.Kinds.INTERSECTION;
import static dev.tenon.types.model.Kinds.LITERAL;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NON_PRIMITIVE;
import static dev.tenon.types.model.Kinds.NULL;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.NUMBER;
import static dev.tenon.types.model.Kinds.NUMBER_LIKE;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.OPAQUE;
import static dev.tenon.types.model.Kinds.PRIMITIVE;
import static dev.tenon.types.model.Kinds.RICH_ENUM;
import static dev.tenon.types.model.Kinds.STRING;
import static dev.tenon.types.model.Kinds.STRING_LIKE;
import static dev.tenon.types.model.Kinds.SYMBOL_LIKE;
import static dev.tenon.types.model.Kinds.TEMPLATE;
import static dev.tenon.types.model.Kinds.TOP;
import static dev.tenon.types.model.Kinds.UNDEFINED;
import static dev.tenon.types.model.Kinds.UNKNOWN;
import static dev.tenon.types.model.Kinds.VOID;
import static dev.tenon.types.model.Kinds.VOID_LIKE;

import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import java.math.BigInteger;
import java.util.Objects;

/** What sorts of run-time value a type may hold, as bits. A test keeps the members that may hold what it asks for. */
public final class Values {
    public static final int STRINGS = 1;
    public static final int NUMBERS = 1 << 1;
    public static final int BIGINTS = 1 << 2;
    public static final int BOOLEANS = 1 << 3;
    public static final int SYMBOLS = 1 << 4;
    /** Objects and tables. */
    public static final int OBJECTS = 1 << 5;

    public static final int FUNCTIONS = 1 << 6;
    /** Coroutines, userdata, and a host's own values. */
    public static final int OTHERS = 1 << 7;
    /** Also nil. */
    public static final int UNDEFINEDS = 1 << 8;

    public static final int NULLS = 1 << 9;
    public static final int ABSENT = UNDEFINEDS | NULLS;
    public static final int EVERY_SORT = (1 << 10) - 1;
    public static final int PRESENT = EVERY_SORT & ~ABSENT;
    public static final int TRUTHY = 1 << 10;
    public static final int FALSY = 1 << 11;

    private final Operators ops;
    private final Types types;

    public Values(Operators ops) {
        this.ops = ops;
        this.types = ops.types;
    }

    /** Every sort but these. */
    public static int except(int sorts) {
        return EVERY_SORT & ~sorts;
    }

    public boolean mayHold(Type type, int sorts) {
        int held = sortsOf(type);
        // Where any type may be absent, that must not keep a member whose own sort a test has ruled out.
        boolean bySortAlone = !types.follows(Rule.STRICT_NULLS) && (sorts & PRESENT) != 0 && (held & PRESENT) != 0;
        return ((bySortAlone ? held & ~ABSENT : held) & sorts) != 0;
    }

    /** Whether null or undefined is among the type's members or its constraint's, which it is not for a top type. */
    public boolean isNullable(Type type, int absences) {
        Type bound = type.includes(ABSTRACT) ? ops.constraints.baseOrSelf(type) : type;
        return bound.some(
                member -> member.includes(absences == NULLS ? NULL : absences == UNDEFINEDS ? UNDEFINED : NULLISH));
    }

    public int sortsOf(Type written) {
        Type type = written.is(INTERSECTION | ABSTRACT)
                ? Objects.requireNonNullElse(ops.constraints.base(written), types.unknown)
                : written;
        if (type instanceof UnionType union) {
            int all = 0;
            for (Type member : union.members) all |= sortsOf(member);
            return all;
        }
        if (type instanceof IntersectionType parts) return sortsOfAll(parts);
        int sorts = sortsOfOne(type);
        return sorts == 0 || types.follows(Rule.STRICT_NULLS) ? sorts : sorts | ABSENT | FALSY;
    }

    /** An object type beside a primitive is only a brand. */
    private int sortsOfAll(IntersectionType type) {
        int shared = -1;
        boolean function = false;
        for (Type part : type.members) {
            if (part.is(OBJECT) && type.includes(PRIMITIVE)) continue;
            int sorts = sortsOf(part);
            function |= (sorts & PRESENT) == FUNCTIONS;
            shared &= sorts;
        }
        return function ? (shared & ~PRESENT) | FUNCTIONS : shared;
    }

    private int sortsOfOne(Type type) {
        if (type.is(NEVER)) return 0;
        if (type.is(VOID_LIKE | NULL)) return (type.is(NULL) ? NULLS : UNDEFINEDS) | FALSY;
        if (type.is(BOOLEAN_LITERAL)) return BOOLEANS | (type.regular() == types.trueType ? TRUTHY : FALSY);
        if (type.is(STRING_LIKE)) return STRINGS | truthiness(type);
        if (type.is(NUMBER_LIKE)) return NUMBERS | truthiness(type);
        if (type.is(BIGINT_LIKE)) return BIGINTS | truthiness(type);
        if (type.is(SYMBOL_LIKE)) return SYMBOLS | TRUTHY;
        if (type.is(OPAQUE)) return OTHERS | TRUTHY;
        if (type.is(NON_PRIMITIVE | RICH_ENUM)) return OBJECTS | TRUTHY;
        if (!type.is(OBJECT)) return EVERY_SORT | TRUTHY | FALSY;
        if (ops.tuples.isArrayOrTuple(type)) return OBJECTS | TRUTHY;
        if (types.dialect.members().areApparent() && type instanceof ShapeType && ops.structure.isEmptyObject(type))
            return PRESENT | TRUTHY | FALSY;
        return (ops.structure.isFunction(type) ? FUNCTIONS : OBJECTS) | TRUTHY;
    }

    private int truthiness(Type type) {
        if (type.is(TEMPLATE)) return TRUTHY;
        if (!type.is(LITERAL)) return hasFalsyValue(type) ? TRUTHY | FALSY : TRUTHY;
        return types.dialect.truth().isFalsy(((LiteralType) type).value) ? FALSY : TRUTHY;
    }

    private boolean hasFalsyValue(Type primitive) {
        return types.dialect.truth().isFalsy(primitive.is(STRING_LIKE) ? "" : 0);
    }

    /** The members that may hold one of these sorts. */
    public Type keep(Type type, int sorts) {
        return ops.unions.filter(type, member -> mayHold(member, sorts));
    }

    /** As {@link #keep}, and {@code unknown} and type parameters also lose the null or undefined that is ruled out. */
    public Type narrow(Type type, int sorts) {
        if (!types.follows(Rule.STRICT_NULLS) || !types.dialect.members().areApparent()) return keep(type, sorts);
        // A variable that is known to be set needs no annotation, even if what it was set to cannot be seen.
        if (type == types.auto && (sorts & ABSENT) != ABSENT && (sorts == TRUTHY || (sorts & PRESENT) == PRESENT))
            return types.any;
        Type everything = type.is(UNKNOWN) ? ops.union(types.undefined, types.nullType, types.unknownObject) : null;
        Type kept = keep(everything == null ? type : everything, sorts);
        if (kept == everything) return type;
        if (!kept.includes(ABSTRACT_VALUE)) return kept;
        if (sorts == PRESENT || sorts == TRUTHY)
            return ops.unions.map(
                    kept, member -> mayHold(member, ABSENT) ? ops.intersection(member, types.emptyLiteral) : member);
        if (sorts == except(UNDEFINEDS)) return withoutOne(kept, UNDEFINEDS, NULLS, types.nullType);
        return sorts == except(NULLS) ? withoutOne(kept, NULLS, UNDEFINEDS, types.undefined) : kept;
    }

    private Type withoutOne(Type type, int removed, int other, Type otherType) {
        boolean listsOther = isNullable(type, other) && type.includes(otherType.kindBit());
        return ops.unions.map(
                type,
                member -> !mayHold(member, removed)
                        ? member
                        : ops.intersection(
                                member,
                                !listsOther && mayHold(member, other)
                                        ? ops.union(types.emptyLiteral, otherType)
                                        : types.emptyLiteral));
    }

    public Type nonNullable(Type type) {
        return types.follows(Rule.STRICT_NULLS) && type.includes(NULLISH | VOID | UNKNOWN | ABSTRACT_VALUE)
                ? narrow(type, PRESENT)
                : type;
    }

    /** The values of the type that are certainly falsy: what {@code a && b} may give of {@code a}. */
    public Type falsyPart(Type type) {
        return ops.unions.map(type, member -> {
            if (member.is(STRING | NUMBER | BIGINT) && hasFalsyValue(member)) {
                return member.is(STRING)
                        ? types.stringLiteral("")
                        : member.is(NUMBER) ? types.numberLiteral(0) : types.bigintLiteral(BigInteger.ZERO);
            }
            return member.is(TOP | NULLISH | VOID) || (member.is(LITERAL) && (sortsOfOne(member) & TRUTHY) == 0)
                    ? member
                    : null;
        });
    }
}
