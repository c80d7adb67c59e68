package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Edit;
import dev.tenon.diagnostic.Fix;
import dev.tenon.source.Span;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.ArrayLiteral;
import dev.tenon.typescript.syntax.ArrowFunction;
import dev.tenon.typescript.syntax.AsExpression;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.ElementAccess;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.FunctionExpression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportCall;
import dev.tenon.typescript.syntax.JsxProps;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.MetaProperty;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NonNullExpression;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.OmittedExpression;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.SatisfiesExpression;
import dev.tenon.typescript.syntax.ShorthandProperty;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.SpreadAssignment;
import dev.tenon.typescript.syntax.SpreadElement;
import dev.tenon.typescript.syntax.StaticBlock;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.UnaryExpression;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules on expressions that need no types. */
final class ExpressionGrammar {
    private static final int VALUE = 1;
    private static final int METHOD = 2;
    private static final int GETTER = 4;
    private static final int SETTER = 8;

    private record Seen(Member first, int roles) {}

    private final Report report;

    ExpressionGrammar(Report report) {
        this.report = report;
    }

    void check(BinaryExpression binary) {
        Token operator = binary.operator();
        if (operator == Token.ASSIGN)
            target(binary.left(), ExpressionError.UNASSIGNABLE_TARGET, ExpressionError.CHAIN_ASSIGNED);
        else if (operator.isAssignment())
            reference(binary.left(), ExpressionError.UNASSIGNABLE_TARGET, ExpressionError.CHAIN_ASSIGNED);
        if (operator != Token.COALESCE && operator != Token.OR) return;
        for (Expression side : List.of(binary.left(), binary.right())) {
            if (!(side instanceof BinaryExpression inner) || inner.operator() == operator) continue;
            if (inner.operator() == Token.COALESCE
                    || (operator == Token.COALESCE && (inner.operator() == Token.OR || inner.operator() == Token.AND)))
                report.add(Report.of(
                                side,
                                ExpressionError.COALESCE_MIXED,
                                "'" + inner.operator().text() + "' beside '" + operator.text() + "' needs parentheses")
                        .withFix(new Fix(
                                "Add parentheses",
                                List.of(
                                        new Edit(side.tree().file().span(side.start(), side.start()), "("),
                                        new Edit(side.tree().file().span(side.end(), side.end()), ")")))));
        }
    }

    /** What is assigned to, which may be a pattern. The errors are those for a bad target and for an optional chain. */
    void target(Expression target, TsError invalid, TsError optional) {
        if (target instanceof ArrayLiteral array) {
            for (Expression element : array.elements()) {
                if (element instanceof SpreadElement rest) {
                    requireLast(rest, array.elements());
                    if (rest.expression() instanceof BinaryExpression)
                        report.error(
                                rest,
                                ExpressionError.REST_WITH_DEFAULT,
                                "a rest is always there, so a default would never be used");
                    else target(rest.expression(), ExpressionError.UNASSIGNABLE_TARGET, ExpressionError.CHAIN_ASSIGNED);
                } else if (!(element instanceof OmittedExpression)) {
                    element(element);
                }
            }
        } else if (target instanceof ObjectLiteral object) {
            for (Member member : object.members()) {
                if (member instanceof PropertyAssignment property) {
                    element(property.initializer());
                } else if (member instanceof SpreadAssignment rest) {
                    requireLast(rest, object.members());
                    reference(rest.expression(), ExpressionError.UNASSIGNABLE_REST, ExpressionError.CHAIN_AS_REST);
                } else if (member instanceof FunctionLike) {
                    report.error(
                            member, ExpressionError.METHOD_IN_PATTERN, "a pattern cannot hold a method or accessor");
                }
            }
        } else {
            reference(target, invalid, optional);
        }
    }

    private void element(Expression element) {
        if (!(element instanceof BinaryExpression withDefault && withDefault.operator() == Token.ASSIGN))
            target(element, ExpressionError.UNASSIGNABLE_TARGET, ExpressionError.CHAIN_ASSIGNED);
    }

    private void requireLast(Node rest, List<? extends Node> siblings) {
        if (!siblings.get(siblings.size() - 1).equals(rest))
            report.error(rest, ExpressionError.REST_NOT_LAST, "a rest element must come last");
        else if (Report.tokenAfter(rest).text().equals(","))
            report.error(
                    Report.tokenAfter(rest), ExpressionError.COMMA_AFTER_REST, "a comma cannot follow a rest element");
    }

    void reference(Expression target, TsError invalid, TsError optional) {
        Expression bare = withoutAssertions(target);
        if (!(bare instanceof Identifier || bare instanceof PropertyAccess || bare instanceof ElementAccess))
            report.error(target, invalid, "only a variable or a property can be assigned");
        else if (Nodes.isInChain(bare)) report.error(target, optional, "an optional chain cannot be assigned");
        else if (target instanceof Identifier name && NameGrammar.isStrictName(name.text()))
            report.error(name, NameError.STRICT_NAME, "'" + name.text() + "' cannot be assigned in strict mode");
    }

    static Expression withoutAssertions(Expression expression) {
        Expression bare = expression;
        while (true) {
            if (bare instanceof ParenthesizedExpression wrapped) bare = wrapped.expression();
            else if (bare instanceof AsExpression cast) bare = cast.expression();
            else if (bare instanceof SatisfiesExpression test) bare = test.expression();
            else if (bare instanceof NonNullExpression asserted) bare = asserted.expression();
            else return bare;
        }
    }

    void check(UnaryExpression unary) {
        if (unary.operator() != Token.DELETE) return;
        Expression operand = Nodes.skipParentheses(unary.operand());
        if (!(operand instanceof PropertyAccess || operand instanceof ElementAccess))
            report.error(operand, ExpressionError.NON_PROPERTY_DELETED, "only a property can be deleted");
        else if (operand instanceof PropertyAccess access && access.name() instanceof PrivateName)
            report.error(operand, ExpressionError.PRIVATE_NAME_DELETED, "a '#' member cannot be deleted");
    }

    /** Whether an array or object literal is, or is part of, what an assignment or a loop assigns to. */
    private static boolean isPattern(Node literal) {
        Node parent = literal.parent();
        return switch (parent.kind()) {
            case BINARY_EXPRESSION ->
                ((BinaryExpression) parent).operator() == Token.ASSIGN
                        && ((BinaryExpression) parent).left().equals(literal);
            case FOR_IN_STATEMENT, FOR_OF_STATEMENT -> VariableGrammar.isLoopVariable(literal);
            case ARRAY_LITERAL, OBJECT_LITERAL, SPREAD_ELEMENT, SPREAD_ASSIGNMENT, PROPERTY_ASSIGNMENT ->
                isPattern(parent);
            default -> false;
        };
    }

    void check(ObjectLiteral object) {
        List<Member> members = object.members();
        Map<String, Seen> seen = members.size() > 1 ? new HashMap<>() : null;
        for (Member member : members) {
            if (member instanceof ShorthandProperty shorthand
                    && shorthand.defaultValue() != null
                    && !isPattern(object)) {
                Span equals = Report.tokenAfter(shorthand.name());
                report.add(
                        Report.of(equals, ExpressionError.EQUALS_IN_LITERAL, "a property's value follows ':', not '='")
                                .withFix(Fix.changeTo(equals, ":")));
            }
            String name = seen != null && member instanceof Named named ? Nodes.nameText(named.name()) : null;
            if (seen == null || name == null) continue;
            int role = member instanceof AccessorDeclaration accessor
                    ? accessor.isGetter() ? GETTER : SETTER
                    : member instanceof MethodDeclaration ? METHOD : VALUE;
            Seen earlier = seen.putIfAbsent(name, new Seen(member, role));
            if (earlier == null) continue;
            int both = earlier.roles | role;
            seen.put(name, new Seen(earlier.first, both));
            if ((both == (GETTER | SETTER) && earlier.roles != both) || isPattern(object)) continue;
            TsError problem = both == VALUE
                    ? NameError.DUPLICATE_LITERAL_PROPERTY
                    : both == (VALUE | METHOD) ? NameError.PROPERTY_BESIDE_METHOD : NameError.DUPLICATE_MEMBER;
            report.add(Report.of(member, problem, "this object already has the member " + Report.quoted(member))
                    .withRelated(Report.place(earlier.first), "it is first given here"));
            if (both >= GETTER)
                report.error(
                        earlier.first, NameError.DUPLICATE_MEMBER, "this object has another " + Report.quoted(member));
        }
    }

    void check(JsxProps props) {
        Set<String> seen = new HashSet<>();
        for (Member member : props.attributes()) {
            if (member instanceof Named named && !seen.add(Nodes.nameText(named.name())))
                report.error(
                        member,
                        NameError.DUPLICATE_ATTRIBUTE,
                        "this element already has the attribute " + Report.quoted(member));
        }
    }

    void check(ImportCall call) {
        if (call.arguments().isEmpty() || call.arguments().size() > 2)
            report.error(
                    call, ExpressionError.IMPORT_ARGUMENT_COUNT, "'import' takes a module's name, and perhaps options");
        for (Expression argument : call.arguments())
            if (argument instanceof SpreadElement)
                report.error(
                        argument, ExpressionError.IMPORT_ARGUMENT_SPREAD, "the arguments of 'import' cannot be spread");
    }

    void check(MetaProperty meta) {
        String wanted = meta.keyword() == Token.NEW ? "target" : "meta";
        if (!meta.name().text().equals(wanted))
            report.add(Report.of(
                            meta.name(),
                            ExpressionError.UNKNOWN_META_PROPERTY,
                            "'" + meta.keyword().text() + "' has no " + Report.quoted(meta.name()))
                    .suggesting(wanted));
        if (meta.keyword() != Token.NEW) return;
        Node owner = meta.parent();
        while (!(owner instanceof SourceFileNode
                        || owner instanceof PropertyDeclaration
                        || owner instanceof StaticBlock)
                && (!(owner instanceof FunctionLike) || owner instanceof ArrowFunction)) owner = owner.parent();
        if (!(owner instanceof FunctionDeclaration
                || owner instanceof FunctionExpression
                || owner instanceof ConstructorDeclaration))
            report.error(
                    meta,
                    ExpressionError.MISPLACED_NEW_TARGET,
                    "'new.target' can stand only in a function or a constructor");
    }

    void check(PrivateName name, boolean inClass) {
        Node parent = name.parent();
        if (parent instanceof Named && Nodes.nameOrSelf(parent).equals(name)) return;
        if (parent instanceof BindingElement)
            report.error(name, NameError.PRIVATE_NAME_IN_PATTERN, "a pattern cannot take a '#' member");
        else if (parent instanceof PropertyAccess access && access.name().equals(name)) return;
        else if (!inClass)
            report.error(name, NameError.PRIVATE_NAME_OUTSIDE_CLASS, "a '#' name can stand only inside a class");
        else if (!(parent instanceof BinaryExpression test
                && test.operator() == Token.IN
                && test.left().equals(name)))
            report.error(name, NameError.BARE_PRIVATE_NAME, "a '#' name stands only after a dot or before 'in'");
    }
}
