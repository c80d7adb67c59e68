package dev.tenon.typescript.validate;

import dev.tenon.typescript.binding.Body;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.ArrayLiteral;
import dev.tenon.typescript.syntax.AsExpression;
import dev.tenon.typescript.syntax.BigIntLiteral;
import dev.tenon.typescript.syntax.BindingPattern;
import dev.tenon.typescript.syntax.BooleanLiteral;
import dev.tenon.typescript.syntax.ClassDeclaration;
import dev.tenon.typescript.syntax.ClassExpression;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NullLiteral;
import dev.tenon.typescript.syntax.NumberLiteral;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.ShorthandProperty;
import dev.tenon.typescript.syntax.SpreadAssignment;
import dev.tenon.typescript.syntax.SpreadElement;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.TemplateExpression;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TsCode;
import dev.tenon.typescript.syntax.UnaryExpression;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableLike;
import org.jspecify.annotations.Nullable;

/** For the option {@code isolatedDeclarations}: the type of each export must be plain from how it is written. */
final class IsolatedDeclarations {
    private final Report report;
    private final Program program;

    IsolatedDeclarations(Context context) {
        report = context.report;
        program = context.program;
    }

    void check(Node node) {
        if (node instanceof ClassDeclaration owner) {
            HeritageType superclass = owner.superclass();
            if (superclass != null && !Nodes.isEntityName(superclass.expression()))
                refuse(superclass, 9021, "a base class must be a name");
            Exports.typedMembers(owner).forEach(this::check);
        } else if (node instanceof ExportAssignment export) {
            if (!Nodes.isEntityName(export.expression())) value(export.expression(), export.expression(), 9037, false);
        } else if (node instanceof VariableLike variable && variable.type() == null) {
            int tsc = node instanceof Parameter ? 9011 : node instanceof Member ? 9012 : 9010;
            if (variable.initializer() != null && !(variable.name() instanceof BindingPattern))
                value(variable.initializer(), node instanceof Parameter ? variable.initializer() : node, tsc, false);
            else if (variable.name() instanceof BindingPattern pattern && !(node instanceof Parameter))
                pattern.forEachChild(entry -> refuse(entry, 9019, "an export cannot be part of a pattern"));
            else needsType(node, tsc);
        } else if (node instanceof FunctionLike function
                && (function.body() == null
                        || node instanceof AccessorDeclaration
                        || program.symbolOf(node).declarations().stream()
                                        .filter(FunctionLike.class::isInstance)
                                        .count()
                                < 2)) {
            function(function);
        }
    }

    private void function(FunctionLike function) {
        Node node = function.node();
        if (node instanceof AccessorDeclaration) {
            if (program.symbolOf(node).declarations().stream()
                    .noneMatch(each -> each instanceof AccessorDeclaration accessor && saysType(accessor)))
                needsType(node, 9009);
            return;
        }
        function.parameters().forEach(this::check);
        if (function.returnType() != null || node instanceof ConstructorDeclaration) return;
        int tsc = node instanceof MethodDeclaration ? 9008 : 9007;
        Expression result = onlyResult(function);
        if (result == null) needsType(node, tsc);
        else value(result, node, tsc, false);
    }

    private boolean saysType(AccessorDeclaration accessor) {
        if (!accessor.isGetter()) return accessor.parameters().stream().anyMatch(parameter -> parameter.type() != null);
        return accessor.returnType() != null || isPrimitive(onlyResult(accessor));
    }

    private @Nullable Expression onlyResult(FunctionLike function) {
        if (function.isAsync() || function.isGenerator()) return null;
        if (function.body() instanceof Expression value) return value;
        Body body = program.fileOf(function.node()).bodyOf(function.node());
        return body != null
                        && body.returns().size() == 1
                        && body.returns().get(0).parent().equals(function.body())
                ? body.returns().get(0).expression()
                : null;
    }

    /** @param blamed what needs a type if the value as a whole says none */
    private void value(Expression written, Node blamed, int tsc, boolean isConst) {
        program.budget().enter();
        Expression value = Nodes.skipParentheses(written);
        if (value instanceof AsExpression cast) {
            if (cast.type() == null) value(cast.expression(), blamed, tsc, true);
        } else if (value instanceof FunctionLike function) {
            function(function);
        } else if (value instanceof ObjectLiteral object) {
            for (Member member : object.members()) member(member, isConst);
        } else if (value instanceof ArrayLiteral array) {
            if (!isConst) refuse(array, 9017, "an array's type is evident only with 'as const'");
            else
                for (Expression element : array.elements())
                    value(element, element, element instanceof SpreadElement ? 9018 : 9013, true);
        } else if (value instanceof ClassExpression) {
            refuse(value, 9022, "a class expression's type is not evident");
        } else if (!isPrimitive(value) && !(value instanceof TemplateExpression && !isConst && !isConstant(blamed))) {
            needsType(blamed, tsc);
        }
        program.budget().leave();
    }

    private static boolean isConstant(Node declaration) {
        return declaration instanceof VariableDeclaration variable
                && variable.variableKind().isConstant();
    }

    private void member(Member member, boolean isConst) {
        if (member instanceof SpreadAssignment)
            refuse(member, 9015, "the type of an object with a spread is not evident");
        else if (member instanceof ShorthandProperty)
            refuse(member, 9016, "the type of a shorthand property is not evident");
        else if (member instanceof PropertyAssignment entry)
            value(entry.initializer(), entry.initializer(), 9013, isConst);
        else function((FunctionLike) member);
    }

    private static boolean isPrimitive(@Nullable Expression value) {
        if (value instanceof UnaryExpression signed
                && (signed.operator() == Token.MINUS || signed.operator() == Token.PLUS))
            return signed.operand() instanceof NumberLiteral || signed.operand() instanceof BigIntLiteral;
        return value instanceof StringLiteral
                || value instanceof NumberLiteral
                || value instanceof BigIntLiteral
                || value instanceof BooleanLiteral
                || value instanceof NullLiteral
                || (value instanceof Identifier name && name.text().equals("undefined"));
    }

    private void needsType(Node node, int tsc) {
        refuse(
                node,
                tsc,
                node instanceof FunctionLike
                        ? "the result of " + Report.quoted(node) + " needs a written type"
                        : (node instanceof Expression ? "this" : Report.quoted(node)) + " needs a written type");
    }

    private void refuse(Node node, int tsc, String why) {
        report.error(TsCode.INVALID_EXPORT, node, tsc, "with 'isolatedDeclarations', " + why);
    }
}
