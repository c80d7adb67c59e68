package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.LITERAL;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.UNIT;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.types.inference.InferenceContext;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Unions;
import dev.tenon.typescript.syntax.ArrayLiteral;
import dev.tenon.typescript.syntax.AsExpression;
import dev.tenon.typescript.syntax.AwaitExpression;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ConditionalExpression;
import dev.tenon.typescript.syntax.ElementAccess;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportCall;
import dev.tenon.typescript.syntax.InstantiationExpression;
import dev.tenon.typescript.syntax.JsxElement;
import dev.tenon.typescript.syntax.JsxProps;
import dev.tenon.typescript.syntax.MetaProperty;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NonNullExpression;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.SatisfiesExpression;
import dev.tenon.typescript.syntax.SpreadElement;
import dev.tenon.typescript.syntax.TemplateExpression;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.UnaryExpression;
import dev.tenon.typescript.syntax.UpdateExpression;
import dev.tenon.typescript.syntax.YieldExpression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends each kind of expression to its rules, and remembers the types that do not depend on what is expected. */
final class Expressions extends Part {
    /** A mode beside those of {@link dev.tenon.types.inference.Argument}: the expression is an argument from which type arguments are inferred. */
    static final int INFERRING = 1 << 2;

    private final Table<Node, Type> known = types.journal.table();
    private final Table<Node, Type> settled = types.journal.table();

    Expressions(Typer typer) {
        super(typer);
    }

    /** The type of an expression in its final context. */
    Type settled(Expression expression) {
        Type type = settled.get(expression);
        return type != null ? type : settled.put(expression, typer.walker.apartFromLoops(() -> check(expression, 0)));
    }

    /** The type of an expression that has been checked or will be, by the shortest way. */
    Type quick(Expression expression) {
        Type type = settled.get(expression);
        if (type == null) type = withoutOperands(expression);
        return type != null ? type : once(expression);
    }

    /** Checks an expression whose type is asked for many times and depends on no expected type. */
    Type once(Expression expression) {
        Type type = settled.get(expression);
        if (type != null) return type;
        int watch = typer.walker.watch();
        type = check(expression, 0);
        return typer.walker.leaned(watch) || type.has(Traits.NON_INFERRABLE | Traits.VARIABLE)
                ? type
                : settled.put(expression, type);
    }

    /** The type of a cast or of a call to a plain function, which needs no look at the operands and so closes no cycle. */
    @Nullable
    Type withoutOperands(Expression written) {
        Expression expression = Nodes.skipParentheses(written);
        if (expression instanceof AwaitExpression await) {
            Type operand = withoutOperands(await.expression());
            return operand == null ? null : typer.promises.awaited(operand, null);
        }
        if (expression instanceof AsExpression cast && cast.type() != null) return declared.type(cast.type());
        return expression instanceof CallExpression call ? typer.calls.plainResult(call) : null;
    }

    Type check(Expression expression, int mode) {
        boolean independent = isIndependent(expression);
        Type type = independent ? known.get(expression) : null;
        if (type == null) {
            types.budget().enter();
            int watch = typer.walker.watch();
            int guesses = typer.flow.contextUses;
            type = byKind(expression, mode);
            boolean lasting = !typer.walker.leaned(watch)
                    && guesses == typer.flow.contextUses
                    && !type.has(Traits.NON_INFERRABLE);
            if (independent && lasting) known.put(expression, type);
            types.budget().leave();
        }
        return mode == 0 ? type : typer.functions.asArgument(expression, type, mode);
    }

    private static boolean isIndependent(Expression expression) {
        return switch (expression.kind()) {
            case IDENTIFIER,
                    PROPERTY_ACCESS,
                    ELEMENT_ACCESS,
                    THIS_EXPRESSION,
                    UNARY_EXPRESSION,
                    UPDATE_EXPRESSION,
                    AS_EXPRESSION -> true;
            case BINARY_EXPRESSION ->
                expression instanceof BinaryExpression binary
                        && !Syntax.isLogical(binary.operator())
                        && binary.operator() != Token.COMMA;
            default -> false;
        };
    }

    private Type byKind(Expression expression, int mode) {
        return switch (expression.kind()) {
            case IDENTIFIER -> typer.identifiers.check((Identifier) expression, mode);
            case THIS_EXPRESSION -> typer.receivers.ofThis(expression);
            case SUPER_EXPRESSION -> typer.receivers.ofSuper(expression);
            case STRING_LITERAL, NUMBER_LITERAL, BIGINT_LITERAL, BOOLEAN_LITERAL ->
                types.fresh(declared.nodes.literal(expression));
            case NULL_LITERAL -> types.nullType;
            case OMITTED_EXPRESSION -> types.undefined;
            case REGEX_LITERAL -> global("RegExp");
            case TEMPLATE_EXPRESSION -> typer.operations.template((TemplateExpression) expression);
            case ARRAY_LITERAL -> typer.arrays.check((ArrayLiteral) expression, mode, false);
            case OBJECT_LITERAL -> typer.objects.check((ObjectLiteral) expression, mode);
            case SPREAD_ELEMENT ->
                typer.iteration.element(
                        check(((SpreadElement) expression).expression(), mode),
                        false,
                        ((SpreadElement) expression).expression());
            case PROPERTY_ACCESS -> typer.accesses.check((PropertyAccess) expression, mode);
            case ELEMENT_ACCESS -> typer.indexing.check((ElementAccess) expression, mode);
            case CALL_EXPRESSION, NEW_EXPRESSION, TAGGED_TEMPLATE -> typer.calls.check(expression, mode);
            case IMPORT_CALL -> typer.calls.checkImport((ImportCall) expression);
            case META_PROPERTY -> typer.receivers.ofMeta((MetaProperty) expression);
            case INSTANTIATION_EXPRESSION ->
                declared.entities.instantiate(
                        check(((InstantiationExpression) expression).expression()),
                        ((InstantiationExpression) expression).typeArguments(),
                        expression);
            case PARENTHESIZED_EXPRESSION -> check(((ParenthesizedExpression) expression).expression(), mode);
            case FUNCTION_EXPRESSION, ARROW_FUNCTION -> typer.functions.check((FunctionLike) expression, mode);
            case CLASS_EXPRESSION -> declared.typeOf(program.symbolOf(expression));
            case UNARY_EXPRESSION -> typer.operations.unary((UnaryExpression) expression);
            case UPDATE_EXPRESSION -> typer.arithmetic.update((UpdateExpression) expression);
            case AWAIT_EXPRESSION ->
                typer.promises.awaited(check(((AwaitExpression) expression).expression()), expression);
            case YIELD_EXPRESSION -> typer.generators.check((YieldExpression) expression);
            case BINARY_EXPRESSION -> typer.operations.binary((BinaryExpression) expression, mode);
            case CONDITIONAL_EXPRESSION -> conditional((ConditionalExpression) expression, mode);
            case AS_EXPRESSION -> typer.operations.cast((AsExpression) expression, mode);
            case SATISFIES_EXPRESSION -> typer.operations.satisfies((SatisfiesExpression) expression);
            case NON_NULL_EXPRESSION -> typer.nullability.asserted((NonNullExpression) expression);
            case JSX_ELEMENT -> typer.elements.typeOf((JsxElement) expression);
            case JSX_PROPS -> typer.objects.check((JsxProps) expression, mode);
            // Where it stands alone, the grammar has refused it.
            case PRIVATE_NAME -> types.error;
            default -> {
                program.report(Diagnostic.unsupported(expression.span(), "this kind of expression is not checked"));
                yield types.error;
            }
        };
    }

    private Type conditional(ConditionalExpression expression, int mode) {
        typer.conditions.checkTruth(expression.condition(), check(expression.condition()));
        typer.conditions.checkForgottenCall(expression.condition(), expression.whenTrue());
        return ops.unions.of(
                List.of(check(expression.whenTrue(), mode), check(expression.whenFalse(), mode)),
                Unions.Reduction.SUBTYPES);
    }

    /** Checks an expression where this type is expected, whatever stands around it. */
    Type checkExpecting(Expression expression, Type expected, @Nullable InferenceContext inference, int skips) {
        return typer.contexts.expecting(expression, expected, inference, () -> {
            Type type = check(expression, skips | (inference == null ? 0 : INFERRING));
            if (inference != null) inference.checkedParts.clear();
            // A literal that was asked for must not widen when it becomes a type argument.
            boolean keeps = type.includes(LITERAL)
                    && ops.widening.expectsLiteral(typer.contexts.withInferences(expected, expression, false), type);
            return keeps ? ops.widening.regularLiterals(type) : type;
        });
    }

    /** The type of a value that goes into a property or element, where a literal widens unless one is expected. */
    Type checkStored(Expression expression, int mode) {
        Type type = check(expression, mode);
        if (!type.includes(UNIT & ~NULLISH)) return type;
        if (isConstContext(expression)) return ops.widening.regularLiterals(type);
        if (Nodes.skipParentheses(expression) instanceof AsExpression) return type;
        Type expected = typer.contexts.expected(expression);
        return ops.widening.literalsUnlessExpected(
                type, expected == null ? null : typer.contexts.withInferences(expected, expression, false));
    }

    /** Whether it stands under {@code as const}, or is given for a {@code const} type parameter. */
    boolean isConstContext(Expression expression) {
        Node parent = expression.parent();
        if (parent instanceof AsExpression cast && cast.type() == null) return true;
        if (typer.contexts.mayExpectConst(expression) && typer.operations.canBeConst(expression)) {
            Type expected = typer.contexts.expected(expression);
            if (expected != null && ops.generics.isConstVariable(expected)) return true;
        }
        return switch (parent.kind()) {
            case PARENTHESIZED_EXPRESSION, ARRAY_LITERAL, SPREAD_ELEMENT, TEMPLATE_EXPRESSION ->
                isConstContext((Expression) parent);
            case PROPERTY_ASSIGNMENT, SHORTHAND_PROPERTY -> isConstContext((Expression) parent.parent());
            default -> false;
        };
    }
}
