package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.PRIMITIVE;

import dev.tenon.types.inference.Argument;
import dev.tenon.types.inference.InferenceContext;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.typescript.binding.Body;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.syntax.ArrayLiteral;
import dev.tenon.typescript.syntax.ArrowFunction;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.ConditionalExpression;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.JsxChild;
import dev.tenon.typescript.syntax.JsxProps;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.YieldExpression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Function expressions, whose parameters take their types from the signature that is expected of them. */
final class Functions extends Part {
    /** The type of each function expression that has met its context. */
    private final Table<Node, Type> checked = types.journal.table();
    /** The signature that gave a function its parameters' types. */
    private final Table<Node, Signature> models = types.journal.table();

    private final Table<Node, Type> resultsOnly = types.journal.table();
    private final Table<Node, Boolean> sensitive = types.journal.table();

    Functions(Typer typer) {
        super(typer);
    }

    Type check(FunctionLike function, int mode) {
        Node node = function.node();
        if ((mode & Argument.SKIP_CONTEXT_SENSITIVE) != 0 && isContextSensitive(node)) return unchecked(function, mode);
        Type known = checked.get(node);
        if (known != null) return known;
        Signature expected = expectedSignature(function);
        known = checked.get(node);
        if (known != null) return known;
        Type type = checked.put(node, inFullScope(node, declared.typeOf(program.symbolOf(node))));
        InferenceContext inference =
                (mode & Expressions.INFERRING) == 0 || expected == null ? null : typer.contexts.inferenceAt(node);
        if (isContextSensitive(node)) {
            if (expected != null) type = checked.put(node, adopt(function, type, expected, inference));
            // Reading the parameters now fixes the type arguments that they mention, while that still has a meaning.
            for (Parameter parameter : function.parameters())
                if (parameter.type() == null) declared.values.of(parameter);
        } else if (inference != null
                && expected != null
                && function.typeParameters().isEmpty()
                && expected.parameters.size() > function.parameters().size()) {
            inferFromAnnotations(function, expected, inference);
        }
        if (expected != null && function.returnType() == null && !declared.signatures.isResolvingResult(function))
            typer.results.settle(function, mode);
        return type;
    }

    /** A function's declared type does not know of the type parameters that functions around it took from their context. */
    private Type inFullScope(Node function, Type written) {
        if (!(written instanceof ShapeType type)) return written;
        TypeParameter[] scope = scopeAround(function);
        return type.scope == null || scope.length == type.scope.length
                ? type
                : types.shape(type.site, type.traits & ~Traits.VARIABLE, scope, null, types.lazyMembers(type::members));
    }

    /** A function that needs nothing from its context but what its result holds can already say what it returns. */
    private Type unchecked(FunctionLike function, int mode) {
        Signature expected =
                function.returnType() == null && !needsParameterTypes(function) ? expectedSignature(function) : null;
        if (expected == null || !expected.resultType().has(Traits.VARIABLE)) return types.uncheckedFunction;
        return resultsOnly.computeIfAbsent(function.node(), node -> {
            Signature signature = types.signature()
                    .result(Lazy.of(typer.results.infer(function, mode)))
                    .build();
            return types.shape(
                    null,
                    Traits.NON_INFERRABLE | Traits.FUNCTION,
                    types.noParameters,
                    null,
                    Lazy.of(Members.ofSignatures(List.of(signature), false)));
        });
    }

    private Type adopt(FunctionLike function, Type type, Signature expected, @Nullable InferenceContext inferring) {
        if (inferring != null) inferFromAnnotations(function, expected, inferring);
        InferenceContext inference = typer.contexts.inferenceAt(function.node());
        Signature model = inference == null
                ? expected
                : ops.signatures.instantiate(
                        expected,
                        ops.signatures.openRest(expected) instanceof TypeParameter
                                ? inference.tentative()
                                : inference.fixing());
        models.put(function.node(), model);

        Type receiver = function instanceof ArrowFunction ? null : model.receiverType();
        Signature own = declared.signatures.of(function);
        if (!model.isGeneric() && (receiver == null || own.receiver != null)) return type;
        Signature adopted = types.signature()
                .copying(own)
                .typeParameters(model.typeParameters)
                .receiver(own.receiver != null || receiver == null ? own.receiver : Lazy.of(receiver))
                .build();
        return types.shape(
                type.site,
                type.traits & ~Traits.VARIABLE,
                scopeAround(function.node()),
                null,
                Lazy.of(Members.ofSignatures(List.of(adopted), false)));
    }

    private void inferFromAnnotations(FunctionLike function, Signature expected, InferenceContext inference) {
        int position = 0;
        for (Parameter parameter : function.parameters()) {
            if (parameter.isThis() || parameter.has(Modifiers.REST)) continue;
            if (parameter.type() != null)
                inference.infer(declared.values.of(parameter), ops.signatures.typeAt(expected, position));
            position++;
        }
        if (function.returnType() != null) inference.infer(declared.type(function.returnType()), expected.resultType());
    }

    /** The type parameters around a node, with those that function expressions took from their context. */
    TypeParameter[] scopeAround(Node node) {
        TypeParameter[] scope = declared.scopeAround(node);
        for (FunctionLike outer = Syntax.functionAround(node);
                outer != null;
                outer = Syntax.functionAround(outer.node())) {
            Signature model = models.get(outer.node());
            if (model == null || !model.isGeneric()) continue;
            scope = Arrays.copyOf(scope, scope.length + model.typeParameters.length);
            System.arraycopy(
                    model.typeParameters,
                    0,
                    scope,
                    scope.length - model.typeParameters.length,
                    model.typeParameters.length);
        }
        return scope;
    }

    /** Whether its parameters have been given their types from a signature. */
    boolean hasModel(FunctionLike function) {
        return models.get(function.node()) != null;
    }

    /** The signature that a function's parameters take their types from, or null. */
    @Nullable
    Signature modelOf(FunctionLike function) {
        Signature model = models.get(function.node());
        return model != null || checked.get(function.node()) != null || !isContextSensitive(function.node())
                ? model
                : expectedSignature(function);
    }

    @Nullable
    Type expectedReceiver(FunctionLike function) {
        Signature model = modelOf(function);
        return model == null ? null : model.receiverType();
    }

    /** Whether the type of an expression depends on what is expected of a function in it. */
    boolean isContextSensitive(Node node) {
        return switch (node.kind()) {
            case FUNCTION_EXPRESSION, ARROW_FUNCTION, METHOD_DECLARATION, OBJECT_LITERAL, ARRAY_LITERAL, JSX_PROPS ->
                sensitive.computeIfAbsent(node, this::holdsSensitive);
            case CONDITIONAL_EXPRESSION ->
                isContextSensitive(((ConditionalExpression) node).whenTrue())
                        || isContextSensitive(((ConditionalExpression) node).whenFalse());
            case BINARY_EXPRESSION ->
                node instanceof BinaryExpression binary
                        && (binary.operator() == Token.OR || binary.operator() == Token.COALESCE)
                        && (isContextSensitive(binary.right()) || isContextSensitive(binary.left()));
            case PROPERTY_ASSIGNMENT -> isContextSensitive(((PropertyAssignment) node).initializer());
            case PARENTHESIZED_EXPRESSION -> isContextSensitive(((ParenthesizedExpression) node).expression());
            case YIELD_EXPRESSION ->
                node instanceof YieldExpression yielding
                        && yielding.expression() != null
                        && isContextSensitive(yielding.expression());
            default -> false;
        };
    }

    private boolean holdsSensitive(Node node) {
        if (node instanceof ObjectLiteral literal)
            return literal.members().stream().anyMatch(this::isContextSensitive);
        if (node instanceof JsxProps props)
            return props.attributes().stream().anyMatch(this::isContextSensitive)
                    || props.children().stream()
                            .map(JsxChild::expression)
                            .anyMatch(child -> child != null && isContextSensitive(child));
        if (node instanceof ArrayLiteral literal)
            return literal.elements().stream().anyMatch(this::isContextSensitive);
        FunctionLike function = (FunctionLike) node;
        if (needsParameterTypes(function)) return true;
        if (!function.typeParameters().isEmpty() || function.returnType() != null) return false;
        if (function.body() instanceof Expression value) return isContextSensitive(value);
        Body body = program.fileOf(node).bodyOf(node);
        return body != null
                && (body.yields().stream().anyMatch(this::isContextSensitive)
                        || body.returns().stream()
                                .anyMatch(statement ->
                                        statement.expression() != null && isContextSensitive(statement.expression())));
    }

    private boolean needsParameterTypes(FunctionLike function) {
        if (!function.typeParameters().isEmpty()) return false;
        if (function.parameters().stream().anyMatch(parameter -> parameter.type() == null)) return true;
        Body body = function instanceof ArrowFunction
                ? null
                : program.fileOf(function.node()).bodyOf(function.node());
        return body != null
                && body.usesThis()
                && (function.parameters().isEmpty()
                        || !function.parameters().get(0).isThis());
    }

    /** The one signature that the context expects of a function. The members of a union must agree on its parameters. */
    @Nullable
    Signature expectedSignature(FunctionLike function) {
        Signature whole = declared.signatures.ofWholeType(function);
        if (whole != null) return whole;
        Type expected = typer.contexts.apparentExpected(function.node(), true);
        List<Signature> found = new ArrayList<>(1);
        for (Type member : expected == null ? types.none : expected.alternatives()) {
            Signature signature = member.is(PRIMITIVE) ? null : combined(member, function);
            if (signature == null) continue;
            if (!found.isEmpty()
                    && !ops.signatures.match(found.get(0), signature, false, false, false, relation::isIdentical))
                return null;
            found.add(signature);
        }
        return found.isEmpty() ? null : ops.signatures.unite(found.get(0), found);
    }

    /** Overloads are met by a function that takes what any of them passes. */
    private @Nullable Signature combined(Type expected, FunctionLike function) {
        long needed = function.parameters().stream()
                .takeWhile(parameter ->
                        !parameter.has(Modifiers.OPTIONAL | Modifiers.REST) && parameter.initializer() == null)
                .filter(parameter -> !parameter.isThis())
                .count();
        Signature sum = null;
        for (Signature overload : ops.structure.signatures(expected, false)) {
            if (!ops.signatures.isOpen(overload) && ops.signatures.count(overload) < needed) continue;
            if (sum == null) {
                sum = overload;
                continue;
            }
            Signature next =
                    program.has(Flag.NO_IMPLICIT_ANY) && overload.typeParameters.length == sum.typeParameters.length
                            ? ops.signatures.withTypeParametersOf(overload, sum)
                            : null;
            if (next == null) return null;
            Signature earlier = sum;
            sum = types.signature()
                    .copying(ops.signatures.combineParameters(earlier, next, false))
                    .result(types.journal.lazy(() -> ops.intersection(earlier.resultType(), next.resultType())))
                    .build();
        }
        return sum;
    }

    /** A generic function that is passed for a plain one is instantiated for it, or lends its type parameters to the call's result. */
    Type asArgument(Node node, Type type, int mode) {
        if ((mode & (Expressions.INFERRING | Argument.SKIP_GENERIC_FUNCTIONS)) == 0
                || !type.is(OBJECT)
                || (type instanceof ReferenceType reference
                        && !reference.blueprint.ownMembers().hasSignatures())) return type;
        Members members = type instanceof MappedType ? Members.EMPTY : ops.structure.members((ObjectType) type);
        boolean construct = members.calls.isEmpty();
        if (members.calls.size() + members.constructors.size() != 1
                || !members.signatures(construct).get(0).isGeneric()) return type;
        Signature generic = members.signatures(construct).get(0);
        Type expected = typer.contexts.apparentExpectedAsWritten(node);
        Signature model =
                expected == null ? null : ops.structure.onlySignature(values.nonNullable(expected), construct);
        InferenceContext inference = typer.contexts.inferenceAt(node);
        if (model == null || model.isGeneric()) return type;
        if ((mode & Argument.SKIP_GENERIC_FUNCTIONS) != 0) {
            if (inference != null) inference.skippedGenericFunction = true;
            return types.uncheckedFunction;
        }
        if (inference == null) return type;
        if (returnsPlainFunction(inference.signature)) {
            int before = inference.adopted.size();
            if (typer.inference.adopt(inference, generic, model)) {
                return types.functionOf(ops.signatures.withArguments(
                        generic,
                        inference
                                .adopted
                                .subList(before, inference.adopted.size())
                                .toArray(types.none)));
            }
        }
        return types.functionOf(typer.inference.fit(generic, model, inference, relation::isAssignable));
    }

    private boolean returnsPlainFunction(@Nullable Signature called) {
        if (called == null) return false;
        Signature returned = ops.structure.onlySignature(called.resultType(), false);
        if (returned == null) returned = ops.structure.onlySignature(called.resultType(), true);
        return returned != null && !returned.isGeneric();
    }
}
