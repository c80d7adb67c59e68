package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.ABSTRACT_VALUE;
import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.INTERSECTION;
import static dev.tenon.types.model.Kinds.LITERAL;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.PRIMITIVE;
import static dev.tenon.types.model.Kinds.STRING_LIKE;
import static dev.tenon.types.model.Kinds.STRING_LITERAL;
import static dev.tenon.types.model.Kinds.SYMBOL_LIKE;
import static dev.tenon.types.model.Kinds.TEMPLATE;
import static dev.tenon.types.model.Kinds.TOP;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.flow.Values;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Unions;
import dev.tenon.types.print.Notation;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.declared.MemberNames;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.ArrayLiteral;
import dev.tenon.typescript.syntax.AsExpression;
import dev.tenon.typescript.syntax.BigIntLiteral;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.Characters;
import dev.tenon.typescript.syntax.ClassExpression;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ElementAccess;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionExpression;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NumberLiteral;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.RegexLiteral;
import dev.tenon.typescript.syntax.SatisfiesExpression;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.TemplateExpression;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.UnaryExpression;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Unary and binary operators, templates, casts and {@code satisfies}. Those on numbers are in {@link Arithmetic}. */
final class Operations extends Part {
    private static final List<String> TYPEOF_RESULTS =
            List.of("string", "number", "bigint", "boolean", "symbol", "undefined", "object", "function");

    Operations(Typer typer) {
        super(typer);
    }

    Type unary(UnaryExpression unary) {
        Type operand = check(unary.operand());
        switch (unary.operator()) {
            case TYPEOF -> {
                return ops.unions.of(
                        TYPEOF_RESULTS.stream().<Type>map(types::stringLiteral).toList());
            }
            case VOID -> {
                return types.undefined;
            }
            case DELETE -> {
                checkDeleted(Nodes.skipParentheses(unary.operand()));
                return types.booleanType;
            }
            case NOT -> {
                typer.conditions.checkTruth(unary.operand(), operand);
                int truth = values.sortsOf(operand) & (Values.TRUTHY | Values.FALSY);
                return truth == Values.TRUTHY || truth == Values.FALSY
                        ? types.fresh(types.booleanLiteral(truth == Values.FALSY))
                        : types.booleanType;
            }
            default -> {
                return typer.arithmetic.signed(unary, operand);
            }
        }
    }

    private void checkDeleted(Expression operand) {
        String name = Syntax.isAccess(operand) ? typer.references.nameOf(operand) : null;
        Property property = name == null
                ? null
                : ops.structure.property(
                        values.nonNullable(check(Objects.requireNonNull(Syntax.objectOf(operand)))), name);
        if (property == null) return;
        boolean mayBeAbsent = program.has(Flag.EXACT_OPTIONAL_PROPERTY_TYPES)
                ? property.isOptional()
                : values.isNullable(property.type(), Values.UNDEFINEDS);
        if (property.has(Property.READONLY))
            error(
                    operand,
                    ExpressionError.READONLY_DELETED,
                    "'" + property.displayName() + "' is readonly, so it cannot be deleted");
        else if (strictNulls() && !mayBeAbsent && !property.type().is(TOP | NEVER)) {
            error(
                    operand,
                    ExpressionError.REQUIRED_DELETED,
                    "'" + property.displayName() + "' is required, so it cannot be deleted");
        }
    }

    /** A chain that leans left, such as a long sum, is checked in a loop from its first operand. */
    Type binary(BinaryExpression whole, int mode) {
        if (whole.operator().isAssignment()) return typer.assignments.check(whole, mode);
        Deque<BinaryExpression> chain = new ArrayDeque<>(4);
        Expression first = whole;
        while (first instanceof BinaryExpression binary && !binary.operator().isAssignment()) {
            chain.push(binary);
            first = binary.left();
        }
        Type type = first instanceof PrivateName name ? brand(name) : typer.expressions.check(first, mode);
        for (BinaryExpression binary : chain)
            type = apply(binary, binary.operator(), type, typer.expressions.check(binary.right(), mode));
        return type;
    }

    private Type brand(PrivateName name) {
        if (typer.visibility.privateName(name) == null && Nodes.enclosing(name, ClassLike.class) != null) {
            error(name, ExpressionError.UNKNOWN_PROPERTY, "no class around here declares '" + name.text() + "'");
        }
        return types.any;
    }

    Type apply(BinaryExpression binary, Token operator, Type left, Type right) {
        if (Syntax.isLogical(operator)) return logical(binary, operator, left, right);
        if (operator == Token.COMMA) {
            typer.conditions.checkHasEffect(binary);
            return right;
        }
        if (left == types.silentNever || right == types.silentNever) return types.silentNever;
        switch (operator) {
            case EQUAL, NOT_EQUAL, STRICT_EQUAL, STRICT_NOT_EQUAL -> checkEquality(binary, left, right);
            case LESS, GREATER, LESS_EQUAL, GREATER_EQUAL -> typer.arithmetic.checkOrdering(binary, left, right);
            case INSTANCEOF -> checkInstanceof(binary, left, right);
            case IN -> checkIn(binary, left, right);
            default -> {
                return operator == Token.PLUS
                        ? typer.arithmetic.sum(binary, left, right)
                        : typer.arithmetic.numeric(binary, operator, left, right);
            }
        }
        return types.booleanType;
    }

    private Type logical(BinaryExpression binary, Token operator, Type left, Type right) {
        typer.conditions.checkLogical(binary, operator, left);
        if (operator == Token.AND) {
            return values.mayHold(left, Values.TRUTHY)
                    ? ops.union(values.falsyPart(strictNulls() ? left : ops.widening.primitiveOf(right)), right)
                    : left;
        }
        if (!values.mayHold(left, operator == Token.OR ? Values.FALSY : Values.ABSENT)) return left;
        Type kept = values.nonNullable(operator == Token.OR ? values.keep(left, Values.TRUTHY) : left);
        return ops.unions.of(List.of(kept, right), Unions.Reduction.SUBTYPES);
    }

    private void checkEquality(BinaryExpression binary, Type left, Type right) {
        String outcome = binary.operator() == Token.EQUAL || binary.operator() == Token.STRICT_EQUAL ? "false" : "true";
        boolean isLoose = binary.operator() == Token.EQUAL || binary.operator() == Token.NOT_EQUAL;
        if ((isMadeOnTheSpot(binary.left()) || isMadeOnTheSpot(binary.right()))
                && !(isLoose && binary.tree().isJavaScript())) {
            error(
                    binary,
                    ExpressionError.FRESH_OBJECT_COMPARED,
                    "this is always " + outcome + ", since objects are compared by identity");
        }
        if (isNaN(binary.left()) || isNaN(binary.right()))
            error(
                    binary,
                    ExpressionError.FIXED_OUTCOME,
                    "this is always " + outcome + ", since NaN equals nothing; use Number.isNaN");
        // While a loop is being followed, its variables do not have all their values yet.
        if (left.is(NULLISH) || right.is(NULLISH) || typer.walker.isLeaning() || relation.overlap(left, right)) return;
        Diagnostic diagnostic = TsError.at(
                binary.span(),
                ExpressionError.NO_OVERLAP,
                "this is always " + outcome + ", since " + quoted(left) + " and " + quoted(right)
                        + " have no value in common");
        String nearest = binary.right() instanceof StringLiteral text
                ? Spelling.nearest(
                        text.value(),
                        Arrays.stream(left.alternatives())
                                .filter(member -> member.is(STRING_LITERAL) && member.site == null)
                                .map(member -> ((LiteralType) member).text())
                                .toList())
                : null;
        program.report(
                nearest == null
                        ? diagnostic
                        : diagnostic.withFix(Fix.changeTo(binary.right().span(), Notation.TYPESCRIPT.quote(nearest))));
    }

    private static boolean isMadeOnTheSpot(Expression operand) {
        return operand instanceof ObjectLiteral
                || operand instanceof ArrayLiteral
                || operand instanceof RegexLiteral
                || operand instanceof FunctionExpression
                || operand instanceof ClassExpression;
    }

    private boolean isNaN(Expression operand) {
        return Nodes.skipParentheses(operand) instanceof Identifier name
                && name.text().equals("NaN")
                && typer.identifiers.symbolOf(name) == program.global("NaN", name);
    }

    /** As in tsc, an abstract type counts only if it is bound to one kind of primitive. */
    private boolean isPrimitive(Type type) {
        return type.includes(PRIMITIVE)
                || (type.is(ABSTRACT_VALUE)
                        && Stream.of(types.string, types.number, types.bigint, types.booleanType, types.symbol)
                                .anyMatch(primitive -> relation.isAssignable(type, primitive)));
    }

    private void checkInstanceof(BinaryExpression binary, Type left, Type right) {
        checkHasInstance(binary, left, right);
        if (left.is(NEVER) || left.every(this::isPrimitive)) {
            error(
                    binary.left(),
                    ExpressionError.INSTANCEOF_ON_PRIMITIVE,
                    "'instanceof' tests an object, but this is " + quoted(left));
        }
        boolean callable = right.is(ANY)
                || ops.structure.hasSignatures(right)
                || relation.isSubtype(right, ops.globals.function());
        if (!callable && ops.structure.property(right, MemberNames.wellKnown("hasInstance")) == null) {
            error(
                    binary.right(),
                    ExpressionError.INSTANCEOF_NEEDS_FUNCTION,
                    "'instanceof' needs a class or function on its right, but this is " + quoted(right));
        }
    }

    /** A class can answer {@code instanceof} itself, with a method that is passed the left side. */
    private void checkHasInstance(BinaryExpression binary, Type left, Type right) {
        Type method = ops.structure.propertyType(right, MemberNames.wellKnown("hasInstance"));
        Signature only = method == null ? null : ops.structure.onlySignature(method, false);
        if (only == null) return;
        Signature test = ops.signatures.erased(only);
        Situation passed = Situation.of(
                CommonCode.INVALID_OPERAND, "'[Symbol.hasInstance]' does not take the left side of 'instanceof'");
        typer.checkAssignable(
                left, ops.signatures.typeAt(test, 0), binary.left(), passed, ExpressionError.HAS_INSTANCE_REFUSES_LEFT);
        Situation given = Situation.of(CommonCode.INVALID_OPERAND, "'[Symbol.hasInstance]' must return a boolean");
        typer.checkAssignable(
                test.resultType(), types.booleanType, binary.right(), given, ExpressionError.HAS_INSTANCE_NOT_BOOLEAN);
    }

    private void checkIn(BinaryExpression binary, Type left, Type right) {
        Situation key =
                Situation.of(CommonCode.INVALID_OPERAND, "the left side of 'in' must be a string, number or symbol");
        typer.checkAssignable(
                typer.nullability.require(left, binary.left()),
                ops.keys.anyKey(),
                binary.left(),
                key,
                TypeError.NOT_ASSIGNABLE);
        Situation object = Situation.of(CommonCode.INVALID_OPERAND, "the right side of 'in' must be an object");
        if (typer.checkAssignable(
                        typer.nullability.require(right, binary.right()),
                        types.nonPrimitive,
                        binary.right(),
                        object,
                        TypeError.NOT_ASSIGNABLE)
                && right.some(member -> member == types.unknownObject
                        || (member.is(INTERSECTION)
                                && ops.structure.isEmptyShape(ops.constraints.baseOrSelf(member))))) {
            error(
                    binary.right(),
                    ExpressionError.IN_ON_POSSIBLE_PRIMITIVE,
                    "the right side of 'in' must be an object, but " + quoted(right) + " may be a primitive");
        }
    }

    Type template(TemplateExpression template) {
        Type[] holes = new Type[template.expressions().size()];
        for (int i = 0; i < holes.length; i++) {
            Expression hole = template.expressions().get(i);
            holes[i] = check(hole);
            if (ops.constraints.baseOrSelf(holes[i]).includes(SYMBOL_LIKE))
                error(
                        hole,
                        ExpressionError.SYMBOL_IN_TEMPLATE,
                        "a symbol does not turn into a string by itself; wrap it in String(...)");
        }
        if (Arrays.stream(holes).allMatch(hole -> hole.is(LITERAL))
                && declared.enums.constant(template) instanceof String text)
            return types.fresh(types.stringLiteral(text));
        Type expected = typer.contexts.expected(template);
        boolean exact = typer.expressions.isConstContext(template)
                || (Syntax.withParentheses(template).parent() instanceof ElementAccess access
                        && access.expression() != template);
        if (!exact && (expected == null || !expected.some(this::expectsTemplate))) return types.string;
        Type printable =
                ops.union(types.string, types.number, types.bigint, types.booleanType, types.nullType, types.undefined);
        Arrays.setAll(holes, i -> relation.isAssignable(holes[i], printable) ? holes[i] : types.string);
        return ops.templates.of(template.texts(), holes);
    }

    private boolean expectsTemplate(Type expected) {
        return expected.is(STRING_LITERAL | TEMPLATE)
                || (expected.is(ABSTRACT_VALUE)
                        && ops.constraints.baseOrSelf(expected).includes(STRING_LIKE));
    }

    Type cast(AsExpression cast, int mode) {
        Type operand = check(cast.expression());
        if (cast.type() == null) {
            if (!canBeConst(cast.expression()))
                error(
                        cast.expression(),
                        ExpressionError.CONST_CAST_OF_NON_LITERAL,
                        "'as const' applies only to a literal or an enum member");
            return ops.widening.regularLiterals(mode == 0 ? operand : typer.expressions.check(cast.expression(), mode));
        }
        Type target = declared.type(cast.type());
        if (cast.has(Modifiers.ANNOTATES))
            typer.assignability.later(
                    cast,
                    () -> typer.require(
                            cast.expression(),
                            operand,
                            target,
                            Nodes.nameOrSelf(cast.parent()).span(),
                            Situation.assignment()));
        else
            typer.assignability.later(
                    cast, () -> checkCast(cast, ops.widening.unfresh(ops.widening.primitiveOf(operand)), target));
        return target;
    }

    private void checkCast(AsExpression cast, Type source, Type target) {
        if (source == types.silentNever
                || relation.isComparable(target, ops.widening.of(source))
                || relation.isComparable(source, target)) return;
        error(
                cast.has(Modifiers.DOC) ? Objects.requireNonNull(cast.type()) : cast,
                ExpressionError.CAST_WITHOUT_OVERLAP,
                quoted(source) + " and " + quoted(target)
                        + " overlap too little for a cast; if it is meant, go through 'unknown'");
    }

    boolean canBeConst(Expression written) {
        Expression expression = Nodes.skipParentheses(written);
        return switch (expression.kind()) {
            case STRING_LITERAL,
                    NUMBER_LITERAL,
                    BIGINT_LITERAL,
                    BOOLEAN_LITERAL,
                    ARRAY_LITERAL,
                    OBJECT_LITERAL,
                    TEMPLATE_EXPRESSION -> true;
            case UNARY_EXPRESSION ->
                expression instanceof UnaryExpression unary
                        && (unary.operator() == Token.MINUS || unary.operator() == Token.PLUS)
                        && (unary.operand() instanceof NumberLiteral || unary.operand() instanceof BigIntLiteral);
            case PROPERTY_ACCESS, ELEMENT_ACCESS ->
                check(Objects.requireNonNull(Syntax.objectOf(expression))).has(Traits.ENUM_OBJECT);
            default -> false;
        };
    }

    Type satisfies(SatisfiesExpression test) {
        Type type = check(test.expression());
        Type target = declared.type(test.type());
        typer.assignability.check(
                type,
                target,
                test.expression(),
                test.has(Modifiers.DOC)
                        ? test.type().span()
                        : Characters.tokenAt(
                                test.tree().file(), test.expression().end()),
                Situation.of(CommonCode.NOT_ASSIGNABLE, "this does not satisfy " + quoted(target)),
                TypeError.NOT_SATISFIED);
        return type;
    }
}
