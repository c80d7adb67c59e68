package dev.tenon.luanext.check;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.LuaCode;
import dev.tenon.luanext.syntax.Token;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.luanext.values.Narrower;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Unions;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Unary and binary operators, and casts. */
final class Operations extends Part {
    /** An operand's type, and the node at which a fault of it starts. */
    record Operand(Expr node, Type type) {}

    Operations(Unit unit) {
        super(unit);
    }

    static boolean passesOperandOn(Token operator) {
        return operator == Token.AND || operator == Token.OR || operator == Token.COALESCE;
    }

    private Operand operand(Expr node) {
        return new Operand(node, unit.expressions.check(node, null));
    }

    Type unary(Expr.Unary node) {
        Operand operand = operand(node.operand());
        Token operator = node.operator();
        if (operator == Token.NOT) return types.booleanType;
        if (operator == Token.TYPEOF) return types.string;
        if (operator == Token.MINUS
                && node.operand() instanceof Expr.Literal
                && operand.type() instanceof LiteralType literal
                && literal.is(Kinds.NUMBER_LITERAL)) {
            return types.fresh(
                    literal.value instanceof Long whole
                            ? types.integerLiteral(-whole)
                            : types.numberLiteral(-literal.number()));
        }
        Type own = overloaded(operator.text(), operand, null);
        if (own != null) return own;
        if (operator == Token.HASH) {
            return accepts(
                            operand,
                            member -> member.is(Kinds.STRING_LIKE) || luaTypes.isTable(member),
                            operator,
                            "a string or a table")
                    ? types.integer
                    : types.error;
        }
        if (!isNumber(operand, operator)) return types.error;
        return operator == Token.TILDE ? types.integer : arithmetic(operand.type(), operand.type(), true);
    }

    Type binary(Expr.Binary node, @Nullable Hint hint) {
        if (passesOperandOn(node.operator())) return logical(node, hint);
        if (node.operator() == Token.EQUAL || node.operator() == Token.NOT_EQUAL) {
            doubtTypeName(node.left(), node.right());
            doubtEquality(node);
        }
        return apply(node.operator(), operand(node.left()), operand(node.right()));
    }

    /** Any value may be tested for nil, since an element or an entry that is absent has its type all the same. */
    private void doubtEquality(Expr.Binary test) {
        Type left = compared(test.left());
        Type right = compared(test.right());
        if (hasOperator(left, "==")
                || hasOperator(right, "==")
                || left.is(Kinds.NEVER)
                || right.is(Kinds.NEVER)
                || (unit.expressions.last(test.left()).includes(LuaTypes.NIL)
                        && unit.expressions.last(test.right()).includes(LuaTypes.NIL))) return;
        // Two constants are compared to turn code on and off.
        boolean areConstants = left.regular() != left && right.regular() != right && left.kind == right.kind;
        if (areConstants
                || Unions.contains(left, right.regular())
                || left.some(one -> right.some(other -> mayBeEqual(one, other)))) return;
        Diagnostic doubt = Diagnostic.warning(
                LuaCode.SUSPICIOUS_CONDITION,
                span(test),
                quoted(left) + " and " + quoted(right) + " share no value, so this is always "
                        + (test.operator() == Token.NOT_EQUAL));
        String written = References.string(test.right());
        String meant = written == null || !unit.maySuggest()
                ? null
                : Spelling.nearest(
                        written,
                        Arrays.stream(left.alternatives())
                                .filter(each -> each.is(Kinds.STRING_LITERAL))
                                .map(each -> ((LiteralType) each).text())
                                .toList());
        report(
                meant == null
                        ? doubt
                        : doubt.withFix(Fix.changeTo(
                                span(test.right()), checker.printer().notation.quote(meant))));
    }

    private Type compared(Expr side) {
        return ops.unions.without(luaTypes.concrete(unit.expressions.check(side, null)), LuaTypes.NIL);
    }

    private boolean mayBeEqual(Type one, Type other) {
        types.budget().spend();
        String sort = luaTypes.luaType(one);
        if (sort == null || luaTypes.luaType(other) == null) return true;
        // An interface may describe userdata or a callable table.
        if (one.is(Kinds.OBJECT | Kinds.OPAQUE | Kinds.NON_PRIMITIVE)
                && other.is(Kinds.OBJECT | Kinds.OPAQUE | Kinds.NON_PRIMITIVE)) return true;
        if (!sort.equals(luaTypes.luaType(other))) return false;
        if (!(one instanceof LiteralType a && other instanceof LiteralType b) || one.is(Kinds.BOOLEAN_LITERAL))
            return true;
        return Narrower.isSameValue(one, other) || (a.enumeration != b.enumeration && a.value.equals(b.value));
    }

    private void doubtTypeName(Expr test, Expr other) {
        String name = References.string(other);
        if (name == null || luaTypes.ofLuaType(name) != null || name.equals("cdata") || typeTested(test.bare()) == null)
            return;
        Diagnostic doubt = Diagnostic.warning(
                LuaCode.SUSPICIOUS_CONDITION, span(other), "'type' never gives " + describe(other, "this"));
        String nearest = Spelling.nearest(name, LuaTypes.LUA_TYPES);
        report(nearest == null ? doubt : doubt.withFix(Fix.changeTo(span(other), '"' + nearest + '"')));
    }

    /** The {@code r} of {@code type(r)} or {@code typeof r}. */
    @Nullable
    Expr typeTested(Expr side) {
        if (side instanceof Expr.Unary unary) return unary.operator() == Token.TYPEOF ? unary.operand() : null;
        if (!(side instanceof Expr.Call call)
                || call.method() != null
                || call.arguments().size() != 1
                || !(call.callee() instanceof Expr.Name)) return null;
        Signature callee = ops.structure.onlySignature(unit.expressions.check(call.callee(), null), false);
        return callee != null && Intrinsic.of(callee) == Intrinsic.TYPE
                ? call.arguments().get(0)
                : null;
    }

    private Type logical(Expr.Binary node, @Nullable Hint hint) {
        Type left = unit.expressions.check(node.left(), node.operator() == Token.AND ? null : hint);
        if (node.operator() == Token.AND)
            return ops.union(
                    ops.unions.without(luaTypes.falsy(left), Kinds.ABSTRACT_VALUE),
                    unit.expressions.check(node.right(), hint));
        Type kept = node.operator() == Token.OR ? luaTypes.truthy(left) : luaTypes.withoutNil(left);
        // With nothing else expected, an empty table or a function on the right is read as one of the left's kind.
        boolean borrows = hint == null
                && (node.right() instanceof Expr.Function
                        || (node.right() instanceof Expr.Table table
                                && table.fields().isEmpty()));
        Type right = unit.expressions.check(node.right(), borrows ? Hint.of(kept) : hint);
        if (node.operator() == Token.OR
                && types.follows(Rule.STRICT_NULLS)
                && luaTypes.falsy(left).is(Kinds.NEVER)
                && !left.is(Kinds.NEVER)) return left;
        return borrows && !kept.is(Kinds.NEVER) && fits(right, kept) ? kept : ops.union(kept, right);
    }

    /** Any binary operator but the logical ones. */
    Type apply(Token operator, Operand left, Operand right) {
        if (operator == Token.EQUAL || operator == Token.NOT_EQUAL) return types.booleanType;
        if (operator == Token.INSTANCEOF) {
            if (!right.type()
                    .every(member -> member.is(Kinds.ANY | Kinds.NEVER) || Classes.classBehind(member) != null)) {
                error(
                        CommonCode.INVALID_OPERAND,
                        right.node(),
                        "'instanceof' needs a class, but this is " + quoted(right.type()));
            }
            return types.booleanType;
        }
        Type own = overloaded(operator.text(), left, right);
        if (own == null && operator == Token.GREATER) own = overloaded("<", right, left);
        if (own == null && operator == Token.GREATER_EQUAL) own = overloaded("<=", right, left);
        if (own != null) return own;
        // An unknown operand may have a metamethod, as may a class on the other side of it.
        if (left.type().is(Kinds.ANY) && hasOperator(right.type(), operator.text()))
            return operator.isOrdering() ? types.booleanType : unknown;
        if (operator.isOrdering()) return comparison(operator, left, right);
        if (operator == Token.CONCAT) return isText(left) && isText(right) ? types.string : types.error;
        if (!isNumber(left, operator) || !isNumber(right, operator)) return types.error;
        return operator.isBitwise()
                ? types.integer
                : arithmetic(left.type(), right.type(), operator != Token.SLASH && operator != Token.CARET);
    }

    private Type arithmetic(Type left, Type right, boolean keepsIntegers) {
        if (left.is(Kinds.ANY) || right.is(Kinds.ANY)) return unknown;
        return keepsIntegers && luaTypes.isInteger(left) && luaTypes.isInteger(right) ? types.integer : types.number;
    }

    private Type comparison(Token operator, Operand left, Operand right) {
        if (!accepts(
                left,
                member -> member.includes(Kinds.NUMBER_LIKE | Kinds.STRING_LIKE),
                operator,
                "two numbers or two strings")) return types.error;
        if (left.type() == right.type() && left.type().is(Kinds.TYPE_VARIABLE)) return types.booleanType;
        Type first = luaTypes.concrete(left.type());
        boolean numbers = first.includes(Kinds.NUMBER_LIKE);
        if (numbers && first.includes(Kinds.STRING_LIKE) && !right.type().is(Kinds.ANY)) {
            return error(
                    CommonCode.INVALID_OPERAND,
                    left.node(),
                    "'" + operator.text() + "' needs two numbers or two strings, but this is " + quoted(left.type()));
        }
        long kinds = (numbers ? Kinds.NUMBER_LIKE : 0) | (first.includes(Kinds.STRING_LIKE) ? Kinds.STRING_LIKE : 0);
        String wanted = kinds == 0
                ? "two numbers or two strings"
                : numbers ? "a number here, as on its left" : "a string here, as on its left";
        return accepts(
                        right,
                        member -> member.includes(kinds == 0 ? Kinds.NUMBER_LIKE | Kinds.STRING_LIKE : kinds),
                        operator,
                        wanted)
                ? types.booleanType
                : types.error;
    }

    private boolean isNumber(Operand operand, Token operator) {
        return operand.type().is(Kinds.NUMBER_LIKE)
                || accepts(operand, member -> member.includes(Kinds.NUMBER_LIKE), operator, "a number");
    }

    private boolean isText(Operand operand) {
        return operand.type().is(Kinds.STRING_LIKE)
                || accepts(
                        operand,
                        member -> member.includes(Kinds.NUMBER_LIKE | Kinds.STRING_LIKE),
                        Token.CONCAT,
                        "a string or a number");
    }

    private boolean accepts(Operand operand, Predicate<Type> allowed, Token operator, String wanted) {
        Type type = luaTypes.concrete(operand.type());
        if (type.is(Kinds.ANY | Kinds.NEVER)) return true;
        if (!type.every(member -> member.is(LuaTypes.NIL) || allowed.test(member))) {
            String advice = Classes.classOf(type) == null ? "" : ", which has no such operator on this side";
            error(
                    CommonCode.INVALID_OPERAND,
                    operand.node(),
                    "'" + operator.text() + "' needs " + wanted + ", but this is " + quoted(operand.type()) + advice);
            return false;
        }
        if (!luaTypes.mayBeNil(type)) return true;
        unit.accesses.possiblyNil(operand.node(), type);
        return false;
    }

    private boolean hasOperator(Type type, String symbol) {
        return type.includes(Kinds.OBJECT)
                && ops.structure.property(type, MemberTables.operatorName(symbol, false)) != null;
    }

    /** The result of a class's own operator, or null if the owner has none. */
    @Nullable
    Type overloaded(String symbol, Operand owner, @Nullable Operand other) {
        if (!owner.type().includes(Kinds.OBJECT | Kinds.ABSTRACT_VALUE)) return null;
        Property operator = ops.structure.property(
                luaTypes.withoutNil(owner.type()), MemberTables.operatorName(symbol, other == null));
        if (operator == null) return null;
        if (luaTypes.mayBeNil(owner.type())) return unit.accesses.possiblyNil(owner.node(), owner.type());
        return unit.calls.operator(symbol, operator, other == null ? List.of() : List.of(other));
    }

    Type cast(Expr.Cast cast) {
        Type target = unit.written.of(cast.type());
        Type value = unit.expressions.check(cast.value(), Hint.of(target));
        if (fits(value, target)
                || luaTypes.overlap(ops.widening.primitiveOf(value), target)
                || luaTypes.overlap(luaTypes.concrete(value), luaTypes.concrete(target))) return target;
        if (target.is(Kinds.ABSTRACT_VALUE)
                && (value.has(Traits.OPEN) || cast.value().bare() instanceof Expr.Table)) return target;
        // A constructor keeps its literals for the target, so it is tried widened too.
        if (cast.value().bare() instanceof Expr.Table
                && luaTypes.overlap(unit.expressions.check(cast.value(), null), target)) return target;
        error(
                CommonCode.INVALID_CAST,
                cast,
                quoted(ops.widening.literals(value)) + " cannot be " + quoted(target)
                        + ": neither fits the other; cast to 'unknown' first if you mean it");
        return types.error;
    }
}
