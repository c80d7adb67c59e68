package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.UNION;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Unions;
import dev.tenon.typescript.binding.Body;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.ExpressionStatement;
import dev.tenon.typescript.syntax.ForStatement;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.UnaryExpression;
import dev.tenon.typescript.syntax.YieldExpression;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code yield}, and the results of generator functions. */
final class Generators extends Part {
    Generators(Typer typer) {
        super(typer);
    }

    Type check(YieldExpression node) {
        FunctionLike function = Syntax.functionAround(node);
        if (function == null || !function.isGenerator()) return types.any;
        Type written = declared.signatures.writtenResult(function);
        Iteration.Steps wanted = written == null ? null : stepsOf(written, function);
        Type operand = node.expression() == null ? types.undefined : check(node.expression());
        if (wanted != null) {
            Node place = node.expression() == null ? node : node.expression();
            Type value = yielded(node, operand, function);
            typer.assignability.check(
                    value,
                    wanted.yielded(),
                    node.expression(),
                    place.span(),
                    Situation.of(
                            CommonCode.NOT_ASSIGNABLE,
                            "this generator must yield " + quoted(wanted.yielded()) + ", not " + quoted(value)),
                    TypeError.NOT_ASSIGNABLE);
        }
        if (node.delegates()) {
            Iteration.Steps inner = typer.iteration.ofIterable(operand, function.isAsync());
            if (inner != null && wanted != null && !relation.isAssignable(wanted.sent(), inner.sent()))
                error(
                        node,
                        ExpressionError.DELEGATE_SENT_OTHER_TYPE,
                        "this iterator must be sent " + quoted(inner.sent()) + ", but the generator passes on "
                                + quoted(wanted.sent()));
            return inner == null ? yielded(node, operand, function) : inner.returned();
        }
        Iteration.Steps steps = written != null ? wanted : expectedSteps(function);
        if (steps == null && written == null && program.has(Flag.NO_IMPLICIT_ANY))
            typer.assignability.later(node, () -> checkSentIsKnown(node));
        return steps == null ? types.any : steps.sent();
    }

    private void checkSentIsKnown(YieldExpression node) {
        Node user = Syntax.withParentheses(node).parent();
        boolean unused = user instanceof ExpressionStatement
                || user instanceof ForStatement
                || (user instanceof UnaryExpression unary && unary.operator() == Token.VOID)
                || (user instanceof BinaryExpression comma && comma.operator() == Token.COMMA);
        Type expected = unused ? types.unknown : typer.contexts.expected(node);
        if (expected == null || expected.is(ANY))
            error(
                    node,
                    TypeError.UNTYPED_YIELD,
                    "what this 'yield' gives is not known; write the generator's result type");
    }

    private Type yielded(YieldExpression node, Type operand, FunctionLike function) {
        Type value =
                node.delegates() ? typer.iteration.element(operand, function.isAsync(), node.expression()) : operand;
        return function.isAsync() ? typer.promises.awaited(value, node) : value;
    }

    Iteration.@Nullable Steps stepsOf(Type result, FunctionLike function) {
        Type possible = result.is(UNION) ? ops.unions.filter(result, member -> canBeResult(member, function)) : result;
        return possible.is(NEVER) ? null : typer.iteration.ofResult(possible, function.isAsync());
    }

    Iteration.@Nullable Steps expectedSteps(FunctionLike function) {
        Type expected = typer.contexts.expectedResult(function);
        return expected == null || expected.is(ANY) ? null : stepsOf(expected, function);
    }

    private Type generatorFor(Type result, FunctionLike function) {
        Iteration.Steps steps = typer.iteration.ofResult(result, function.isAsync());
        return generator(steps != null ? steps : new Iteration.Steps(types.any, types.any, types.unknown), function);
    }

    boolean canBeResult(Type result, FunctionLike function) {
        return relation.isAssignable(generatorFor(result, function), result);
    }

    void checkWrittenResult(FunctionLike function, Type result, TypeNode written) {
        Situation situation =
                Situation.of(CommonCode.NOT_ASSIGNABLE, "a generator's result type must take a generator");
        typer.checkAssignable(generatorFor(result, function), result, written, situation, TypeError.NOT_ASSIGNABLE);
    }

    private Type generator(Iteration.Steps steps, FunctionLike function) {
        return global(
                function.isAsync() ? "AsyncGenerator" : "Generator", steps.yielded(), steps.returned(), steps.sent());
    }

    /** The result of a generator with no annotation, from its yields and what it returns. */
    Type infer(FunctionLike function, Body body, Type returned) {
        List<Type> yields = new ArrayList<>();
        List<Type> sent = new ArrayList<>();
        for (YieldExpression node : body.yields()) {
            Type operand = node.expression() == null ? types.undefined : check(node.expression());
            yields.add(yielded(node, operand, function));
            Iteration.Steps inner = node.delegates() ? typer.iteration.ofIterable(operand, function.isAsync()) : null;
            Type taken = inner != null ? inner.sent() : node.delegates() ? null : typer.contexts.expected(node);
            if (taken != null) sent.add(taken);
        }
        Iteration.Steps expected = expectedSteps(function);
        Type value = typer.results.widened(
                ops.unions.of(yields, Unions.Reduction.SUBTYPES),
                expected == null ? null : expected.yielded(),
                function);
        Type taken = !sent.isEmpty()
                ? ops.widening.of(ops.intersections.of(sent))
                : expected == null ? types.unknown : expected.sent();
        return generator(
                new Iteration.Steps(
                        value,
                        typer.results.widened(returned, expected == null ? null : expected.returned(), function),
                        taken),
                function);
    }
}
