package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.LITERAL;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.VOID;

import dev.tenon.types.flow.Values;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.syntax.AsExpression;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ConditionalExpression;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.IfStatement;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NullLiteral;
import dev.tenon.typescript.syntax.NumberLiteral;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.TaggedTemplate;
import dev.tenon.typescript.syntax.ThisExpression;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.UnaryExpression;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds tests whose outcome is plain from how they are written, which are nearly always mistakes. */
final class Conditions extends Part {
    private static final int ALWAYS = 1;
    private static final int NOT_EVER = 2;
    private static final int SOMETIMES = ALWAYS | NOT_EVER;

    Conditions(Typer typer) {
        super(typer);
    }

    void checkTruth(Expression test, Type type) {
        int truth = truthOf(test);
        if (type.is(VOID)) error(test, ExpressionError.VOID_TESTED, "a value of type 'void' cannot be tested");
        else if (truth != SOMETIMES)
            error(
                    test,
                    truth == ALWAYS ? ExpressionError.ALWAYS_TRUTHY : ExpressionError.ALWAYS_FALSY,
                    "this is always " + (truth == ALWAYS ? "truthy" : "falsy"));
    }

    private int truthOf(Expression written) {
        Expression test = Syntax.skipWrappers(written);
        return switch (test.kind()) {
            case NUMBER_LITERAL ->
                ((NumberLiteral) test).value() == 0 || ((NumberLiteral) test).value() == 1 ? SOMETIMES : ALWAYS;
            case ARRAY_LITERAL,
                    OBJECT_LITERAL,
                    ARROW_FUNCTION,
                    FUNCTION_EXPRESSION,
                    CLASS_EXPRESSION,
                    REGEX_LITERAL,
                    JSX_ELEMENT,
                    BIGINT_LITERAL -> ALWAYS;
            case STRING_LITERAL -> ((StringLiteral) test).value().isEmpty() ? NOT_EVER : ALWAYS;
            case CONDITIONAL_EXPRESSION ->
                truthOf(((ConditionalExpression) test).whenTrue())
                        | truthOf(((ConditionalExpression) test).whenFalse());
            default -> isAbsence(test) ? NOT_EVER : SOMETIMES;
        };
    }

    private boolean isAbsence(Expression value) {
        return value instanceof NullLiteral
                || typer.identifiers.isUndefined(value)
                || (value instanceof UnaryExpression unary && unary.operator() == Token.VOID);
    }

    private int absenceOf(Expression written) {
        Expression value = Syntax.skipWrappers(written);
        if (isAbsence(value) && !(value instanceof UnaryExpression)) return ALWAYS;
        if (value instanceof BinaryExpression binary) {
            if (binary.operator() == Token.COMMA
                    || binary.operator() == Token.ASSIGN
                    || binary.operator().withoutAssignment() == Token.COALESCE) return absenceOf(binary.right());
            return Syntax.isLogical(binary.operator().withoutAssignment()) ? SOMETIMES : NOT_EVER;
        }
        return switch (value.kind()) {
            case IDENTIFIER,
                    AWAIT_EXPRESSION,
                    CALL_EXPRESSION,
                    IMPORT_CALL,
                    TAGGED_TEMPLATE,
                    ELEMENT_ACCESS,
                    PROPERTY_ACCESS,
                    META_PROPERTY,
                    NEW_EXPRESSION,
                    YIELD_EXPRESSION,
                    THIS_EXPRESSION -> SOMETIMES;
            case CONDITIONAL_EXPRESSION ->
                absenceOf(((ConditionalExpression) value).whenTrue())
                        | absenceOf(((ConditionalExpression) value).whenFalse());
            default -> NOT_EVER;
        };
    }

    void checkLogical(BinaryExpression binary, Token operator, Type left) {
        if (binary.operator().isAssignment()) return;
        if (operator != Token.COALESCE) {
            checkTruth(binary.left(), left);
            if (operator == Token.AND) checkTested(binary.left(), null);
            return;
        }
        int absence = absenceOf(binary.left());
        if (absence == ALWAYS) error(binary.left(), ExpressionError.ALWAYS_NULLISH, "this is always null or undefined");
        if (absence == NOT_EVER)
            error(
                    binary.left(),
                    ExpressionError.NEVER_NULLISH,
                    "this is never null or undefined, so the right side of '??' is never used");
    }

    /** A function or promise that is tested but then not used was probably meant to be called or awaited. */
    void checkForgottenCall(Expression test, @Nullable Node body) {
        Expression rest = Nodes.skipParentheses(test);
        while (rest instanceof BinaryExpression binary && Syntax.isLogical(binary.operator())) {
            checkTested(binary.right(), body);
            if (binary.operator() == Token.AND) return;
            rest = Nodes.skipParentheses(binary.left());
        }
        checkTested(rest, body);
    }

    private void checkTested(Expression written, @Nullable Node body) {
        Expression test = Nodes.skipParentheses(written);
        if (body == null && test instanceof BinaryExpression chain && chain.operator() == Token.AND)
            test = Nodes.skipParentheses(chain.right());
        if (test instanceof BinaryExpression inner && Syntax.isLogical(inner.operator()))
            checkForgottenCall(test, body);
        boolean named = test instanceof Identifier || test instanceof PropertyAccess;
        if (!strictNulls()
                || !(named || test instanceof CallExpression || Syntax.isAccess(test))
                || (test instanceof PropertyAccess access
                        && Nodes.skipParentheses(access.expression()) instanceof AsExpression)) return;
        Type type = check(test);
        if (test instanceof PropertyAccess access
                && type instanceof LiteralType member
                && member.enumeration != null
                && type.is(LITERAL)
                && check(access.expression()).has(Traits.ENUM_OBJECT)) {
            error(
                    test,
                    ExpressionError.FIXED_OUTCOME,
                    "this is always " + (values.mayHold(type, Values.TRUTHY) ? "true" : "false"));
        }
        if (!ops.constraints.baseOrSelf(type).includes(OBJECT) || values.mayHold(type, Values.FALSY)) return;
        boolean promise = typer.promises.promised(type) != null;
        if (!promise
                && test instanceof PropertyAccess access
                && check(access.expression())
                        .every(object -> ops.structure.property(object, access.nameText()) == null)) return;
        if ((!promise && (!named || ops.structure.signatures(type, false).isEmpty()))
                || (named && isUsedAfter(test, body))) return;
        error(
                test,
                promise ? ExpressionError.PROMISE_TESTED : ExpressionError.FUNCTION_TESTED,
                promise
                        ? "a promise is always truthy; is an 'await' missing?"
                        : "a function is always truthy; was it meant to be called?");
    }

    private boolean isUsedAfter(Expression test, @Nullable Node body) {

        Node outer = Syntax.withParentheses(test);
        for (;
                outer.parent() instanceof BinaryExpression chain && Syntax.isLogical(chain.operator());
                outer = Syntax.withParentheses(chain)) {
            if (chain.left() == outer
                    && chain.operator() == Token.AND
                    && mentions(chain.right(), node -> isSameName(test, node))) return true;
        }
        Node guarded = body == null && outer.parent() instanceof IfStatement branch ? branch.thenBranch() : body;
        return guarded != null && mentions(guarded, node -> isSameName(test, node) && isSamePath(test, node));
    }

    private static boolean isSameName(Expression test, Node node) {
        return test instanceof PropertyAccess access
                ? node instanceof PropertyAccess other && other.nameText().equals(access.nameText())
                : node instanceof Identifier name && name.text().equals(((Identifier) test).text());
    }

    /** Whether two chains of names and calls start from the same variable and go through the same properties. */
    private boolean isSamePath(Node one, Node other) {
        if (one instanceof Identifier a && other instanceof Identifier b)
            return program.names.find(a, a.text(), Meaning.VALUE) == program.names.find(b, b.text(), Meaning.VALUE)
                    && !(b.parent() instanceof PropertyAccess access && access.name() == b);
        if (one instanceof PropertyAccess a && other instanceof PropertyAccess b)
            return a.nameText().equals(b.nameText()) && isSamePath(a.expression(), b.expression());
        if (one instanceof CallExpression a && other instanceof CallExpression b)
            return isSamePath(a.callee(), b.callee());
        return one instanceof ThisExpression && other instanceof ThisExpression;
    }

    private boolean mentions(Node root, Predicate<Node> wanted) {
        Deque<Node> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            types.budget().spend();
            Node node = pending.pop();
            if (wanted.test(node)) return true;
            node.forEachChild(pending::push);
        }
        return false;
    }

    /** The left side of a comma is there for its effect. {@code (0, f)()} drops the receiver on purpose. */
    void checkHasEffect(BinaryExpression comma) {
        if (program.options().allowsIdleCode()) return;
        boolean hasReceiver = Syntax.isAccess(comma.right())
                || (comma.right() instanceof Identifier name && name.text().equals("eval"));
        boolean dropsReceiver = hasReceiver
                && comma.left() instanceof NumberLiteral
                && comma.parent() instanceof ParenthesizedExpression
                && (Syntax.isCallee(comma) || comma.parent().parent() instanceof TaggedTemplate);
        if (!dropsReceiver && isIdle(comma.left()))
            error(comma.left(), ExpressionError.IDLE_OPERAND, "this has no effect, and the comma drops its value");
    }

    private static boolean isIdle(Expression written) {
        Expression value = Nodes.skipParentheses(written);
        while (value instanceof BinaryExpression binary) {
            if (binary.operator().isAssignment() || !isIdle(binary.right())) return false;
            value = Nodes.skipParentheses(binary.left());
        }
        return switch (value.kind()) {
            case IDENTIFIER,
                    STRING_LITERAL,
                    REGEX_LITERAL,
                    TEMPLATE_EXPRESSION,
                    NUMBER_LITERAL,
                    BIGINT_LITERAL,
                    BOOLEAN_LITERAL,
                    NULL_LITERAL,
                    FUNCTION_EXPRESSION,
                    CLASS_EXPRESSION,
                    ARROW_FUNCTION,
                    ARRAY_LITERAL,
                    OBJECT_LITERAL,
                    JSX_ELEMENT,
                    NON_NULL_EXPRESSION -> true;
            case CONDITIONAL_EXPRESSION ->
                isIdle(((ConditionalExpression) value).whenTrue())
                        && isIdle(((ConditionalExpression) value).whenFalse());
            case UNARY_EXPRESSION ->
                ((UnaryExpression) value).operator() != Token.VOID
                        && ((UnaryExpression) value).operator() != Token.DELETE;
            default -> false;
        };
    }
}
