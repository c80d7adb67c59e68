package dev.tenon.luanext.check;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.ParameterNode;
import dev.tenon.luanext.syntax.Pattern;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.Token;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.luanext.values.Slots;
import dev.tenon.luanext.values.ValueList;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Declarations, assignments and loop variables: what each target is given, and whether it may take that. */
final class Assignments extends Part {
    private final Slots<Type> settled = new Slots<>();

    Assignments(Unit unit) {
        super(unit);
    }

    /** The type of the value that a site gives to one of its targets. */
    Type given(Expr target, Node site) {
        Type known = settled.get(target.id());
        if (known == null) known = checker.guesses.recall(target);
        if (known != null) return known;
        Type[] found = {unknown};
        evaluate(site instanceof Expr.Function || site instanceof Expr.Match ? target : null, site, (each, type) -> {
            if (each == target) found[0] = type;
        });
        return found[0];
    }

    void check(Node site) {
        evaluate(null, site, (target, type) -> {});
    }

    /** Of a function or a match, only the part that holds the wanted name is evaluated. */
    private void evaluate(@Nullable Expr wanted, Node site, BiConsumer<Expr, Type> watcher) {
        BiConsumer<Expr, Type> give = (target, type) -> {
            Type first = settled.get(target.id());
            if (first == null && checker.guesses.isGuessing()) checker.guesses.keep(target, type);
            else if (first == null) settled.put(target.id(), type);
            watcher.accept(target, first == null ? type : first);
        };
        int frame = checker.guesses.begin();
        try {
            if (site instanceof Stmt.Variables variables) declare(variables, give);
            else if (site instanceof Stmt.Assign assign) assign(assign.targets(), assign.values(), give);
            else if (site instanceof Expr.Assign assign) compound(assign, give);
            else if (site instanceof Stmt.Function function) define(function, give);
            else if (site instanceof Stmt.Destructure destructure) destructure(destructure, give);
            else if (site instanceof Stmt.NumericFor loop) numericFor(loop, give);
            else if (site instanceof Stmt.GenericFor loop) genericFor(loop, give);
            else if (site instanceof Expr.Function function) parameters(function, wanted, give);
            else unit.matches.bind((Expr.Match) site, give);
        } finally {
            checker.guesses.end(frame);
        }
    }

    private void declare(Stmt.Variables statement, BiConsumer<Expr, Type> give) {
        List<Stmt.Binding> bindings = statement.bindings();
        List<Expr> nodes = statement.values();
        ValueList values = unit.expressions.values(
                nodes, position -> position < bindings.size() ? hintFor(bindings.get(position)) : null);
        for (int i = 0; i < bindings.size(); i++) {
            Stmt.Binding binding = bindings.get(i);
            Type value = values.at(i, types);
            TypeNode annotation = binding.type();
            if (annotation != null) {
                Type declared = unit.written.of(annotation);
                Situation situation = (binding.target() instanceof Pattern.Bind bind
                                ? Situation.initialiser(bind.name().text())
                                : Situation.assignment())
                        .declaredAt(span(annotation));
                if (!nodes.isEmpty()) hold(nodes, i, values, declared, binding.target(), situation);
                value = declared;
            }
            unit.destructuring.bind(binding.target(), value, i < nodes.size() ? nodes.get(i) : null, give);
        }
    }

    private @Nullable Hint hintFor(Stmt.Binding binding) {
        return Hint.of(
                binding.type() != null
                        ? unit.written.of(binding.type())
                        : unit.destructuring.impliedBy(binding.target()));
    }

    /** Holds the value at one position against its target's type. */
    private void hold(List<Expr> nodes, int position, ValueList values, Type wanted, Node target, Situation situation) {
        Type value = values.at(position, types);
        if (position < nodes.size()) unit.conformance.demand(nodes.get(position), value, wanted, situation);
        else if (!fits(value, wanted)) {
            boolean missing = position >= values.fixed().size() && values.tail() == null;
            if (missing)
                error(
                        CommonCode.NOT_ASSIGNABLE,
                        target,
                        describe(target, "this") + " gets no value, but it must be " + quoted(wanted));
            else unit.conformance.refuse(value, wanted, nodes.get(nodes.size() - 1), situation);
        }
    }

    private void assign(List<Expr> targets, List<Expr> nodes, BiConsumer<Expr, Type> give) {
        List<Accesses.Place> places = new ArrayList<>(targets.size());
        for (int i = 0; i < targets.size(); i++)
            places.add(forValue(place(targets.get(i)), i < nodes.size() ? nodes.get(i) : null));
        ValueList values = unit.expressions.values(
                nodes,
                position ->
                        position < places.size() ? Hint.of(places.get(position).type()) : null);
        for (int i = 0; i < targets.size(); i++) {
            Accesses.Place place = places.get(i);
            if (place.type() != null)
                hold(
                        nodes,
                        i,
                        values,
                        place.type(),
                        targets.get(i),
                        Situation.assignment().declaredAt(place.declaration()));
            written(targets.get(i), place, values.at(i, types), give);
        }
    }

    private void written(Expr target, Accesses.Place place, Type value, BiConsumer<Expr, Type> give) {
        unit.note(
                target instanceof Expr.Member member ? member.name() : target,
                place.type() != null ? place.type() : luaTypes.widened(value));
        give.accept(target, value);
    }

    /** A function whose first parameter is {@code self} takes the receiver of the method that it replaces. */
    private Accesses.Place forValue(Accesses.Place place, @Nullable Expr value) {
        if (place.receiver() == null || place.type() == null || value == null) return place;
        boolean takesSelf = value.bare() instanceof Expr.Function function
                ? Functions.startsWithSelf(function)
                : takesSelf(unit.expressions.check(value, null));
        return takesSelf
                ? new Accesses.Place(luaTypes.withSelf(place.type(), place.receiver()), place.declaration(), null)
                : place;
    }

    private boolean takesSelf(Type function) {
        Signature only = ops.structure.onlySignature(function, false);
        return only != null
                && !only.parameters.isEmpty()
                && only.parameters.get(0).name().equals("self");
    }

    private Accesses.Place place(Expr target) {
        if (!(target instanceof Expr.Name name)) return unit.accesses.place(target);
        Symbol own = unit.variables.own(name);
        // The binder has reported a write to one of the file's constants.
        if (own != null && (own.nameNode() == name || own.isConstant())) return Accesses.Place.ANYTHING;
        Meaning meaning = unit.variables.meaning(name);
        Symbol symbol = meaning == null ? null : meaning.symbol();
        if (meaning == null || symbol == null) return Accesses.Place.ANYTHING;
        if (symbol.isConstant()) {
            error(CommonCode.ASSIGN_TO_CONST, name, "'" + name.text() + "' is a constant, so it cannot be assigned to");
            return Accesses.Place.ANYTHING;
        }
        return new Accesses.Place(
                checker.typeOf(meaning), checker.unit(symbol).isLibrary() ? null : symbol.span(), null);
    }

    private void compound(Expr.Assign assign, BiConsumer<Expr, Type> give) {
        Token operator = assign.operator();
        if (operator == null) {
            assign(List.of(assign.target()), List.of(assign.value()), give);
            return;
        }
        Operations.Operand current =
                new Operations.Operand(assign.target(), unit.expressions.check(assign.target(), null));
        Type value = unit.operations.apply(
                operator,
                current,
                new Operations.Operand(assign.value(), unit.expressions.check(assign.value(), null)));
        Accesses.Place place = current.type() == types.error ? Accesses.Place.ANYTHING : place(assign.target());
        if (place.type() != null && !fits(value, place.type()))
            unit.conformance.refuse(
                    value, place.type(), assign.value(), Situation.assignment().declaredAt(place.declaration()));
        give.accept(assign.target(), value);
    }

    /** {@code function t.f}, {@code function t:f}, or {@code function f} for a variable that exists. */
    private void define(Stmt.Function statement, BiConsumer<Expr, Type> give) {
        Expr.Function function = statement.function();
        if (!statement.method()) {
            assign(List.of(statement.target()), List.of(function), give);
            return;
        }
        Accesses.Place place = place(statement.target());
        Type wanted = place.type() == null || place.receiver() != null
                ? place.type()
                : ops.unions.map(place.type(), this::withoutFirstParameter);
        Type method = unit.conformance.require(
                function,
                wanted == null ? unknown : wanted,
                Situation.assignment().declaredAt(place.declaration()));
        unit.note(Objects.requireNonNull(function.name()), method);
        give.accept(statement.target(), place.type() == null ? method : luaTypes.withoutNil(place.type()));
    }

    private Type withoutFirstParameter(Type function) {
        Signature only = ops.structure.onlySignature(function, false);
        if (only == null || only.fixedCount() == 0) return function;
        return types.functionOf(types.signature()
                .copying(only)
                .parameters(
                        only.parameters.subList(1, only.parameters.size()),
                        Math.max(0, only.required - 1),
                        only.hasRest)
                .build());
    }

    private void destructure(Stmt.Destructure statement, BiConsumer<Expr, Type> give) {
        Type value =
                unit.expressions.check(statement.value(), Hint.of(unit.destructuring.impliedBy(statement.pattern())));
        unit.destructuring.bind(statement.pattern(), value, statement.value(), (target, type) -> {
            Accesses.Place place = place(target);
            if (place.type() != null && !fits(type, place.type()))
                unit.conformance.refuse(
                        type, place.type(), target, Situation.assignment().declaredAt(place.declaration()));
            written(target, place, type, give);
        });
    }

    private void numericFor(Stmt.NumericFor loop, BiConsumer<Expr, Type> give) {
        boolean integers = true;
        boolean dynamic = false;
        for (int i = 0; i < loop.range().size(); i++) {
            Expr bound = loop.range().get(i);
            Type type = unit.conformance.require(
                    bound, types.number, Situation.of(CommonCode.NOT_ASSIGNABLE, "a numeric 'for' needs numbers"));
            if (i == 1) continue;
            dynamic |= type.is(Kinds.ANY);
            integers &= type.is(Kinds.ANY) || luaTypes.isInteger(type);
        }
        // An unknown start may be an integer, so an annotation may say that it is.
        loopVariable(
                loop.variable(),
                integers && (!dynamic || loop.variable().type() != null) ? types.integer : types.number,
                give);
    }

    private void genericFor(Stmt.GenericFor loop, BiConsumer<Expr, Type> give) {
        Expr source = loop.values().get(0);
        Type iterator = unit.expressions.values(loop.values(), (Hint) null).at(0, types);
        if (luaTypes.mayBeNil(iterator)) iterator = unit.accesses.possiblyNil(source, iterator);
        Type results = ops.unions.map(luaTypes.concrete(iterator), member -> step(member, loop));
        List<Stmt.Binding> variables = loop.variables();
        boolean takesElement = variables.size() == 1
                && !(variables.get(0).target() instanceof Pattern.Bind)
                && iteratesOverTable(source);
        for (int i = 0; i < variables.size(); i++) {
            Type value = ops.tuples.resultAt(results, takesElement ? 1 : i);
            loopVariable(
                    variables.get(i), i == 0 && !takesElement ? ops.unions.without(value, LuaTypes.NIL) : value, give);
        }
    }

    /** What one call of an iterator gives. */
    private Type step(Type iterator, Stmt.GenericFor loop) {
        List<Signature> overloads = ops.structure.signatures(iterator, false);
        if (overloads.isEmpty()) {
            if (iterator.is(Kinds.ANY) || iterator == luaTypes.callable())
                return iterator == types.error ? iterator : unknown;
            Expr source = loop.values().get(0);
            Diagnostic fault = fault(
                    CommonCode.NOT_CALLABLE,
                    source,
                    "a 'for' needs an iterator, but this is " + quoted(ops.widening.literals(iterator)));
            String wrapper = ops.tuples.isArrayOrTuple(iterator) ? "ipairs" : "pairs";
            return report(
                    luaTypes.isTable(iterator)
                            ? fault.withFix(Fix.of(
                                    "Iterate with '" + wrapper + "'",
                                    span(source),
                                    wrapper + "(" + span(source).text() + ")"))
                            : fault);
        }
        Signature signature = overloads.get(0);
        if (Intrinsic.of(signature) != Intrinsic.OVER_PAIRS || loop.values().size() < 2)
            return ops.signatures.erased(signature).resultType();
        Type table = unit.expressions.last(loop.values().get(1));
        return ops.signatures
                .withArguments(signature, new Type[] {Tables.keys(table, checker), Tables.values(table, checker)})
                .resultType();
    }

    private boolean iteratesOverTable(Expr source) {
        Signature callee = source instanceof Expr.Call call && call.method() == null
                ? ops.structure.onlySignature(unit.expressions.last(call.callee()), false)
                : null;
        return callee != null
                && (Intrinsic.of(callee) == Intrinsic.OVER_PAIRS || Intrinsic.of(callee) == Intrinsic.OVER_ELEMENTS);
    }

    private void loopVariable(Stmt.Binding variable, Type value, BiConsumer<Expr, Type> give) {
        Type declared = variable.type() == null ? value : unit.written.of(variable.type());
        if (!fits(value, declared)) unit.conformance.refuse(value, declared, variable.target(), Situation.assignment());
        unit.destructuring.bind(variable.target(), declared, null, give);
    }

    private void parameters(Expr.Function function, @Nullable Expr wanted, BiConsumer<Expr, Type> give) {
        List<ParameterNode> parameters = function.signature().parameters();
        types.budget().spend(parameters.size() / 16);
        for (int i = 0; i < parameters.size(); i++) {
            ParameterNode parameter = parameters.get(i);
            if (parameter.target() == null
                    || (wanted != null && (wanted.start() < parameter.start() || wanted.start() >= parameter.end())))
                continue;
            Type type = unit.functions.parameterType(function, i);
            if (parameter.fallback() != null) type = parameter.type() == null ? luaTypes.withoutNil(type) : type;
            else if (parameter.optional()) type = ops.unions.orUndefined(type);
            unit.destructuring.bind(parameter.target(), type, null, give);
        }
    }
}
