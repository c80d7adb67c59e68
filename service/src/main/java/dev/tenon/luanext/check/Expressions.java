package dev.tenon.luanext.check;

import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.ParameterNode;
import dev.tenon.luanext.values.Slots;
import dev.tenon.luanext.values.ValueList;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The types of expressions. Each is checked once, but for those whose type depends on what is expected of them. */
final class Expressions extends Part {
    private final Slots<Type> results = new Slots<>();
    private final Slots<Hint> hints = new Slots<>();
    private final Hint noHint;

    Expressions(Unit unit) {
        super(unit);
        noHint = new Hint(types.any, null, 0);
    }

    /** The type of an expression's first value. */
    Type check(Expr node, @Nullable Hint hint) {
        Type result = result(node, hint);
        return givesSeveral(node) ? first(result) : result;
    }

    /** The type that an expression was last found to have. */
    Type last(Expr node) {
        Type known = results.get(node.id());
        return known == null ? check(node, null) : givesSeveral(node) ? first(known) : known;
    }

    /** Checks an argument of a call that gave it no expected type, unless it has been checked. */
    void loosely(Expr node) {
        if (results.get(node.id()) == null) check(node, null);
    }

    private Type first(Type result) {
        return result.includes(Kinds.OBJECT | Kinds.VOID) ? ops.tuples.resultAt(result, 0) : result;
    }

    static boolean givesSeveral(Expr node) {
        return node instanceof Expr.Call || node instanceof Expr.Vararg;
    }

    /** The type of an expression, which for a call or {@code ...} may be a list of values, or void. */
    Type result(Expr node, @Nullable Hint hint) {
        if (hint != null) unit.noteExpected(node, hint.type());
        Type known = results.get(node.id());
        boolean dependsOnHint = dependsOnHint(node);
        if (known != null && (!dependsOnHint || Objects.equals(hints.get(node.id()), hint == null ? noHint : hint)))
            return known;
        int frame = checker.guesses.begin();
        try {
            types.budget().enter();
            Type type = compute(node, hint);
            types.budget().leave();
            if (!checker.guesses.isGuessing() && !type.has(Traits.NON_INFERRABLE)) {
                results.put(node.id(), type);
                if (dependsOnHint) hints.put(node.id(), hint == null ? noHint : hint);
                unit.note(node, type);
            }
            return type;
        } finally {
            checker.guesses.end(frame);
        }
    }

    private static boolean dependsOnHint(Expr node) {
        return switch (node.kind()) {
            case TABLE, PAREN, TERNARY, MATCH, TRY -> true;
            case BINARY -> Operations.passesOperandOn(((Expr.Binary) node).operator());
            default -> false;
        };
    }

    private Type compute(Expr node, @Nullable Hint hint) {
        return switch (node.kind()) {
            case NAME -> unit.variables.read((Expr.Name) node);
            case LITERAL -> types.fresh(luaTypes.of((Expr.Literal) node));
            case TEMPLATE -> template((Expr.Template) node, hint);
            case VARARG -> vararg(node);
            case SUPER -> unit.calls.parent(node);
            case PAREN -> check(((Expr.Paren) node).inner(), hint);
            case TABLE -> unit.constructors.table((Expr.Table) node, hint);
            case SPREAD -> check(((Expr.Spread) node).inner(), null);
            case FUNCTION -> unit.functions.expression((Expr.Function) node, hint);
            case MEMBER -> unit.accesses.read((Expr.Member) node);
            case INDEX -> unit.accesses.read((Expr.Index) node);
            case CALL -> unit.calls.call((Expr.Call) node, hint);
            case PLACEHOLDER -> last(((Expr.Placeholder) node).value());
            case NEW -> unit.calls.construct((Expr.New) node, hint);
            case INSTANTIATION -> {
                unit.written.all(((Expr.Instantiation) node).typeArguments());
                yield check(((Expr.Instantiation) node).generic(), null);
            }
            case UNARY -> unit.operations.unary((Expr.Unary) node);
            case BINARY -> unit.operations.binary((Expr.Binary) node, hint);
            case TERNARY -> {
                Expr.Ternary choice = (Expr.Ternary) node;
                check(choice.condition(), null);
                yield ops.union(check(choice.whenTrue(), hint), check(choice.whenFalse(), hint));
            }
            case ASSIGN -> unit.assignments.given(((Expr.Assign) node).target(), node);
            case CAST -> unit.operations.cast((Expr.Cast) node);
            case TRY -> ops.union(check(((Expr.Try) node).attempt(), hint), check(((Expr.Try) node).fallback(), hint));
            case MATCH -> unit.matches.check((Expr.Match) node, hint);
        };
    }

    private Type template(Expr.Template template, @Nullable Hint hint) {
        for (Expr hole : template.holes()) check(hole, null);
        boolean wantsLiteral = template.holes().isEmpty()
                && hint != null
                && hint.type().includes(Kinds.STRING_LITERAL | Kinds.TEMPLATE);
        return wantsLiteral ? types.stringLiteral(template.texts().get(0)) : types.string;
    }

    private Type vararg(Expr dots) {
        if (!(bound.site(dots) instanceof Expr.Function function)) return unknown;
        List<ParameterNode> parameters = function.signature().parameters();
        if (!parameters.get(parameters.size() - 1).rest()) return unknown;
        Type list = unit.functions.parameterType(function, parameters.size() - 1);
        Type element = ops.tuples.elementOfArray(list);
        if (element != null) return new ValueList(List.of(), element).asResult(ops);
        return ops.tuples.tuple(new TupleShape(List.of(Element.VARIADIC), List.of(), false, true), new Type[] {list});
    }

    /** The values of a list of expressions that is expected to be a result. */
    ValueList values(List<Expr> nodes, @Nullable Hint result) {
        return values(
                nodes, position -> result == null ? null : result.with(ops.tuples.resultAt(result.type(), position)));
    }

    /** The values of a list of expressions, whose last gives all of its own. */
    ValueList values(List<Expr> nodes, IntFunction<@Nullable Hint> hintAt) {
        List<Type> fixed = new ArrayList<>(nodes.size());
        for (int i = 0; i < nodes.size(); i++) {
            Expr node = nodes.get(i);
            if (i < nodes.size() - 1 || !givesSeveral(node)) {
                fixed.add(check(node, hintAt.apply(i)));
                continue;
            }
            ValueList last = ValueList.ofResult(result(node, hintAt.apply(i)), ops);
            fixed.addAll(last.fixed());
            return new ValueList(fixed, last.tail());
        }
        return new ValueList(fixed, null);
    }

    /** Whether an expression holds a function that takes its parameters' types from what is expected. */
    boolean isContextSensitive(Expr expression) {
        types.budget().enter();
        Expr node = expression.bare();
        boolean found = switch (node.kind()) {
            case FUNCTION -> Functions.isContextSensitive((Expr.Function) node);
            case TABLE -> ((Expr.Table) node).fields().stream().anyMatch(field -> isContextSensitive(field.value()));
            case TERNARY ->
                isContextSensitive(((Expr.Ternary) node).whenTrue())
                        || isContextSensitive(((Expr.Ternary) node).whenFalse());
            case BINARY ->
                Operations.passesOperandOn(((Expr.Binary) node).operator())
                        && isContextSensitive(((Expr.Binary) node).right());
            default -> false;
        };
        types.budget().leave();
        return found;
    }
}
