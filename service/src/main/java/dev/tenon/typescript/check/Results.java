package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.LITERAL;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.UNDEFINED;
import static dev.tenon.types.model.Kinds.UNIT;

import dev.tenon.types.inference.Argument;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.operator.Unions;
import dev.tenon.typescript.binding.Body;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.syntax.AwaitExpression;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.ReturnStatement;
import dev.tenon.typescript.syntax.VariableDeclaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a function returns: checked against its annotation, or inferred from its body. */
final class Results extends Part {
    /** The mode in which a function expression's result is being asked for. */
    private final Map<Node, Integer> modes = new HashMap<>();

    Results(Typer typer) {
        super(typer);
    }

    Type target(FunctionLike function, Type result) {
        Type returned = result;
        if (function.isGenerator()) {
            Iteration.Steps steps = typer.generators.stepsOf(result, function);
            returned = steps == null ? types.error : steps.returned();
        }
        return function.isAsync()
                ? Objects.requireNonNullElse(typer.promises.unwrapped(returned), types.error)
                : returned;
    }

    Type resolved(Type type, Node place) {
        Type value = typer.promises.unwrapped(type);
        return value != null ? value : typer.promises.awaited(type, place);
    }

    /** Settles a function expression's result while the call that it is an argument of is being inferred. */
    void settle(FunctionLike function, int mode) {
        modes.put(function.node(), mode);
        try {
            declared.signatures.result(function);
        } finally {
            modes.remove(function.node());
        }
    }

    Type infer(FunctionLike function) {
        return infer(function, modes.getOrDefault(function.node(), 0));
    }

    Type infer(FunctionLike function, int writtenMode) {
        Body body = program.fileOf(function.node()).bodyOf(function.node());
        if (body == null) return types.any;
        Type returned = returned(function, body, writtenMode & ~Argument.SKIP_GENERIC_FUNCTIONS);
        typer.looseNulls.check(function, body);
        if (function.isGenerator()) return typer.generators.infer(function, body, returned);
        Signature model = returned.is(UNIT) && Syntax.isFunctionValue(function.node())
                ? typer.functions.expectedSignature(function)
                : null;
        Type expected = model == null
                ? null
                : model.site == declared.signatures.of(function).site ? returned : model.resultType();
        if (expected != null && function.isAsync())
            expected = typer.promises.promised(typer.contexts.withInferences(expected, function.node(), false));
        Type result = widened(returned, expected, function);
        return function.isAsync() ? typer.promises.promiseOf(result) : result;
    }

    /** A lone literal widens unless one is expected. A union of literals stays. */
    Type widened(Type type, @Nullable Type expected, FunctionLike function) {
        Type hint = expected == null ? null : typer.contexts.withInferences(expected, function.node(), false);
        return ops.widening.of(type.is(UNIT) ? ops.widening.literalsUnlessExpected(type, hint) : type);
    }

    private Type returned(FunctionLike function, Body body, int mode) {
        if (function.body() instanceof Expression value) return valueOf(function, value, mode);
        List<Type> found = new ArrayList<>();
        boolean fallsOut = typer.effects.isReachable(body.end());
        boolean onlyRecurses = false;
        for (ReturnStatement statement : body.returns()) {
            if (statement.expression() == null) fallsOut = true;
            else if (callsItself(function, statement.expression())) onlyRecurses = true;
            else found.add(valueOf(function, statement.expression(), mode));
        }
        if (found.isEmpty()) {
            if (!fallsOut && (onlyRecurses || Syntax.isFunctionValue(function.node()))) return types.never;
            Type expected = function.isGenerator() ? null : typer.contexts.expectedReturn(function);
            return expected != null && expected.some(member -> member.is(UNDEFINED)) ? types.undefined : types.voidType;
        }
        // A constructor function that is called plainly calls itself with 'new', and only then reaches its end.
        if (fallsOut && strictNulls() && !program.symbolOf(function.node()).has(Meaning.CONSTRUCTOR_FUNCTION))
            found.add(types.undefined);
        return ops.unions.of(found, Unions.Reduction.SUBTYPES);
    }

    private Type valueOf(FunctionLike function, Expression value, int mode) {
        Type type = mode == 0 ? typer.expressions.settled(value) : typer.expressions.check(value, mode);
        if (type.includes(LITERAL) && typer.expressions.isConstContext(value))
            type = ops.widening.regularLiterals(type);
        return function.isAsync() ? resolved(type, value) : type;
    }

    /** {@code return f()} inside {@code f} adds nothing to what it returns. */
    private boolean callsItself(FunctionLike function, Expression written) {
        Expression value = Nodes.skipParentheses(written);
        if (function.isAsync() && value instanceof AwaitExpression await)
            value = Nodes.skipParentheses(await.expression());
        if (!(value instanceof CallExpression call) || !(call.callee() instanceof Identifier name)) return false;
        Symbol callee = typer.identifiers.symbolOf(name);
        return callee.declarations().contains(function.node())
                || (Identifiers.isConstant(callee)
                        && callee.valueDeclaration() instanceof VariableDeclaration variable
                        && variable.type() == null
                        && (variable.initializer() == function || isWrapped(function, variable)));
    }

    /** Whether a variable holds the function through a call that gives it back as it is. */
    private boolean isWrapped(FunctionLike function, VariableDeclaration variable) {
        if (function.node().parent() != variable.initializer()) return false;
        Site site = declared.values.of(variable).site;
        return site != null && site.declaration == program.symbolOf(function.node());
    }

    /** A function that only returns a test of one parameter is a guard, if the test is false for all other values. */
    @Nullable
    TypePredicate inferPredicate(FunctionLike function) {
        Body body = program.fileOf(function.node()).bodyOf(function.node());
        Expression test = function.body() instanceof Expression value
                ? value
                : body != null && body.returns().size() == 1 && !typer.effects.isReachable(body.end())
                        ? body.returns().get(0).expression()
                        : null;
        if (test == null || !Unions.isBoolean(declared.signatures.result(function))) return null;
        int position = 0;
        for (Parameter parameter : function.parameters()) {
            if (parameter.isThis()) continue;
            Symbol symbol = parameter.name() instanceof Identifier && !parameter.has(Modifiers.REST)
                    ? program.symbolOf(parameter)
                    : null;
            Type proved = symbol == null || symbol.lastAssignment() != Symbol.NEVER_ASSIGNED
                    ? null
                    : provedBy(test, symbol, function);
            if (proved != null) return new TypePredicate(false, position, proved);
            position++;
        }
        return null;
    }

    private @Nullable Type provedBy(Expression test, Symbol parameter, FunctionLike function) {
        Type type = declared.typeOf(parameter);
        if (Unions.isBoolean(type)) return null;
        Reference reference = Reference.to(parameter, parameter.name());
        Guards guards = new Guards(typer, reference, type);
        Type whenTrue = guards.narrow(typer.flow.typeAt(test, reference, type, type, function.node()), test, true);
        if (whenTrue == type) return null;
        Type whenFalse =
                guards.narrow(typer.flow.typeAt(test, reference, type, whenTrue, function.node()), test, false);
        return ops.structure.reduced(whenFalse).is(NEVER) ? whenTrue : null;
    }
}
