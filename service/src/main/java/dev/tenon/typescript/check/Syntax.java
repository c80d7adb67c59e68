package dev.tenon.typescript.check;

import dev.tenon.typescript.syntax.ArrayLiteral;
import dev.tenon.typescript.syntax.ArrowFunction;
import dev.tenon.typescript.syntax.AsExpression;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ElementAccess;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.ForInStatement;
import dev.tenon.typescript.syntax.ForOfStatement;
import dev.tenon.typescript.syntax.FunctionExpression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.NewExpression;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NonNullExpression;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.SatisfiesExpression;
import dev.tenon.typescript.syntax.ShorthandProperty;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeQueryNode;
import dev.tenon.typescript.syntax.UnaryExpression;
import dev.tenon.typescript.syntax.UpdateExpression;
import dev.tenon.typescript.syntax.VariableDeclaration;
import org.jspecify.annotations.Nullable;

/** Questions about where an expression stands. */
final class Syntax {
    /** How an expression is written to. */
    enum Write {
        NONE,
        /** Set outright, by {@code =} or a logical assignment. */
        PLAIN,
        /** Read and then set, by {@code +=} or {@code ++}. */
        COMPOUND
    }

    private static final int LONGEST_QUOTE = 40;

    private Syntax() {}

    static Write writeTo(Node node) {
        Node writer = writerOf(node);
        if (writer instanceof BinaryExpression binary) {
            return binary.operator() == Token.ASSIGN
                            || isLogical(binary.operator().withoutAssignment())
                    ? Write.PLAIN
                    : Write.COMPOUND;
        }
        return writer == null ? Write.NONE : writer instanceof UpdateExpression ? Write.COMPOUND : Write.PLAIN;
    }

    /** The assignment, update or loop that writes to a node, itself or through a pattern; or null. */
    static @Nullable Node writerOf(Node target) {
        Node node = target;
        while (true) {
            Node parent = node.parent();
            switch (parent.kind()) {
                case BINARY_EXPRESSION -> {
                    BinaryExpression binary = (BinaryExpression) parent;
                    return binary.operator().isAssignment() && binary.left() == node ? binary : null;
                }
                case UPDATE_EXPRESSION -> {
                    return parent;
                }
                case FOR_IN_STATEMENT, FOR_OF_STATEMENT -> {
                    return (parent instanceof ForInStatement in
                                            ? in.initializer()
                                            : ((ForOfStatement) parent).initializer())
                                    == node
                            ? parent
                            : null;
                }
                case PARENTHESIZED_EXPRESSION, ARRAY_LITERAL, SPREAD_ELEMENT, NON_NULL_EXPRESSION -> node = parent;
                case SPREAD_ASSIGNMENT -> node = parent.parent();
                case SHORTHAND_PROPERTY, PROPERTY_ASSIGNMENT -> {
                    if ((((Named) parent).name() == node) != (parent instanceof ShorthandProperty)) return null;
                    node = parent.parent();
                }
                default -> {
                    return null;
                }
            }
        }
    }

    /** Whether it is the target of {@code x = x + 1} and the like, which widens a literal as {@code +=} does. */
    static boolean isRecomputed(Node target) {
        return writerOf(target) instanceof BinaryExpression assignment
                && assignment.operator() == Token.ASSIGN
                && Nodes.skipParentheses(assignment.right()) instanceof BinaryExpression value
                && switch (value.operator()) {
                    case PLUS, MINUS, STAR, SLASH, PERCENT, POWER, SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED ->
                        true;
                    default -> false;
                };
    }

    static boolean isLogical(Token operator) {
        return operator == Token.AND || operator == Token.OR || operator == Token.COALESCE;
    }

    static boolean isAccess(Node node) {
        return node instanceof PropertyAccess || node instanceof ElementAccess;
    }

    /** What an access, a call or a {@code !} applies to; null for any other node. */
    static @Nullable Expression objectOf(Node node) {
        if (node instanceof PropertyAccess access) return access.expression();
        if (node instanceof ElementAccess access) return access.expression();
        if (node instanceof NonNullExpression assertion) return assertion.expression();
        return node instanceof CallExpression call ? call.callee() : null;
    }

    static boolean hasQuestionDot(Node link) {
        return (link instanceof PropertyAccess access && access.questionDot())
                || (link instanceof ElementAccess element && element.questionDot())
                || (link instanceof CallExpression call && call.questionDot());
    }

    /** The outermost of the parentheses around a node, or the node. */
    static Node withParentheses(Node node) {
        Node outer = node;
        while (outer.parent() instanceof ParenthesizedExpression) outer = outer.parent();
        return outer;
    }

    /** Skips parentheses, casts, {@code satisfies} and {@code !}. */
    static Expression skipWrappers(Expression expression) {
        Expression inner = Nodes.skipParentheses(expression);
        if (inner instanceof AsExpression cast) return skipWrappers(cast.expression());
        if (inner instanceof SatisfiesExpression test) return skipWrappers(test.expression());
        return inner instanceof NonNullExpression assertion ? skipWrappers(assertion.expression()) : inner;
    }

    /** The call that runs a function expression on the spot, or null. */
    static @Nullable CallExpression immediateCall(Node function) {
        if (!(function instanceof FunctionExpression || function instanceof ArrowFunction)) return null;
        Node callee = withParentheses(function);
        return callee.parent() instanceof CallExpression call && call.callee() == callee ? call : null;
    }

    static boolean isCallee(Node node) {
        Node outer = withParentheses(node);
        return (outer.parent() instanceof CallExpression call && call.callee() == outer)
                || (outer.parent() instanceof NewExpression made && made.callee() == outer);
    }

    static boolean isDeleted(Node node) {
        return withParentheses(node).parent() instanceof UnaryExpression unary && unary.operator() == Token.DELETE;
    }

    /** Whether it is a function expression, an arrow function or a method of an object literal. */
    static boolean isFunctionValue(Node node) {
        return node instanceof FunctionExpression
                || node instanceof ArrowFunction
                || (node instanceof MethodDeclaration && node.parent() instanceof ObjectLiteral);
    }

    static @Nullable FunctionLike functionAround(Node node) {
        return Nodes.enclosing(node, FunctionLike.class);
    }

    static boolean isInTypeQuery(Node name) {
        Node outer = name.parent();
        while (outer instanceof QualifiedName) outer = outer.parent();
        return outer instanceof TypeQueryNode;
    }

    static boolean contains(Node outer, Node inner) {
        return outer.tree() == inner.tree() && outer.start() <= inner.start() && inner.end() <= outer.end();
    }

    static boolean isEmptyArray(@Nullable Expression expression) {
        return expression != null
                && Nodes.skipParentheses(expression) instanceof ArrayLiteral array
                && array.elements().isEmpty();
    }

    /** The for-in or for-of loop that declares a variable, or null. */
    static @Nullable Statement loopDeclaring(Node declaration) {
        Node holder = declaration instanceof VariableDeclaration
                ? declaration.parent().parentOrNull()
                : null;
        if (holder instanceof ForInStatement in && in.initializer() == declaration.parent()) return in;
        return holder instanceof ForOfStatement of && of.initializer() == declaration.parent() ? of : null;
    }

    /** A short name for an expression in a message: its text in quotes, or "this value". */
    static String describe(Node node) {
        boolean quotable = node instanceof Identifier || node instanceof QualifiedName || objectOf(node) != null;
        if (!quotable || node.end() - node.start() > LONGEST_QUOTE) return "this value";
        String text = node.span().text();
        return text.lines().count() == 1 ? "'" + text + "'" : "this value";
    }
}
