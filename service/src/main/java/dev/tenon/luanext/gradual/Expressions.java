package dev.tenon.luanext.gradual;

import dev.tenon.luanext.annotation.DocType;
import dev.tenon.luanext.annotation.Tag;
import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.Token;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.luanext.values.ValueList;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The types of expressions. None depends on what is expected of it, so each is worked out once. */
public final class Expressions extends Part {
    private static final Map<Token, String> METAMETHODS = Map.ofEntries(
            Map.entry(Token.PLUS, "add"),
            Map.entry(Token.MINUS, "sub"),
            Map.entry(Token.STAR, "mul"),
            Map.entry(Token.SLASH, "div"),
            Map.entry(Token.FLOOR_DIVIDE, "idiv"),
            Map.entry(Token.PERCENT, "mod"),
            Map.entry(Token.CARET, "pow"),
            Map.entry(Token.CONCAT, "concat"),
            Map.entry(Token.AMPERSAND, "band"),
            Map.entry(Token.BAR, "bor"),
            Map.entry(Token.TILDE, "bxor"),
            Map.entry(Token.SHIFT_LEFT, "shl"),
            Map.entry(Token.SHIFT_RIGHT, "shr"));

    Expressions(Typing typing) {
        super(typing);
    }

    /** The type of an expression's first value. */
    public Type typeOf(LuaFile file, Expr node) {
        Type result = result(file, node);
        return givesSeveral(node) && result.includes(Kinds.OBJECT | Kinds.VOID) ? first(result) : result;
    }

    /** A function that is not said to return anything may still do so. */
    private Type first(Type result) {
        return result.is(Kinds.VOID) ? any : ops.tuples.resultAt(result, 0);
    }

    public static boolean givesSeveral(Expr node) {
        return node instanceof Expr.Call || node instanceof Expr.Vararg;
    }

    /** The values of a list of expressions, whose last gives all of its own. */
    public ValueList values(LuaFile file, List<Expr> nodes) {
        List<Type> fixed = new ArrayList<>(nodes.size());
        for (int i = 0; i < nodes.size(); i++) {
            Expr node = nodes.get(i);
            if (i < nodes.size() - 1 || !givesSeveral(node)) {
                fixed.add(typeOf(file, node));
                continue;
            }
            Type result = result(file, node);
            ValueList last = ValueList.ofResult(result.is(Kinds.VOID) ? any : result, ops);
            fixed.addAll(last.fixed());
            return new ValueList(fixed, last.tail());
        }
        return new ValueList(fixed, null);
    }

    /** One of those values. Past the results that a call is known to give, nothing is known. */
    Type valueAt(LuaFile file, List<Expr> nodes, int position) {
        if (position < nodes.size()) return typeOf(file, nodes.get(position));
        if (nodes.isEmpty() || !givesSeveral(nodes.get(nodes.size() - 1))) return nil;
        ValueList last = values(file, nodes.subList(nodes.size() - 1, nodes.size()));
        int offset = position - nodes.size() + 1;
        return offset < last.fixed().size() || last.tail() != null ? last.at(offset, types) : any;
    }

    /** The type of something that starts with this value, and may be given others. */
    Type stored(Type value) {
        return value.is(LuaTypes.NIL | Kinds.NEVER) ? any : ops.widening.literals(value);
    }

    /** The type of an expression, which for a call or {@code ...} may be a list of values. */
    Type result(LuaFile file, Expr node) {
        Type known = file.results.get(node.id());
        if (known != null) return known;
        DocType asserted = file.bound.annotations().assertionOf(node);
        int watch = typing.walker.watch();
        try {
            types.budget().enter();
            Type type =
                    asserted == null ? compute(file, node) : assertedAs(file, node, typing.written.of(file, asserted));
            types.budget().leave();
            // What rests on a loop whose types are not final yet is asked for again.
            return typing.walker.isLeaning() ? type : file.results.computeIfAbsent(node.id(), () -> type);
        } finally {
            typing.walker.leaned(watch);
        }
    }

    private Type assertedAs(LuaFile file, Expr node, Type asserted) {
        if (!givesSeveral(node)) return asserted;
        ValueList values = ValueList.ofResult(compute(file, node), ops);
        List<Type> fixed = new ArrayList<>(List.of(asserted));
        if (values.fixed().size() > 1)
            fixed.addAll(values.fixed().subList(1, values.fixed().size()));
        return new ValueList(fixed, values.tail()).asResult(ops);
    }

    private Type compute(LuaFile file, Expr node) {
        return switch (node.kind()) {
            case NAME -> typing.variables.read(file, (Expr.Name) node);
            // LuaJIT's 64-bit and imaginary numbers are objects.
            case LITERAL ->
                Double.isNaN(((Expr.Literal) node).number()) ? any : types.fresh(luaTypes.of((Expr.Literal) node));
            case VARARG ->
                file.bound.site(node) instanceof Expr.Function function
                        ? new ValueList(List.of(), typing.functions.parameterType(file, function, Tag.REST))
                                .asResult(ops)
                        : any;
            case PAREN -> typeOf(file, ((Expr.Paren) node).inner());
            case TABLE -> typing.places.constructor(file, (Expr.Table) node);
            case FUNCTION -> typing.functions.typeOf(file, (Expr.Function) node);
            case MEMBER, INDEX -> typing.variables.narrowed(file, node, declaredAccess(file, node));
            case CALL -> typing.calls.result(file, (Expr.Call) node);
            case UNARY -> unary(file, (Expr.Unary) node);
            case BINARY -> binary(file, (Expr.Binary) node);
            default -> any;
        };
    }

    private Type declaredAccess(LuaFile file, Expr access) {
        Type receiver = typeOf(file, Objects.requireNonNull(References.object(access)));
        if (receiver.is(Kinds.ANY)) return any;
        String name = References.key(access);
        if (name == null) return typing.containers.at(receiver, typeOf(file, ((Expr.Index) access).key()));
        Fields.Field field = typing.fields.find(receiver, name);
        return field == null ? any : field.type();
    }

    /** The type of a numeric loop's variable. */
    Type counted(LuaFile file, Stmt.NumericFor loop) {
        boolean whole = isInteger(typeOf(file, loop.range().get(0)))
                && (loop.range().size() < 3
                        || isInteger(typeOf(file, loop.range().get(2))));
        return whole ? types.integer : types.number;
    }

    private boolean isInteger(Type type) {
        return type.every(member ->
                member.is(Kinds.INTEGER) || (member instanceof LiteralType literal && literal.value instanceof Long));
    }

    private Type unary(LuaFile file, Expr.Unary node) {
        if (node.operator() == Token.NOT) return types.booleanType;
        if (node.operator() == Token.HASH) return types.integer;
        Type operand = present(typeOf(file, node.operand()));
        if (node.operator() == Token.MINUS
                && operand instanceof LiteralType literal
                && literal.is(Kinds.NUMBER_LITERAL))
            return types.fresh(
                    literal.value instanceof Long whole
                            ? types.integerLiteral(-whole)
                            : types.numberLiteral(-literal.number()));
        LuaClass owner = LuaClass.of(operand);
        if (owner != null)
            return Objects.requireNonNullElse(
                    owner.operator(node.operator() == Token.MINUS ? "unm" : "bnot", null), any);
        return arithmetic(node.operator(), operand, operand);
    }

    private Type binary(LuaFile file, Expr.Binary node) {
        Token operator = node.operator();
        if (operator == Token.AND)
            return and(typing.tolerance.asUsed(node.left(), typeOf(file, node.left())), typeOf(file, node.right()));
        if (operator == Token.OR) return or(file, node);
        String metamethod = METAMETHODS.get(operator);
        if (metamethod == null) return types.booleanType;
        Type left = present(typeOf(file, node.left()));
        Type right = present(typeOf(file, node.right()));
        if (left.includes(Kinds.OBJECT | Kinds.NON_PRIMITIVE | Kinds.OPAQUE)
                || right.includes(Kinds.OBJECT | Kinds.NON_PRIMITIVE | Kinds.OPAQUE)) {
            LuaClass owner = LuaClass.of(left);
            return owner == null ? any : Objects.requireNonNullElse(owner.operator(metamethod, right), any);
        }
        if (operator != Token.CONCAT) return arithmetic(operator, left, right);
        return left.is(Kinds.ANY) && right.is(Kinds.ANY) ? any : types.string;
    }

    private Type arithmetic(Token operator, Type left, Type right) {
        if (!left.every(member -> member.is(Kinds.NUMBER_LIKE)) || !right.every(member -> member.is(Kinds.NUMBER_LIKE)))
            return any;
        boolean whole = operator.isBitwise()
                || (operator != Token.SLASH && operator != Token.CARET && isInteger(left) && isInteger(right));
        return whole ? types.integer : types.number;
    }

    private Type and(Type left, Type right) {
        return left.is(Kinds.ANY) ? right : ops.union(luaTypes.falsy(left), right);
    }

    private Type or(LuaFile file, Expr.Binary node) {
        Type left = luaTypes.truthy(typeOf(file, node.left()));
        // A constructor or a function on the right is a default for what is on the left.
        boolean isDefault = (node.right() instanceof Expr.Table
                        && left.includes(Kinds.OBJECT | Kinds.NON_PRIMITIVE)
                        && left.some(luaTypes::isTable))
                || (node.right() instanceof Expr.Function && left.some(ops.structure::isFunction));
        if (isDefault || (node.right() instanceof Expr.Call call && References.calls(call, "error")))
            return orAny(left);
        return ops.union(left, typeOf(file, node.right()));
    }
}
