package dev.tenon.typescript.check;

import dev.tenon.types.explain.Situation;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.ArrayLiteral;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.ForOfStatement;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.OmittedExpression;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.ShorthandProperty;
import dev.tenon.typescript.syntax.SpreadAssignment;
import dev.tenon.typescript.syntax.SpreadElement;
import dev.tenon.typescript.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Assignments, plain, compound and destructuring. */
final class Assignments extends Part {
    Assignments(Typer typer) {
        super(typer);
    }

    Type check(BinaryExpression assignment, int mode) {
        Expression target = assignment.left();
        Token operator = assignment.operator().withoutAssignment();
        if (assignment.operator() == Token.ASSIGN && isPattern(target)) {
            Type source = typer.expressions.check(assignment.right(), mode);
            toTarget(target, source);
            return source;
        }
        if (typer.assigned.replacesWhole(assignment)) return check(assignment.right());
        Type place = check(target);
        Type value = check(assignment.right());
        if (assignment.operator() == Token.ASSIGN || Syntax.isLogical(operator)) {
            typer.require(assignment.right(), value, place, target.span(), Situation.assignment());
            return assignment.operator() == Token.ASSIGN
                    ? value
                    : typer.operations.apply(assignment, operator, place, value);
        }
        Type result = typer.operations.apply(assignment, operator, place, value);
        // An operand that was refused has been reported already.
        if (operator == Token.PLUS
                || relation.isAssignable(values.nonNullable(place), ops.union(types.number, types.bigint))) {
            typer.checkAssignable(
                    result,
                    typer.accesses.takenBy(target, place),
                    target,
                    Situation.assignment(),
                    TypeError.NOT_ASSIGNABLE);
        }
        return result;
    }

    private static boolean isPattern(Expression target) {
        return target instanceof ObjectLiteral || target instanceof ArrayLiteral;
    }

    void toTarget(Expression target, Type source) {
        types.budget().enter();
        if (target instanceof BinaryExpression defaulted && defaulted.operator() == Token.ASSIGN) {
            check(defaulted);
            toTarget(defaulted.left(), typer.nullability.withoutUndefined(source));
        } else if (target instanceof ObjectLiteral pattern) {
            toObject(pattern, source);
        } else if (target instanceof ArrayLiteral pattern) {
            for (int i = 0; i < pattern.elements().size(); i++) {
                Expression element = pattern.elements().get(i);
                if (!(element instanceof OmittedExpression))
                    toTarget(
                            element instanceof SpreadElement rest ? rest.expression() : element,
                            ofElement(pattern, i, source));
            }
        } else {
            typer.checkAssignable(source, check(target), target, Situation.assignment(), TypeError.NOT_ASSIGNABLE);
        }
        types.budget().leave();
    }

    private void toObject(ObjectLiteral pattern, Type source) {
        if (pattern.members().isEmpty()) typer.nullability.require(source, pattern);
        for (Member member : pattern.members()) {
            Type part = ofMember(member, source);
            if (member instanceof SpreadAssignment rest) toTarget(rest.expression(), part);
            else if (member instanceof PropertyAssignment entry) toTarget(entry.initializer(), part);
            else if (member instanceof ShorthandProperty entry) {
                if (entry.defaultValue() != null)
                    typer.require(
                            entry.defaultValue(),
                            check(entry.defaultValue()),
                            check(entry.name()),
                            entry.name().span(),
                            Situation.assignment());
                toTarget(entry.name(), entry.defaultValue() == null ? part : typer.nullability.withoutUndefined(part));
            }
        }
    }

    private Type ofMember(Member member, Type source) {
        if (member instanceof SpreadAssignment) {
            List<Node> taken = new ArrayList<>();
            for (Member other : ((ObjectLiteral) member.parent()).members())
                if (other instanceof Named named) taken.add(named.name());
            return typer.patterns.rest(source, taken, member);
        }
        boolean hasDefault = member instanceof ShorthandProperty shorthand
                ? shorthand.defaultValue() != null
                : member instanceof PropertyAssignment entry && entry.initializer() instanceof BinaryExpression;
        return typer.patterns.property(source, Nodes.nameOrSelf(member), hasDefault, member);
    }

    private Type ofElement(ArrayLiteral pattern, int position, Type source) {
        Expression element = pattern.elements().get(position);
        return typer.patterns.element(
                source,
                position,
                element instanceof SpreadElement,
                element instanceof BinaryExpression,
                pattern,
                element);
    }

    /** The type of the value that a target receives, in an assignment, a loop or a pattern. */
    Type assignedTo(Node target) {
        Node parent = target.parent();
        return switch (parent.kind()) {
            case FOR_IN_STATEMENT -> types.string;
            case FOR_OF_STATEMENT -> typer.variables.elementOf((ForOfStatement) parent);
            case UNARY_EXPRESSION -> types.undefined;
            case BINARY_EXPRESSION -> {
                BinaryExpression assignment = (BinaryExpression) parent;
                boolean isDefault = assignment.operator() == Token.ASSIGN && Syntax.writerOf(assignment) != null;
                yield isDefault
                        ? withDefault(assignedTo(assignment), assignment.right())
                        : typer.expressions.quick(assignment.right());
            }
            case ARRAY_LITERAL ->
                ofElement(
                        (ArrayLiteral) parent,
                        ((ArrayLiteral) parent).elements().indexOf(target),
                        assignedTo(parent));
            case SPREAD_ELEMENT, PARENTHESIZED_EXPRESSION, NON_NULL_EXPRESSION -> assignedTo(parent);
            case SPREAD_ASSIGNMENT, PROPERTY_ASSIGNMENT -> ofMember((Member) parent, assignedTo(parent.parent()));
            case SHORTHAND_PROPERTY ->
                withDefault(
                        ofMember((Member) parent, assignedTo(parent.parent())),
                        ((ShorthandProperty) parent).defaultValue());
            default -> types.error;
        };
    }

    Type withDefault(Type type, @Nullable Expression fallback) {
        return fallback == null
                ? type
                : ops.union(typer.nullability.withoutUndefined(type), typer.expressions.quick(fallback));
    }
}
