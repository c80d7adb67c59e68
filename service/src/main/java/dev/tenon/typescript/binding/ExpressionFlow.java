package dev.tenon.typescript.binding;

import dev.tenon.types.flow.FlowNode;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.BindingPattern;
import dev.tenon.typescript.syntax.BooleanLiteral;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ConditionalExpression;
import dev.tenon.typescript.syntax.ElementAccess;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.MetaProperty;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NonNullExpression;
import dev.tenon.typescript.syntax.NumberLiteral;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.SatisfiesExpression;
import dev.tenon.typescript.syntax.ShorthandProperty;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SuperExpression;
import dev.tenon.typescript.syntax.ThisExpression;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.UnaryExpression;
import dev.tenon.typescript.syntax.VariableLike;
import org.jspecify.annotations.Nullable;

/** Builds the flow graph of conditions, assignments and calls. */
final class ExpressionFlow {
    private final Walk walk;
    private final Assignments assignments;

    ExpressionFlow(Walk walk, Assignments assignments) {
        this.walk = walk;
        this.assignments = assignments;
    }

    /** Binds an expression, and leads on to one join where it holds and to another where it does not. */
    void condition(Expression test, FlowNode<Node> yes, FlowNode<Node> no) {
        if (!Nodes.isInChain(test) && !isLogical(test)) {
            walk.bind(test);
            split(test, yes, no);
            return;
        }
        walk.enter(test);
        if (test instanceof ParenthesizedExpression wrapped) condition(wrapped.expression(), yes, no);
        else if (test instanceof UnaryExpression not) condition(not.operand(), no, yes);
        else branches(test, yes, no);
        walk.leave();
    }

    private void branches(Expression test, FlowNode<Node> yes, FlowNode<Node> no) {
        if (test instanceof BinaryExpression binary) {
            logical(binary, yes, no);
        } else {
            chain(test, no);
            split(test, yes, no);
        }
    }

    private void split(Expression test, FlowNode<Node> yes, FlowNode<Node> no) {
        FlowNode<Node> current = walk.flow().current;
        if (test instanceof BooleanLiteral literal && !isTestedForNullish(test)) {
            (literal.value() ? yes : no).addIncoming(current);
            return;
        }
        boolean narrows = mayNarrow(test);
        yes.addIncoming(narrows ? current.thenCondition(test, true) : current);
        no.addIncoming(narrows ? current.thenCondition(test, false) : current);
    }

    private static boolean isTestedForNullish(Expression test) {
        Node parent = test.parent();
        return Nodes.isInChain(parent)
                || (parent instanceof BinaryExpression binary && binary.operator() == Token.COALESCE);
    }

    private void logical(BinaryExpression binary, FlowNode<Node> yes, FlowNode<Node> no) {
        FlowNode<Node> right = FlowNode.join();
        if (binary.operator().withoutAssignment() == Token.AND) condition(binary.left(), right, no);
        else condition(binary.left(), yes, right);
        walk.flow().current = right.settled();
        if (binary.operator().isAssignment()) {
            walk.bind(binary.right());
            assign(binary.left(), true);
            split(binary, yes, no);
        } else {
            condition(binary.right(), yes, no);
        }
    }

    /** Binds an optional chain up to a link. Each {@code ?.} may leave for the join where the chain gives nothing. */
    private void chain(Expression link, FlowNode<Node> absent) {
        Expression object = objectOf(link);
        if (isQuestionDot(link)) {
            FlowNode<Node> present = FlowNode.join();
            if (Nodes.isInChain(object)) {
                condition(object, present, absent);
            } else {
                walk.bind(object);
                split(object, present, absent);
            }
            walk.flow().current = present.settled();
        } else if (Nodes.isInChain(object)) {
            walk.enter(object);
            chain(object, absent);
            walk.leave();
        } else {
            walk.bind(object);
        }
        link.forEachChild(child -> {
            if (!child.equals(object)) walk.bind(child);
        });
        if (link instanceof CallExpression call) noteArrayGrowth(call);
    }

    /** Binds a logical operator or an optional chain whose value, not whose truth, is used. */
    void joined(Expression expression) {
        Flow flow = walk.flow();
        FlowNode<Node> before = flow.current;
        int effects = flow.effects;
        FlowNode<Node> after = FlowNode.join();
        branches(expression, after, after);
        flow.current = flow.effects == effects ? before : after.settled();
    }

    void conditional(ConditionalExpression expression) {
        Flow flow = walk.flow();
        FlowNode<Node> before = flow.current;
        int effects = flow.effects;
        FlowNode<Node> yes = FlowNode.join();
        FlowNode<Node> no = FlowNode.join();
        FlowNode<Node> after = FlowNode.join();
        condition(expression.condition(), yes, no);
        flow.current = yes.settled();
        walk.bind(expression.whenTrue());
        after.addIncoming(flow.current);
        flow.current = no.settled();
        walk.bind(expression.whenFalse());
        flow.meet(after);
        if (flow.effects == effects) flow.current = before;
    }

    void binary(BinaryExpression binary) {
        Token operator = binary.operator();
        Expression left = binary.left();
        if (isLogical(operator)) {
            joined(binary);
            return;
        }
        if (operator == Token.ASSIGN) bindTarget(left);
        else walk.bind(left);
        if (operator == Token.COMMA) noteAssertion(left);
        walk.bind(binary.right());
        if (operator == Token.COMMA) noteAssertion(binary.right());
        if (!operator.isAssignment()) return;
        assign(left, operator == Token.ASSIGN);
        if (operator != Token.ASSIGN) return;
        if (left instanceof ElementAccess element && isReference(element.expression()))
            walk.flow().assign(binary);
        if ((left instanceof PropertyAccess || left instanceof ElementAccess) && objectOf(left) instanceof Identifier)
            assignments.toProperty(binary);
    }

    /** Binds what stands left of {@code =}. In a pattern, {@code a = b} gives a default and is no assignment of its own. */
    void bindTarget(Node target) {
        switch (target.kind()) {
            case ARRAY_LITERAL, OBJECT_LITERAL, SPREAD_ELEMENT, SPREAD_ASSIGNMENT -> {
                if (target instanceof ObjectLiteral object
                        && object.members().stream().anyMatch(FunctionLike.class::isInstance)) {
                    walk.bind(target);
                    return;
                }
                walk.enter(target);
                target.forEachChild(this::bindElement);
                walk.leave();
            }
            case PROPERTY_ASSIGNMENT -> {
                walk.enter(target);
                walk.bind(((PropertyAssignment) target).name());
                bindElement(((PropertyAssignment) target).initializer());
                walk.leave();
            }
            default -> walk.bind(target);
        }
    }

    private void bindElement(Node element) {
        if (element instanceof BinaryExpression defaulted && defaulted.operator() == Token.ASSIGN) {
            walk.enter(element);
            walk.bind(defaulted.right());
            bindTarget(defaulted.left());
            walk.leave();
        } else {
            bindTarget(element);
        }
    }

    /** Records that a target, or each target in a pattern, was assigned. */
    void assign(Node target, boolean plain) {
        switch (target.kind()) {
            case ARRAY_LITERAL, OBJECT_LITERAL, SPREAD_ELEMENT, SPREAD_ASSIGNMENT ->
                target.forEachChild(this::assignElement);
            case PROPERTY_ASSIGNMENT -> assignElement(((PropertyAssignment) target).initializer());
            case SHORTHAND_PROPERTY -> assign(((ShorthandProperty) target).name(), true);
            default -> {
                if (!(target instanceof Expression expression) || !isReference(expression)) return;
                walk.flow().assign(target);
                if (unwrapped(expression) instanceof Identifier name) assignments.toVariable(name, plain);
            }
        }
    }

    private void assignElement(Node element) {
        assign(
                element instanceof BinaryExpression defaulted && defaulted.operator() == Token.ASSIGN
                        ? defaulted.left()
                        : element,
                true);
    }

    void initialize(VariableLike variable) {
        if (variable.name() instanceof BindingPattern pattern) {
            pattern.forEachChild(element -> {
                if (element instanceof BindingElement part) initialize(part);
            });
        } else {
            walk.flow().assign(variable.node());
        }
    }

    /** A default value may or may not be evaluated. */
    void bindDefault(@Nullable Expression value) {
        if (value == null) return;
        Flow flow = walk.flow();
        FlowNode<Node> after = FlowNode.join();
        after.addIncoming(flow.current);
        walk.bind(value);
        flow.meet(after);
    }

    void call(CallExpression call) {
        if (Nodes.skipParentheses(call.callee()) instanceof FunctionLike) {
            // A function that is called at once runs after its arguments.
            call.typeArguments().forEach(walk::bind);
            call.arguments().forEach(walk::bind);
            walk.bind(call.callee());
            return;
        }
        call.forEachChild(walk::bind);
        if (call.callee() instanceof SuperExpression) walk.flow().call(call);
        noteArrayGrowth(call);
    }

    private void noteArrayGrowth(CallExpression call) {
        if (call.callee() instanceof PropertyAccess method
                && (method.nameText().equals("push") || method.nameText().equals("unshift"))
                && isReference(method.expression())) {
            walk.flow().assign(call);
        }
    }

    /** A call that stands alone may assert something, or never return. */
    void noteAssertion(Expression expression) {
        if (!(expression instanceof CallExpression call) || call.callee() instanceof SuperExpression) return;
        Expression root = call.callee();
        while (root instanceof PropertyAccess || root instanceof ParenthesizedExpression) root = objectOf(root);
        if (isRoot(root)) walk.flow().call(call);
    }

    static boolean mayNarrow(Expression test) {
        return switch (test.kind()) {
            case IDENTIFIER, THIS_EXPRESSION, META_PROPERTY, PROPERTY_ACCESS, ELEMENT_ACCESS, CALL_EXPRESSION -> true;
            case PARENTHESIZED_EXPRESSION, NON_NULL_EXPRESSION, SATISFIES_EXPRESSION -> mayNarrow(objectOf(test));
            case UNARY_EXPRESSION ->
                ((UnaryExpression) test).operator() == Token.NOT || ((UnaryExpression) test).operator() == Token.TYPEOF;
            case BINARY_EXPRESSION ->
                switch (((BinaryExpression) test).operator()) {
                    case ASSIGN,
                            AND_ASSIGN,
                            OR_ASSIGN,
                            COALESCE_ASSIGN,
                            EQUAL,
                            NOT_EQUAL,
                            STRICT_EQUAL,
                            STRICT_NOT_EQUAL,
                            INSTANCEOF,
                            IN,
                            COMMA -> true;
                    default -> false;
                };
            default -> false;
        };
    }

    private static boolean isLogical(Token operator) {
        Token plain = operator.withoutAssignment();
        return plain == Token.AND || plain == Token.OR || plain == Token.COALESCE;
    }

    /** Whether it is a logical operator under any parentheses and negations. */
    private static boolean isLogical(Expression test) {
        Expression inner = Nodes.skipParentheses(test);
        while (inner instanceof UnaryExpression not && not.operator() == Token.NOT)
            inner = Nodes.skipParentheses(not.operand());
        return inner instanceof BinaryExpression binary && isLogical(binary.operator());
    }

    /** Whether it names a place whose type can be narrowed. */
    private static boolean isReference(Expression expression) {
        Expression root = unwrapped(expression);
        while (root instanceof PropertyAccess || (root instanceof ElementAccess element && isFixedKey(element.index())))
            root = unwrapped(objectOf(root));
        return isRoot(root)
                || (root instanceof BinaryExpression binary
                        && (binary.operator() == Token.COMMA
                                || binary.operator().isAssignment()));
    }

    private static boolean isFixedKey(Expression key) {
        return key instanceof StringLiteral || key instanceof NumberLiteral || Nodes.isEntityName(key);
    }

    private static boolean isRoot(Expression expression) {
        return expression instanceof Identifier
                || expression instanceof ThisExpression
                || expression instanceof SuperExpression
                || expression instanceof MetaProperty;
    }

    private static Expression unwrapped(Expression expression) {
        Expression inner = expression;
        while (inner instanceof ParenthesizedExpression || inner instanceof NonNullExpression) inner = objectOf(inner);
        return inner;
    }

    private static boolean isQuestionDot(Expression link) {
        return (link instanceof PropertyAccess access && access.questionDot())
                || (link instanceof ElementAccess element && element.questionDot())
                || (link instanceof CallExpression call && call.questionDot());
    }

    /** The expression that an access, a call or a wrapper applies to. */
    private static Expression objectOf(Expression outer) {
        return switch (outer.kind()) {
            case PROPERTY_ACCESS -> ((PropertyAccess) outer).expression();
            case ELEMENT_ACCESS -> ((ElementAccess) outer).expression();
            case CALL_EXPRESSION -> ((CallExpression) outer).callee();
            case NON_NULL_EXPRESSION -> ((NonNullExpression) outer).expression();
            case SATISFIES_EXPRESSION -> ((SatisfiesExpression) outer).expression();
            default -> ((ParenthesizedExpression) outer).expression();
        };
    }
}
