package dev.tenon.typescript.check;

import dev.tenon.typescript.binding.Body;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.ArrayLiteral;
import dev.tenon.typescript.syntax.ArrayPattern;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.BindingPattern;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NullLiteral;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.ReturnStatement;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.UnaryExpression;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Without strict null checks, a bare {@code null}, {@code undefined} or empty array says nothing of a type, which is then {@code any}. */
final class LooseNulls extends Part {
    LooseNulls(Typer typer) {
        super(typer);
    }

    /** Whether 'noImplicitAny' refuses a type that is taken from this value alone. */
    boolean saysNothing(@Nullable Expression value) {
        return !strictNulls() && program.has(Flag.NO_IMPLICIT_ANY) && isBare(value);
    }

    private boolean isBare(@Nullable Expression written) {
        if (written == null) return true;
        Expression value = Nodes.skipParentheses(written);
        if (value instanceof ArrayLiteral array)
            return array.elements().stream().allMatch(this::isBare);
        return value instanceof NullLiteral
                || typer.identifiers.isUndefined(value)
                || (value instanceof UnaryExpression unary && unary.operator() == Token.VOID);
    }

    void check(VariableLike variable) {
        Expression value = variable.initializer();
        if (variable instanceof BindingElement element) value = sourceOf(element);
        if (value == null || variable.name() instanceof BindingPattern) return;
        if (saysNothing(value)) typer.variables.reportImplicitAny(variable);
        else checkProperties(value);
    }

    /** What an entry takes from a literal that stands beside its pattern, or else its default. */
    private @Nullable Expression sourceOf(BindingElement element) {
        VariableLike owner = (VariableLike) element.parent().parent();
        if (owner.type() != null
                || owner instanceof BindingElement
                || (owner instanceof Parameter parameter && typer.variables.expectedOf(parameter) != null)) return null;
        Expression whole = owner.initializer();
        if (whole instanceof ArrayLiteral array && element.parent() instanceof ArrayPattern pattern) {
            int position = pattern.elements().indexOf(element);
            return position < array.elements().size() ? array.elements().get(position) : element.initializer();
        }
        if (!(whole instanceof ObjectLiteral object))
            return whole == null && owner instanceof Parameter ? element.initializer() : null;
        for (Member member : object.members())
            if (member instanceof PropertyAssignment entry
                    && Objects.equals(Nodes.nameText(entry.name()), typer.patterns.nameOf(element)))
                return entry.initializer();
        return null;
    }

    private void checkProperties(Expression value) {
        if (!(value instanceof ObjectLiteral object) || strictNulls()) return;
        for (Member member : object.members()) {
            if (!(member instanceof PropertyAssignment entry)) continue;
            if (saysNothing(entry.initializer()))
                error(
                        member,
                        TypeError.UNTYPED_LITERAL_PROPERTY,
                        "nothing says what type '" + entry.name().span().text() + "' has, so it must be written");
            else checkProperties(entry.initializer());
        }
    }

    void check(FunctionLike function, Body body) {
        if (strictNulls() || !program.has(Flag.NO_IMPLICIT_ANY)) return;
        List<@Nullable Expression> given = new ArrayList<>();
        if (function.isGenerator()) body.yields().forEach(each -> given.add(each.expression()));
        else if (function.body() instanceof Expression value) given.add(value);
        else
            body.returns().stream()
                    .map(ReturnStatement::expression)
                    .filter(Objects::nonNull)
                    .forEach(given::add);
        if (given.isEmpty() || !given.stream().allMatch(this::isBare)) return;
        if (Syntax.isFunctionValue(function.node()) && typer.functions.expectedSignature(function) != null) return;
        TsError problem = function.name() == null
                ? function.isGenerator() ? TypeError.UNTYPED_NAMELESS_GENERATOR : TypeError.UNTYPED_NAMELESS_RESULT
                : function.isGenerator() ? TypeError.UNTYPED_GENERATOR : TypeError.UNTYPED_RESULT;
        error(
                Nodes.nameOrSelf(function.node()),
                problem,
                "nothing says what type this function gives, so it must be written");
    }
}
