package dev.tenon.luanext.check;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.luanext.values.ValueList;
import dev.tenon.types.inference.Argument;
import dev.tenon.types.inference.InferenceContext;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Parameter;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Tuples;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The arguments of one call. The last may be a call or {@code ...} that gives several values, of which each signature takes what it can. */
final class Arguments extends Part {
    /** One value. One that is written out is checked anew for each parameter type; any other has its type from the start. */
    final class Value implements Argument {
        final Expr node;
        private final @Nullable Type known;
        /** For a value that stands for any number, the array of them. */
        private final @Nullable Type list;

        Value(Expr node, @Nullable Type known, @Nullable Type list) {
            this.node = node;
            this.known = known;
            this.list = list;
        }

        boolean isWritten() {
            return known == null;
        }

        @Override
        public Type check(Type expected, @Nullable InferenceContext context, int skips) {
            int skipped = skips & Argument.SKIP_CONTEXT_SENSITIVE;
            Type type = known != null
                    ? known
                    : unit.expressions.check(
                            node, expected.is(Kinds.ANY) && skipped == 0 ? null : new Hint(expected, context, skipped));
            if (context != null && type.is(Kinds.STRING_LITERAL) && computesFrom(expected, context.signature))
                return type.regular();
            return context == null ? type : instantiated(type, expected, context, skips);
        }

        @Override
        public boolean isContextSensitive() {
            return known == null && unit.expressions.isContextSensitive(node);
        }

        @Override
        public @Nullable Type spread() {
            return list;
        }

        Type type() {
            return check(unknown, null, 0);
        }
    }

    private final List<Value> leading = new ArrayList<>();
    /** The last argument, if it gives a list of values. */
    private @Nullable Expr last;

    /** With a receiver, that is the first argument. */
    Arguments(Unit unit, List<Expr> written, Operations.@Nullable Operand receiver) {
        super(unit);
        if (receiver != null) leading.add(new Value(receiver.node(), receiver.type(), null));
        for (int i = 0; i < written.size(); i++) {
            Expr node = written.get(i);
            if (node instanceof Expr.Spread spread) spread(spread);
            else if (i == written.size() - 1 && Expressions.givesSeveral(node)) last = node;
            else leading.add(new Value(node, null, null));
        }
    }

    /** A parameter that is bound to strings calls for literals if the signature computes a type, as a template or a mapped type does. */
    private boolean computesFrom(Type expected, @Nullable Signature signature) {
        if (signature == null
                || !expected.is(Kinds.TYPE_PARAMETER)
                || !luaTypes.concrete(expected).includes(Kinds.STRING)) return false;
        Predicate<Type> computes = type -> type.has(Traits.VARIABLE)
                && (type.includes(Kinds.TEMPLATE | Kinds.STRING_MAPPING | Kinds.CONDITIONAL | Kinds.INDEXED)
                        || ops.generics.isGenericMapped(type));
        return computes.test(signature.resultType())
                || signature.parameters.stream().map(Parameter::type).anyMatch(computes);
    }

    /** A generic function is instantiated from the parameters that it will be given, once the other arguments have had their say. */
    private Type instantiated(Type type, Type expected, InferenceContext context, int skips) {
        Signature generic = ops.structure.onlySignature(type, false);
        Signature model = generic == null || !generic.isGeneric()
                ? null
                : ops.structure.onlySignature(ops.unions.without(expected, LuaTypes.NIL), false);
        if (generic == null || model == null || model.isGeneric()) return type;
        if ((skips & Argument.SKIP_GENERIC_FUNCTIONS) == 0)
            return types.functionOf(checker.engine.system.inference.fit(generic, model, context, this::fits));
        context.skippedGenericFunction = true;
        return types.uncheckedFunction;
    }

    private Value repeated(Expr node, Type each) {
        return new Value(node, each, ops.tuples.array(each));
    }

    private void spread(Expr.Spread spread) {
        Type whole = unit.expressions.check(spread, null);
        Type type = luaTypes.concrete(whole);
        if (whole.is(Kinds.ABSTRACT_VALUE) && ops.tuples.isArray(type))
            leading.add(new Value(spread, luaTypes.elements(type), whole));
        else if (type instanceof ReferenceType tuple && tuple.isTuple()) {
            for (int i = 0; i < tuple.shape().fixedLength; i++)
                leading.add(new Value(spread, tuple.arguments()[i], null));
            Type rest = ops.tuples.restOf(tuple);
            if (rest != null) leading.add(repeated(spread, rest));
        } else if (luaTypes.isSequence(type)) leading.add(repeated(spread, luaTypes.elements(type)));
        else {
            if (!type.is(Kinds.ANY | Kinds.NEVER | Kinds.NON_PRIMITIVE) && !type.has(Traits.OPEN)) {
                error(
                        CommonCode.INVALID_OPERAND,
                        spread.inner(),
                        "only an array or a tuple can be spread into a call, but this is " + quoted(type));
            }
            leading.add(repeated(spread, unknown));
        }
    }

    /** Whether every signature is given the same values. */
    boolean isFixed() {
        return last == null && leading.stream().noneMatch(value -> value.list != null);
    }

    /** How many are written, with a last call as one. */
    int count() {
        return leading.size() + (last == null ? 0 : 1);
    }

    /** The type of the first, with nothing expected of it. */
    @Nullable
    Type first() {
        if (!leading.isEmpty()) return leading.get(0).type();
        return last == null ? null : unit.expressions.check(last, null);
    }

    /** All the values, with nothing expected of them. */
    ValueList values() {
        ValueList tail = last == null
                ? new ValueList(List.of(), null)
                : ValueList.ofResult(unit.expressions.result(last, null), ops);
        List<Type> fixed = new ArrayList<>();
        for (Value value : leading) fixed.add(value.type());
        fixed.addAll(tail.fixed());
        return new ValueList(fixed, tail.tail());
    }

    /** The values that a signature is given. */
    List<Value> given(Signature signature) {
        if (isFixed()) return leading;
        List<Value> all = new ArrayList<>(leading);
        int listed = ops.signatures.isOpen(signature) ? Integer.MAX_VALUE : ops.signatures.count(signature);
        Expr source = last;
        Type tail = null;
        if (source != null) {
            Type result = unit.expressions.result(source, expectedOfLast(signature));
            if (Tuples.isValueList(result)
                    && Tuples.isLoneVariadic(result)
                    && listed == Integer.MAX_VALUE
                    && all.size() >= signature.fixedCount()) {
                Type list = ((ReferenceType) result).arguments()[0];
                all.add(new Value(source, luaTypes.elements(list), list));
                return all;
            }
            ValueList values = ValueList.ofResult(result, ops);
            // The first place is filled even by a void call, or by a list that may be empty.
            for (int i = 0; i < Math.max(1, values.fixed().size()) && all.size() < listed; i++)
                all.add(new Value(source, values.at(i, types), null));
            tail = values.tail();
        } else if (fillsAnyPlace(all.get(all.size() - 1), signature)) {
            Value spread = all.remove(all.size() - 1);
            source = spread.node;
            tail = spread.known;
        }
        if (source == null || tail == null) return all;
        while (all.size() < ops.signatures.required(signature)) all.add(new Value(source, tail, null));
        if (listed == Integer.MAX_VALUE && all.size() >= signature.fixedCount()) all.add(repeated(source, tail));
        return all;
    }

    /** A spread array goes only to a rest parameter, unless its elements are unknown, or the function is one like {@code math.max}. */
    private boolean fillsAnyPlace(Value value, Signature signature) {
        return value.list == ops.tuples.array(unknown)
                || (value.list != null && signature.hasRest && StandardLibrary.declares(signature));
    }

    private @Nullable Hint expectedOfLast(Signature signature) {
        Type wanted = ops.signatures.typeAt(signature, leading.size());
        return signature.isGeneric() && wanted.has(Traits.VARIABLE) ? null : Hint.of(wanted);
    }

    /** Checks those that no signature has, for the faults inside them. */
    void checkLoosely() {
        for (Value value : leading) if (value.isWritten()) unit.expressions.loosely(value.node);
        if (last != null) unit.expressions.last(last);
    }
}
