package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Fix;
import dev.tenon.source.Span;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.typescript.binding.Body;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.errors.DeclarationError;
import dev.tenon.typescript.errors.StatementError;
import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.ArrayTypeNode;
import dev.tenon.typescript.syntax.BindingPattern;
import dev.tenon.typescript.syntax.CallSignature;
import dev.tenon.typescript.syntax.ConditionalExpression;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.ReturnStatement;
import dev.tenon.typescript.syntax.SatisfiesExpression;
import dev.tenon.typescript.syntax.TypeNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules on signatures, results and returns. */
final class FunctionRules {
    private final Context cx;
    private final Declared declared;
    private final Types types;

    FunctionRules(Context context) {
        cx = context;
        declared = cx.declared;
        types = cx.types;
    }

    void signature(FunctionLike function) {
        Node node = function.node();
        List<Parameter> parameters = function.parameters();
        if (!parameters.isEmpty() && parameters.get(parameters.size() - 1).has(Modifiers.REST))
            rest(parameters.get(parameters.size() - 1));
        TypeNode whole = function.header().wholeType();
        if (whole != null
                && !declared.type(whole).is(Kinds.ANY)
                && !declared.type(whole).some(cx.ops.structure::hasSignatures)
                && declared.type(whole) != cx.ops.globals.function())
            cx.report.error(
                    whole,
                    SyntaxError.DOCUMENTED_TYPE_NOT_FUNCTION,
                    "this comment is about a function, but " + cx.quoted(declared.type(whole)) + " is none");
        TypeNode written = function.returnType();
        if (written != null) {
            if (function.isGenerator() && function.body() != null) generatorResult(function, written);
            else if (function.isAsync() && !function.isGenerator()) asyncResult(written);
        } else if (function.body() == null
                && cx.program.has(Flag.NO_IMPLICIT_ANY)
                && !Context.isPrivateAndAmbient(node)
                && !(node instanceof ConstructorDeclaration || node instanceof AccessorDeclaration)) {
            TsError problem = node instanceof CallSignature call
                    ? call.isConstructor() ? TypeError.UNTYPED_CONSTRUCT_SIGNATURE : TypeError.UNTYPED_CALL_SIGNATURE
                    : TypeError.UNTYPED_RESULT;
            cx.report.error(
                    node,
                    problem,
                    (problem == TypeError.UNTYPED_RESULT ? Report.quoted(node) : "this signature")
                            + " has no body, so it needs a return type");
        }
        if (node instanceof AccessorDeclaration accessor) accessor(accessor);
    }

    private void rest(Parameter parameter) {
        if (parameter.type() instanceof ArrayTypeNode || parameter.name() instanceof BindingPattern) return;
        Type type = cx.ops.structure.reduced(declared.values.of(parameter));
        if (!cx.fits(type, cx.ops.tuples.array(types.any, true)))
            cx.report.error(
                    parameter,
                    DeclarationError.REST_PARAMETER_NOT_ARRAY,
                    "a rest parameter must be an array or tuple, but " + cx.quoted(type) + " may not be one");
    }

    private void generatorResult(FunctionLike function, TypeNode written) {
        Type result = declared.type(written);
        if (result == types.voidType)
            cx.report.error(
                    written, StatementError.VOID_GENERATOR, "a generator cannot return 'void'; write 'Generator<...>'");
        else cx.typer.generator(function, result, written);
    }

    private void asyncResult(TypeNode written) {
        Type result = declared.type(written);
        Blueprint promise = declared.global("Promise", 1);
        if (result == types.error
                || promise == null
                || (result instanceof ReferenceType reference && reference.blueprint.equals(promise))) return;
        cx.report.add(Report.of(
                        written,
                        StatementError.ASYNC_RESULT_NOT_PROMISE,
                        "an async function returns a 'Promise', not " + cx.quoted(result))
                .withFix(Fix.of(
                        "Wrap it in 'Promise'",
                        written.span(),
                        "Promise<" + written.span().text() + ">")));
    }

    private void accessor(AccessorDeclaration accessor) {
        Symbol symbol = declared.members.symbolOf(accessor);
        declared.typeOf(symbol);
        if (!accessor.isGetter()) return;
        Body body = cx.program.fileOf(accessor).bodyOf(accessor);
        if (body != null
                && !accessor.isAmbient()
                && !body.end().isUnreachable()
                && body.returns().isEmpty())
            cx.report.error(
                    accessor,
                    StatementError.GETTER_WITHOUT_RETURN,
                    "the getter " + Report.quoted(accessor) + " must return a value");
        for (Node node : symbol.declarations()) {
            if (!(node instanceof AccessorDeclaration setter) || setter.isGetter()) continue;
            for (Node one : List.of(accessor, setter)) {
                if (accessor.has(Modifiers.ABSTRACT) != setter.has(Modifiers.ABSTRACT))
                    cx.report.error(
                            one,
                            ClassError.ACCESSORS_PARTLY_ABSTRACT,
                            "a getter and its setter must both be abstract, or neither");
                if (secrecy(accessor) > secrecy(setter))
                    cx.report.error(
                            one,
                            ClassError.GETTER_LESS_ACCESSIBLE,
                            "whoever may write this property must be allowed to read it too");
            }
        }
    }

    private static int secrecy(Node member) {
        return member.has(Modifiers.PRIVATE) ? 2 : member.has(Modifiers.PROTECTED) ? 1 : 0;
    }

    /** What the function's returns must fit, or null if its result is inferred. */
    private @Nullable Type target(FunctionLike function) {
        if (declared.signatures.writtenResult(function) == null) return null;
        Type result = declared.signatures.result(function);
        return function.isAsync() || function.isGenerator() ? cx.typer.returned(function, result) : result;
    }

    void body(FunctionLike function) {
        if (function.body() instanceof Expression value) {
            declared.signatures.result(function);
            Type target = target(function);
            if (target == null) cx.typer.typeOf(value);
            else returned(function, target, value, null);
        } else if (function.body() != null && !(function instanceof ConstructorDeclaration) && !isSetter(function)) {
            declared.signatures.result(function);
            end(function);
        }
    }

    private static boolean isSetter(FunctionLike function) {
        return function instanceof AccessorDeclaration accessor && !accessor.isGetter();
    }

    private static boolean needsNoValue(Type result) {
        return result.includes(Kinds.VOID) || result.is(Kinds.ANY | Kinds.UNDEFINED);
    }

    private void end(FunctionLike function) {
        Body body = cx.program.fileOf(function.node()).bodyOf(function.node());
        Type target = target(function);
        boolean wantsAllPaths = cx.program.has(Flag.NO_IMPLICIT_RETURNS);
        if (body == null
                || function.node().isAmbient()
                || (target == null ? !wantsAllPaths : needsNoValue(target))
                || !cx.typer.isReachable(body.end())) return;
        Node place = Stream.of(function.returnType(), function.header().wholeType(), function.node())
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        String name = Report.quoted(function.node());
        if (target != null && target.is(Kinds.NEVER)) {
            cx.report.error(
                    place, StatementError.NEVER_REACHES_END, name + " returns 'never', but it can reach its end");
        } else if (target != null && body.returns().isEmpty()) {
            if (!(function instanceof AccessorDeclaration) || function.returnType() != null)
                cx.report.error(
                        place,
                        StatementError.NO_RETURN,
                        name + " must return " + cx.quoted(target) + ", but has no 'return'");
        } else if (target != null && !cx.fits(types.undefined, target)) {
            Span brace = place.tree()
                    .file()
                    .span(function.node().end() - 1, function.node().end());
            cx.report.add(Report.of(
                            place,
                            StatementError.END_REACHED,
                            name + " must return " + cx.quoted(target) + ", but can reach its end without a 'return'")
                    .withRelated(brace, "it ends here"));
        } else if (wantsAllPaths && !body.returns().isEmpty() && (target != null || !infersNoValue(function))) {
            cx.report.error(
                    place,
                    StatementError.SOME_PATHS_RETURN_NOTHING,
                    name + " returns a value on some paths, but not on all");
        }
    }

    private boolean infersNoValue(FunctionLike function) {
        Type result = declared.signatures.result(function);
        return needsNoValue(
                function.isAsync() || function.isGenerator() ? cx.typer.returned(function, result) : result);
    }

    void check(ReturnStatement statement, FunctionLike function) {
        Expression value = statement.expression();
        Span keyword = Report.firstToken(statement);
        Type target = target(function);
        if (value == null) {
            if (function instanceof ConstructorDeclaration || isSetter(function)) return;
            if (target != null && !cx.fits(types.undefined, target))
                cx.report.error(
                        keyword,
                        StatementError.RETURN_NEEDS_VALUE,
                        "this 'return' needs a value of type " + cx.quoted(target));
            else if (cx.program.has(Flag.NO_IMPLICIT_RETURNS)
                    && !cx.program.has(Flag.STRICT_NULL_CHECKS)
                    && !infersNoValue(function))
                cx.report.error(
                        keyword,
                        StatementError.SOME_PATHS_RETURN_NOTHING,
                        "this 'return' has no value, but others have");
            return;
        }
        Type type = cx.typer.typeOf(value);
        if (isSetter(function))
            cx.report.error(keyword, StatementError.SETTER_RETURNS_VALUE, "a setter cannot return a value");
        else if (target != null && function instanceof ConstructorDeclaration)
            cx.require(
                    type,
                    target,
                    statement,
                    StatementError.CONSTRUCTOR_RETURNS_OTHER,
                    () -> "a constructor can return only a " + cx.quoted(target));
        else if (target != null) returned(function, target, value, keyword);
    }

    /** Each branch of a conditional is returned on its own. */
    private void returned(FunctionLike function, Type target, Expression value, @Nullable Span keyword) {
        Expression inner = Nodes.skipParentheses(value);
        Type type = cx.typer.typeOf(value);
        if (inner instanceof ConditionalExpression choice) {
            returned(function, target, choice.whenTrue(), null);
            returned(function, target, choice.whenFalse(), null);
            return;
        }
        if (function.isAsync()) type = cx.typer.awaited(type, value);
        if (cx.fits(type, target)) return;
        while (inner instanceof SatisfiesExpression tested) inner = Nodes.skipParentheses(tested.expression());
        boolean isOnKeywordLine = keyword == null
                || keyword.startPosition().line()
                        == inner.span().startPosition().line();
        TypeNode written = function.returnType();
        cx.typer.require(
                inner,
                type,
                target,
                keyword == null || isOnKeywordLine ? inner.span() : keyword,
                written == null ? Situation.result() : Situation.result().declaredAt(written.span()));
    }
}
