package dev.tenon.luanext.values;

import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Token;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Unions;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What tests say about one reference. */
public final class Narrower {
    /** What a checker knows of the expressions in a test. */
    public interface Facts {
        Type typeOf(Expr expression);

        /** The {@code r} of {@code type(r)}, or null for any other expression. */
        @Nullable
        Expr typeTested(Expr side);

        /** What one member of a union holds under a name: null if it lacks that, and the dynamic type if it may or may not have it. */
        @Nullable
        Type fieldType(Type member, String name);

        /** What a call that is used as a test says, if it calls a predicate. */
        default @Nullable Claim predicate(Expr.Call call) {
            return null;
        }

        /** The instances of the class that an expression names. */
        default @Nullable Type instanceType(Expr classObject) {
            return null;
        }

        /** The test whose outcome a variable holds, if that still says the same of the reference. */
        default @Nullable Expr testHeldBy(Expr.Name variable, Reference reference) {
            return null;
        }
    }

    /** What a call of a predicate says about one of its arguments. */
    public record Claim(
            boolean asserts, Expr subject, @Nullable Type type) {}

    private final Facts facts;
    private final LuaTypes luaTypes;
    private final Types types;
    private final Operators ops;
    private final Type nil;
    private final Reference reference;
    /** Whether it is declared as a union, so that a test of a property can rule members out. */
    private final boolean isUnion;

    private boolean isInHeldTest;

    public Narrower(Facts facts, LuaTypes luaTypes, Reference reference, boolean isUnion) {
        this.facts = facts;
        this.luaTypes = luaTypes;
        types = luaTypes.types;
        ops = luaTypes.ops;
        nil = types.undefined;
        this.reference = reference;
        this.isUnion = isUnion;
    }

    /** A cheap test that spares most conditions a closer look. */
    public boolean mentions(Expr expression) {
        Expr node = expression.bare();
        if (node instanceof Expr.Name name && name.text().equals(reference.name())) return true;
        types.budget().enter();
        boolean found = switch (node.kind()) {
            case NAME -> throughHolder((Expr.Name) node, this::mentions, false);
            case MEMBER, INDEX -> mentions(Objects.requireNonNull(References.object(node)));
            case UNARY -> mentions(((Expr.Unary) node).operand());
            case BINARY -> mentions(((Expr.Binary) node).right()) || mentions(((Expr.Binary) node).left());
            case TERNARY ->
                mentions(((Expr.Ternary) node).condition())
                        || mentions(((Expr.Ternary) node).whenTrue())
                        || mentions(((Expr.Ternary) node).whenFalse());
            case CALL ->
                mentions(((Expr.Call) node).callee())
                        || ((Expr.Call) node).arguments().stream().anyMatch(this::mentions);
            case MATCH -> mentions(((Expr.Match) node).subject());
            case ASSIGN -> mentions(((Expr.Assign) node).target());
            default -> false;
        };
        types.budget().leave();
        return found;
    }

    public Type narrow(Type type, Expr condition, boolean holds) {
        if (type.is(Kinds.NEVER)) return type;
        types.budget().enter();
        Expr test = condition.bare();
        Type narrowed;
        if (test instanceof Expr.Unary not && not.operator() == Token.NOT)
            narrowed = narrow(type, not.operand(), !holds);
        else if (test instanceof Expr.Binary binary) narrowed = binary(type, binary, holds);
        else if (test instanceof Expr.Ternary choice) {
            narrowed = ops.union(
                    narrow(narrow(type, choice.condition(), true), choice.whenTrue(), holds),
                    narrow(narrow(type, choice.condition(), false), choice.whenFalse(), holds));
        } else if (test instanceof Expr.Literal literal)
            narrowed = holds == (literal.token() != Token.NIL && literal.token() != Token.FALSE) ? type : types.never;
        else {
            Expr tested = test instanceof Expr.Assign assign ? assign.target() : test;
            Type known = test instanceof Expr.Name name
                    ? throughHolder(name, held -> narrow(type, held, holds), type)
                    : test instanceof Expr.Call call ? predicate(type, call, holds) : type;
            narrowed = about(known, tested, value -> holds ? luaTypes.truthy(value) : falsy(value));
        }
        types.budget().leave();
        return narrowed;
    }

    /** Only one local is looked through, since a chain of them could double the work at each link. */
    private <T> T throughHolder(Expr.Name variable, Function<Expr, T> work, T otherwise) {
        Expr held = isInHeldTest ? null : facts.testHeldBy(variable, reference);
        if (held == null) return otherwise;
        isInHeldTest = true;
        try {
            return work.apply(held);
        } finally {
            isInHeldTest = false;
        }
    }

    /** Without strict nil checks any value may be nil, so being falsy rules nothing out. */
    private Type falsy(Type type) {
        return types.follows(Rule.STRICT_NULLS) || Unions.isBoolean(type) || type.is(Kinds.BOOLEAN_LITERAL)
                ? luaTypes.falsy(type)
                : type;
    }

    /** After the left side of {@code a ?? b} was found to be nil, or not to be. */
    public Type coalesced(Type type, Expr left, boolean isNil) {
        return about(type, left, value -> equalTo(value, nil, isNil));
    }

    /** In an arm of a match, whose pattern takes these values of the subject. */
    public Type matched(Type type, Expr subject, Type taken) {
        if (reference.matches(subject)) return taken;
        return taken.is(Kinds.ANY)
                ? type
                : about(type, subject, value -> luaTypes.overlap(value, taken) ? value : types.never);
    }

    private Type binary(Type type, Expr.Binary test, boolean holds) {
        Token operator = test.operator();
        if (operator == Token.AND || operator == Token.OR) {
            if (holds == (operator == Token.AND)) return narrow(narrow(type, test.left(), holds), test.right(), holds);
            return ops.union(narrow(type, test.left(), holds), narrow(type, test.right(), holds));
        }
        if (operator == Token.INSTANCEOF) {
            Type instance = facts.instanceType(test.right());
            if (instance == types.error) return holds ? about(type, test.left(), value -> instance) : type;
            return instance == null ? type : about(type, test.left(), value -> byType(value, instance, holds));
        }
        if (operator != Token.EQUAL && operator != Token.NOT_EQUAL) return type;
        boolean equal = holds == (operator == Token.EQUAL);
        return equality(equality(type, test.left(), test.right(), equal), test.right(), test.left(), equal);
    }

    private Type equality(Type type, Expr side, Expr other, boolean equal) {
        if (!mentions(side)) return type;
        Type value = facts.typeOf(other);
        Expr subject = facts.typeTested(side.bare());
        if (subject != null)
            return value.is(Kinds.STRING_LITERAL)
                    ? about(type, subject, each -> byLuaType(each, ((LiteralType) value).text(), equal))
                    : type;
        if (value.is(Kinds.BOOLEAN_LITERAL) && side.bare() instanceof Expr.Call call && facts.predicate(call) != null) {
            return predicate(type, call, equal == (value.regular() == types.trueType));
        }
        Expr object = References.object(side.bare());
        boolean testsTag = object != null
                && reference.matches(object)
                && luaTypes.tagsOf(type, References.key(side.bare())) != null;
        Type tagged = testsTag ? luaTypes.withTag((UnionType) type, value) : null;
        if (tagged != null) return equal ? tagged : ops.unions.filter(type, member -> member != tagged);
        return about(type, side, each -> equalTo(each, value, equal));
    }

    /** Applies what a test leaves of an expression's values, if that is the reference, a property of it, or an optional chain from it. */
    private Type about(Type type, Expr expression, UnaryOperator<Type> leaves) {
        Expr tested = expression.bare();
        if (reference.matches(tested)) return leaves.apply(type);
        Type present =
                isChainFromReference(tested) && leaves.apply(nil).is(Kinds.NEVER) ? luaTypes.withoutNil(type) : type;
        Expr object = References.object(tested);
        String key = References.key(tested);
        if (key == null
                && tested instanceof Expr.Index index
                && index.key() instanceof Expr.Literal literal
                && literal.token() == Token.INTEGER) key = Long.toString((long) literal.number());
        if (!isUnion || object == null || key == null || !reference.matches(object)) return present;
        String name = key;
        return filter(present, member -> {
            Type found = member.is(LuaTypes.NIL) || (ops.tuples.isArray(member) && tested instanceof Expr.Index)
                    ? null
                    : facts.fieldType(member, name);
            if (found == null && (ops.tuples.isArray(member) || member.is(LuaTypes.NIL)))
                return !member.is(LuaTypes.NIL) || !leaves.apply(nil).is(Kinds.NEVER);
            return (found != null && found.is(Kinds.ANY))
                    || !leaves.apply(found == null ? nil : found).is(Kinds.NEVER);
        });
    }

    private boolean isChainFromReference(Expr link) {
        Expr at = link;
        while (true) {
            Expr object = at instanceof Expr.Call call ? call.callee() : References.object(at);
            if (object == null) return false;
            boolean optional = at instanceof Expr.Call call
                    ? call.optional()
                    : at instanceof Expr.Member member ? member.optional() : ((Expr.Index) at).optional();
            if (optional && reference.matches(object)) return true;
            at = object;
        }
    }

    /** Keeps the members that pass. A type parameter is intersected with the members of its constraint that do. */
    private Type filter(Type type, Predicate<Type> passes) {
        if (!type.includes(Kinds.ABSTRACT_VALUE)) return ops.unions.filter(type, passes);
        return ops.unions.map(type, member -> {
            Type base = luaTypes.concrete(member);
            Type kept = ops.unions.filter(base, passes);
            return kept == base ? member : kept.is(Kinds.NEVER) ? null : ops.intersection(member, kept);
        });
    }

    private Type equalTo(Type type, Type value, boolean equal) {
        if (value.is(LuaTypes.NIL) && !types.follows(Rule.STRICT_NULLS)) return type;
        if (!value.is(Kinds.UNIT))
            return !equal || value.is(Kinds.ANY | Kinds.NEVER) || type.is(Kinds.ANY) ? type : overlapping(type, value);
        if (!equal)
            return value.is(LuaTypes.NIL)
                    ? luaTypes.withoutNil(type)
                    : filter(type, member -> !isSameValue(member, value));
        if (type.is(Kinds.ANY)) return value;
        if (type instanceof UnionType union && value.is(Kinds.STRING_LITERAL) && union.contains(value.regular()))
            return value.regular();
        return ops.unions.map(type, member -> {
            if (member.is(Kinds.UNIT | Kinds.VOID)) return isSameValue(member, value) ? member : null;
            if (!member.includes(Kinds.ABSTRACT_VALUE))
                return luaTypes.fits(value, member)
                        ? value
                        : member.is(Kinds.INTEGER) && value.is(Kinds.NUMBER_LITERAL) ? member : null;
            Type base = ops.constraints.base(member);
            return base == null || luaTypes.fits(value, base) ? ops.intersection(member, value.regular()) : null;
        });
    }

    private Type overlapping(Type type, Type value) {
        Type other = luaTypes.concrete(value);
        Type kept = filter(
                type,
                member -> member.includes(Kinds.ABSTRACT_VALUE)
                        || other.includes(Kinds.ABSTRACT_VALUE)
                        || luaTypes.overlap(member, other));
        // Two tables of unrelated types may still be one table.
        return kept.is(Kinds.NEVER)
                ? ops.unions.filter(type, member -> luaTypes.isTable(member) && other.some(luaTypes::isTable))
                : kept;
    }

    /** Whether two types with one value each have the same value at run time. */
    public static boolean isSameValue(Type a, Type b) {
        if (a.regular() == b.regular() || (a.is(LuaTypes.NIL) && b.is(LuaTypes.NIL))) return true;
        if (!(a instanceof LiteralType left && b instanceof LiteralType right)
                || a.kind != b.kind
                || (left.enumeration != null && right.enumeration != null)) return false;
        return a.is(Kinds.NUMBER_LITERAL) ? left.number() == right.number() : left.value.equals(right.value);
    }

    private Type byLuaType(Type type, String name, boolean holds) {
        Type tested = luaTypes.ofLuaType(name);
        if (tested == null) return type;
        if (tested == nil) return equalTo(type, nil, holds);
        if (type.is(Kinds.ANY)) return holds && tested.includes(Kinds.PRIMITIVE) ? tested : type;
        Type kept = filter(
                type, member -> luaTypes.luaType(member) == null || name.equals(luaTypes.luaType(member)) == holds);
        return !holds
                ? kept
                : ops.unions.map(
                        kept,
                        member -> luaTypes.concrete(member).some(each -> luaTypes.luaType(each) == null)
                                ? ops.intersection(member, tested)
                                : member);
    }

    private Type byType(Type type, Type tested, boolean holds) {
        if (tested.is(Kinds.ANY)) return type;
        if (type.is(Kinds.ANY)) return holds ? tested : type;
        Predicate<Type> matches =
                member -> luaTypes.fits(member, tested) && (!member.is(LuaTypes.NIL) || tested.includes(LuaTypes.NIL));
        if (!holds) return filter(ops.unions.filter(type, matches.negate()), matches.negate());
        Type kept = ops.unions.map(
                type,
                member -> matches.test(member)
                        ? member
                        : member.includes(Kinds.ABSTRACT_VALUE) ? ops.intersection(member, tested) : null);
        if (!kept.is(Kinds.NEVER)) return kept;
        return type.is(LuaTypes.NIL) ? types.never : tested;
    }

    private Type predicate(Type type, Expr.Call call, boolean holds) {
        Claim claim = facts.predicate(call);
        Type tested = claim == null || claim.asserts() ? null : claim.type();
        if (claim == null || tested == null || (!holds && call.optional())) return type;
        return about(type, claim.subject(), value -> byType(value, tested, holds));
    }

    /** After a call that may assert something came back. */
    public Type asserted(Type type, @Nullable Claim claim) {
        if (claim == null || !claim.asserts()) return type;
        Type tested = claim.type();
        return tested == null
                ? narrow(type, claim.subject(), true)
                : about(type, claim.subject(), value -> byType(value, tested, true));
    }
}
