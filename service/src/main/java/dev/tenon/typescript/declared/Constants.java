package dev.tenon.typescript.declared;

import dev.tenon.types.model.Numerals;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.ElementAccess;
import dev.tenon.typescript.syntax.EnumMember;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NumberLiteral;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.TemplateExpression;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.UnaryExpression;
import dev.tenon.typescript.syntax.VariableDeclaration;
import org.jspecify.annotations.Nullable;

/** Evaluates the expressions that an enum member can have as a constant value. A value is a String or a Double. */
final class Constants {
    private static final double TWO_TO_THE_32 = 4294967296.0;

    private final Program program;
    private final Enums enums;

    Constants(Program program, Enums enums) {
        this.program = program;
        this.enums = enums;
    }

    /** @param user the member, variable or expression that needs the value, which must come after what it uses */
    @Nullable
    Object evaluate(Expression written, Node user) {
        program.budget().enter();
        Expression expression = Nodes.skipParentheses(written);
        Object value = switch (expression.kind()) {
            case STRING_LITERAL -> ((StringLiteral) expression).value();
            case NUMBER_LITERAL -> ((NumberLiteral) expression).value();
            case UNARY_EXPRESSION -> unary((UnaryExpression) expression, user);
            case BINARY_EXPRESSION -> binary((BinaryExpression) expression, user);
            case TEMPLATE_EXPRESSION -> template((TemplateExpression) expression, user);
            case IDENTIFIER, PROPERTY_ACCESS, ELEMENT_ACCESS -> named(expression, user);
            default -> null;
        };
        if (value instanceof String text) program.budget().spend(text.length() / 8);
        program.budget().leave();
        return value;
    }

    private @Nullable Object unary(UnaryExpression expression, Node user) {
        if (!(evaluate(expression.operand(), user) instanceof Double operand)) return null;
        return switch (expression.operator()) {
            case PLUS -> operand;
            case MINUS -> (Object) (-operand);
            case TILDE -> (Object) (double) ~toInt(operand);
            default -> null;
        };
    }

    private @Nullable Object binary(BinaryExpression expression, Node user) {
        Object left = evaluate(expression.left(), user);
        Object right = evaluate(expression.right(), user);
        if (left instanceof Double a && right instanceof Double b) return arithmetic(expression.operator(), a, b);
        return left != null && right != null && expression.operator() == Token.PLUS
                ? join(text(left), text(right))
                : null;
    }

    private String join(String left, String right) {
        program.budget().retain(Math.max(0, right.length() - 16));
        return left + right;
    }

    private static @Nullable Double arithmetic(Token operator, double a, double b) {
        return switch (operator) {
            case PLUS -> Double.valueOf(a + b);
            case MINUS -> Double.valueOf(a - b);
            case STAR -> Double.valueOf(a * b);
            case SLASH -> Double.valueOf(a / b);
            case PERCENT -> Double.valueOf(a % b);
            case POWER -> Double.valueOf(Math.pow(a, b));
            case BAR -> Double.valueOf(toInt(a) | toInt(b));
            case AMPERSAND -> Double.valueOf(toInt(a) & toInt(b));
            case CARET -> Double.valueOf(toInt(a) ^ toInt(b));
            case SHIFT_LEFT -> Double.valueOf(toInt(a) << toInt(b));
            case SHIFT_RIGHT -> Double.valueOf(toInt(a) >> toInt(b));
            case SHIFT_RIGHT_UNSIGNED -> Double.valueOf((double) Integer.toUnsignedLong(toInt(a) >>> toInt(b)));
            default -> null;
        };
    }

    private static int toInt(double value) {
        return (int) (long) (value % TWO_TO_THE_32);
    }

    private static String text(Object value) {
        return value instanceof Double number ? Numerals.format(number) : value.toString();
    }

    private @Nullable Object template(TemplateExpression template, Node user) {
        StringBuilder text = new StringBuilder(template.texts().get(0));
        for (int i = 0; i < template.expressions().size(); i++) {
            Object part = evaluate(template.expressions().get(i), user);
            if (part == null) return null;
            text.append(join("", text(part))).append(template.texts().get(i + 1));
        }
        return text.toString();
    }

    private @Nullable Object named(Expression name, Node user) {
        Symbol symbol = symbolOf(name);
        Node declaration = symbol == null ? null : symbol.valueDeclaration();
        if (symbol == null || declaration == null) return null;
        if (program.isInLibrary(declaration) && name instanceof Identifier global) {
            return global.text().equals("NaN")
                    ? (Object) Double.NaN
                    : global.text().equals("Infinity") ? (Object) Double.POSITIVE_INFINITY : null;
        }
        boolean earlier = !declaration.tree().equals(user.tree()) || declaration.end() <= user.start();
        if (declaration instanceof EnumMember member) {
            if (earlier || !(user instanceof EnumMember) || (user.isAmbient() && !declaration.equals(user)))
                return enums.value(member);
            program.error(
                    name,
                    declaration.equals(user) ? NameError.ENUM_MEMBER_USES_ITSELF : NameError.ENUM_MEMBER_USED_EARLY,
                    "'" + symbol.name() + "' has no value yet at this point");
            return declaration.equals(user) ? null : (Object) 0.0;
        }
        if (earlier
                && declaration instanceof VariableDeclaration variable
                && variable.variableKind().isConstant()
                && variable.type() == null
                && variable.initializer() != null) {
            return evaluate(variable.initializer(), variable);
        }
        return null;
    }

    private @Nullable Symbol symbolOf(Expression name) {
        if (!(name instanceof ElementAccess access))
            return Nodes.isEntityName(name) ? program.names.findEntity(name, Meaning.VALUE) : null;
        Symbol owner = Nodes.isEntityName(access.expression())
                ? program.names.findEntity(access.expression(), Meaning.VALUE)
                : null;
        return owner != null && owner.has(Meaning.ENUM) && access.index() instanceof StringLiteral key
                ? owner.exports().get(key.value())
                : null;
    }
}
