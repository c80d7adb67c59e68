package dev.tenon.luanext.check;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.luanext.binding.Body;
import dev.tenon.luanext.syntax.Block;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.ParameterNode;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.luanext.values.Slots;
import dev.tenon.luanext.values.ValueList;
import dev.tenon.types.inference.Argument;
import dev.tenon.types.inference.InferenceContext;
import dev.tenon.types.model.Alias;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Parameter;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.operator.Widening;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The signatures of functions, the types of their parameters, and the results that are inferred from their bodies. */
final class Functions extends Part {
    /** What the expected type says of a function expression. */
    private record Context(
            List<@Nullable Type> parameters, @Nullable Hint result) {}

    private final Slots<Signature> signatures = new Slots<>();
    private final Slots<Context> contexts = new Slots<>();
    private final Slots<Type> expressionTypes = new Slots<>();
    private final Slots<Type> receivers = new Slots<>();

    Functions(Unit unit) {
        super(unit);
    }

    Signature takingAnything() {
        return types.signature()
                .parameters(List.of(Parameter.of("arguments", ops.tuples.array(unknown))), 0, true)
                .build();
    }

    /** The type of a function with these overloads. */
    Type typeOf(List<Expr.Function> overloads, int traits, @Nullable Alias alias) {
        return shape(overloads, false, traits, alias);
    }

    Type methodOf(List<Expr.Function> overloads) {
        return shape(overloads, true, Traits.FUNCTION, null);
    }

    private Type shape(List<Expr.Function> overloads, boolean method, int traits, @Nullable Alias alias) {
        Expr.Function first = overloads.get(0);
        return types.shape(
                site("", first, first),
                traits,
                unit.named.scopeAt(first),
                alias,
                types.lazyMembers(() -> Members.ofSignatures(
                        overloads.stream()
                                .map(function -> signature(function, method))
                                .toList(),
                        false)));
    }

    /** Whether it has a parameter that takes its type from the expected one. */
    static boolean isContextSensitive(Expr.Function function) {
        return function.signature().parameters().stream().anyMatch(parameter -> parameter.type() == null);
    }

    /** The type of a function expression. The first expected type that it meets settles its parameters for good. */
    Type expression(Expr.Function function, @Nullable Hint hint) {
        Type known = expressionTypes.get(function.id());
        if (known != null) return known;
        if (hint != null && (hint.skips() & Argument.SKIP_CONTEXT_SENSITIVE) != 0 && isContextSensitive(function))
            return types.uncheckedFunction;
        Signature wanted = hint == null ? null : expectedSignature(hint.settled(luaTypes, ops), function);
        if (hint != null && wanted != null) contexts.put(function.id(), context(function, wanted, hint));
        unit.later(function, () -> unit.statements.function(function));
        return expressionTypes.put(function.id(), typeOf(List.of(function), Traits.FUNCTION, null));
    }

    /** The first signature among the expected ones that lists enough parameters, or else the first. */
    @Nullable
    Signature expectedSignature(Type expected, Expr.Function function) {
        Signature first = null;
        for (Type member : expected.alternatives()) {
            for (Signature signature : ops.structure.signatures(member, false)) {
                if (ops.signatures.isOpen(signature)
                        || ops.signatures.count(signature)
                                >= required(function.signature().parameters())) return signature;
                if (first == null) first = signature;
            }
        }
        return first;
    }

    private Context context(Expr.Function function, Signature expected, Hint hint) {
        TypeParameter[] own = unit.named.parameters(function.signature().typeParameters());
        Signature wanted = own.length > 0 && own.length == expected.typeParameters.length
                ? ops.signatures.withArguments(expected, Type.copyOf(own))
                : expected;
        InferenceContext inference = hint.context();
        List<@Nullable Type> parameters = new ArrayList<>();
        for (ParameterNode parameter : function.signature().parameters()) {
            int position = parameters.size();
            Type type = parameter.type() != null
                    ? null
                    : parameter.rest()
                            ? ops.signatures.restFrom(wanted, position, false)
                            : ops.signatures.findTypeAt(wanted, position);
            parameters.add(type == null || inference == null ? type : ops.instantiate(type, inference.fixing()));
        }
        return new Context(parameters, new Hint(wanted.resultType(), inference, 0));
    }

    private static int required(List<ParameterNode> parameters) {
        int count = parameters.size();
        while (count > 0
                && (parameters.get(count - 1).optional()
                        || parameters.get(count - 1).rest()
                        || parameters.get(count - 1).fallback() != null)) count--;
        return count;
    }

    static boolean startsWithSelf(Expr.Function function) {
        List<ParameterNode> parameters = function.signature().parameters();
        Expr.Name first = parameters.isEmpty() ? null : parameters.get(0).name();
        return first != null && first.text().equals("self");
    }

    /** Says what a method's written {@code self} parameter is, if it has no annotation. */
    void setReceiver(Expr.Function method, Type receiver) {
        receivers.put(method.id(), receiver);
    }

    /** The signature of a method does not list a first parameter named {@code self}, which is its receiver. */
    Signature signature(Expr.Function function, boolean method) {
        Signature known = signatures.get(function.id());
        if (known != null) return known;
        List<ParameterNode> written = function.signature().parameters();
        int skipped = method && startsWithSelf(function) ? 1 : 0;
        List<Parameter> parameters = new ArrayList<>(written.size());
        for (int i = skipped; i < written.size(); i++) {
            ParameterNode parameter = written.get(i);
            int position = i;
            parameters.add(new Parameter(
                    nameOf(parameter, i),
                    types.journal.lazy(
                            () -> {
                                Type type = parameterType(function, position);
                                return parameter.optional() || parameter.fallback() != null
                                        ? ops.unions.orUndefined(type)
                                        : type;
                            },
                            () -> unknown),
                    unit.isLibrary() ? null : span(parameter)));
        }
        Expr.Name name = function.name();
        TypeNode result = function.signature().result();
        return signatures.put(
                function.id(),
                types.signature()
                        .site(name == null ? site("", function, function) : site(name.text(), name, function))
                        .typeParameters(
                                unit.named.parameters(function.signature().typeParameters()))
                        .parameters(
                                parameters,
                                Math.max(0, required(written) - skipped),
                                !parameters.isEmpty()
                                        && written.get(written.size() - 1).rest())
                        .result(types.journal.lazy(
                                () -> result == null ? inferResult(function) : declaredResult(function, result),
                                () -> unknown))
                        .predicate(
                                result instanceof TypeNode.Predicate predicate
                                        ? types.journal.lazy(() -> predicate(function, predicate, skipped, method))
                                        : null)
                        .build());
    }

    /** In a function type, a lone name that is no type names a parameter. */
    private Expr.@Nullable Name loneName(ParameterNode parameter) {
        if (!parameter.onlyType() || !(parameter.type() instanceof TypeNode.Reference reference)) return null;
        boolean lone = reference.path().size() == 1 && reference.arguments().isEmpty();
        return lone && !unit.named.isType(reference.path().get(0))
                ? reference.path().get(0)
                : null;
    }

    private String nameOf(ParameterNode parameter, int position) {
        Expr.Name name = parameter.name() != null ? parameter.name() : loneName(parameter);
        return name != null ? name.text() : parameter.rest() ? "rest" : "p" + (position + 1);
    }

    /** A parameter's type before {@code ?} or a default adds nil. That of a rest parameter is the whole list. */
    Type parameterType(Expr.Function function, int position) {
        ParameterNode parameter = function.signature().parameters().get(position);
        TypeNode written = parameter.type();
        if (written == null) {
            Context context = contexts.get(function.id());
            Type expected = context == null ? null : context.parameters().get(position);
            if (expected != null) return expected;
            Type receiver = position == 0 && startsWithSelf(function) ? receivers.get(function.id()) : null;
            Type value = receiver != null
                    ? receiver
                    : parameter.fallback() == null
                            ? unknown
                            : luaTypes.widened(unit.expressions.check(parameter.fallback(), null));
            return parameter.rest() ? ops.tuples.array(unknown) : value.is(LuaTypes.NIL) ? unknown : value;
        }
        if (parameter.rest() && written instanceof TypeNode.Variadic variadic) written = variadic.inner();
        Type type = loneName(parameter) != null ? unknown : unit.written.of(written);
        return !parameter.rest()
                        || written instanceof TypeNode.Infer
                        || type.includes(Kinds.CONDITIONAL)
                        || luaTypes.isSequence(type)
                ? type
                : ops.tuples.array(type);
    }

    /** Whether a parameter with no annotation has nothing else to go by. */
    boolean isImplicit(Expr.Function function, int position) {
        ParameterNode parameter = function.signature().parameters().get(position);
        Context context = contexts.get(function.id());
        boolean isReceiver = position == 0 && startsWithSelf(function) && receivers.get(function.id()) != null;
        return parameter.type() == null
                && parameter.fallback() == null
                && !isReceiver
                && (context == null || context.parameters().get(position) == null);
    }

    private Optional<TypePredicate> predicate(
            Expr.Function function, TypeNode.Predicate predicate, int skipped, boolean method) {
        Type type = predicate.type() == null ? null : unit.written.of(predicate.type());
        String name = predicate.parameter().text();
        List<ParameterNode> parameters = function.signature().parameters();
        for (int i = skipped; i < parameters.size(); i++) {
            if (nameOf(parameters.get(i), i).equals(name))
                return Optional.of(new TypePredicate(predicate.asserts(), i - skipped, type));
        }
        if (method && name.equals("self"))
            return Optional.of(new TypePredicate(predicate.asserts(), TypePredicate.RECEIVER, type));
        unit.later(
                predicate,
                () -> error(
                        CommonCode.INVALID_PREDICATE,
                        predicate.parameter(),
                        "'" + name + "' is not a parameter of this function"));
        return Optional.empty();
    }

    Type declaredResult(Expr.Function function, TypeNode result) {
        Block body = function.body();
        boolean several = body != null
                && result instanceof TypeNode.Tuple
                && bound.body(body).returns().stream()
                        .anyMatch(each -> each.values().size() > 1);
        return several ? unit.written.valueList(((TypeNode.Tuple) result).elements()) : unit.written.result(result);
    }

    /** What the returns of a function with no declared result are expected to be. */
    @Nullable
    Hint expectedResult(Expr.Function function) {
        Context context = contexts.get(function.id());
        return context == null ? null : context.result();
    }

    private Type inferResult(Expr.Function function) {
        Block block = function.body();
        Hint hint = expectedResult(function);
        if (block == null || (hint != null && hint.type().is(Kinds.VOID))) return types.voidType;
        if (bound.tree().damage().liesIn(function)) return types.error;
        Body body = bound.body(block);
        if (body.returns().stream().allMatch(each -> each.values().isEmpty())) {
            boolean wantsValue = hint != null
                    && !hint.type().has(Traits.VARIABLE)
                    && body.returns().isEmpty();
            return wantsValue && !unit.flow.isReachable(body.end()) ? types.never : types.voidType;
        }
        List<Type> results = new ArrayList<>();
        for (Stmt.Return each : body.returns())
            results.add(unit.expressions.values(each.values(), hint).asResult(ops));
        if (unit.flow.isReachable(body.end())) results.add(types.voidType);
        if (results.stream().allMatch(result -> result.is(Kinds.VOID))) return types.voidType;
        ValueList merged = ValueList.ofResults(results, ops);
        List<Type> fixed = new ArrayList<>();
        for (Type value : merged.fixed())
            fixed.add(hint == null || hint.type().is(Kinds.ANY) ? widenedResult(value) : value);
        return new ValueList(fixed, merged.tail()).asResult(ops);
    }

    private Type widenedResult(Type value) {
        Type present = ops.unions.without(value, LuaTypes.NIL);
        return present.is(Kinds.UNION) && Widening.isLiteralLike(present) ? value : ops.widening.literals(value);
    }

    /** Resolves all that a function's head mentions. */
    void checkSignature(Expr.Function function) {
        Signature signature = signature(function, false);
        List<ParameterNode> parameters = function.signature().parameters();
        for (int i = 0; i < parameters.size(); i++) parameterType(function, i);
        unit.written.all(function.signature().thrown());
        signature.typePredicate();
        if (function.signature().result() != null) signature.resultType();
    }
}
