package dev.tenon.typescript.validate;

import dev.tenon.typescript.binding.Body;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.TsError;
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
                refuse(superclass, ModuleError.EXPORTED_BASE_NOT_NAME, "a base class must be a name");
            Exports.typedMembers(owner).forEach(this::check);
        } else if (node instanceof ExportAssignment export) {
            if (!Nodes.isEntityName(export.expression()))
                value(export.expression(), export.expression(), ModuleError.UNTYPED_DEFAULT_EXPORT, false);
        } else if (node instanceof VariableLike variable && variable.type() == null) {
            TsError problem = node instanceof Parameter
                    ? ModuleError.UNTYPED_EXPORTED_PARAMETER
                    : node instanceof Member
                            ? ModuleError.UNTYPED_EXPORTED_PROPERTY
                            : ModuleError.UNTYPED_EXPORTED_VARIABLE;
            if (variable.initializer() != null && !(variable.name() instanceof BindingPattern))
                value(
                        variable.initializer(),
                        node instanceof Parameter ? variable.initializer() : node,
                        problem,
                        false);
            else if (variable.name() instanceof BindingPattern pattern && !(node instanceof Parameter))
                pattern.forEachChild(
                        entry -> refuse(entry, ModuleError.EXPORTED_PATTERN, "an export cannot be part of a pattern"));
            else needsType(node, problem);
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
                needsType(node, ModuleError.UNTYPED_EXPORTED_ACCESSOR);
            return;
        }
        function.parameters().forEach(this::check);
        if (function.returnType() != null || node instanceof ConstructorDeclaration) return;
        TsError problem = node instanceof MethodDeclaration
                ? ModuleError.UNTYPED_EXPORTED_METHOD
                : ModuleError.UNTYPED_EXPORTED_FUNCTION;
        Expression result = onlyResult(function);
        if (result == null) needsType(node, problem);
        else value(result, node, problem, false);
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
    private void value(Expression written, Node blamed, TsError problem, boolean isConst) {
        program.budget().enter();
        Expression value = Nodes.skipParentheses(written);
        if (value instanceof AsExpression cast) {
            if (cast.type() == null) value(cast.expression(), blamed, problem, true);
        } else if (value instanceof FunctionLike function) {
            function(function);
        } else if (value instanceof ObjectLiteral object) {
            for (Member member : object.members()) member(member, isConst);
        } else if (value instanceof ArrayLiteral array) {
            if (!isConst)
                refuse(array, ModuleError.EXPORTED_ARRAY_NOT_CONST, "an array's type is evident only with 'as const'");
            else
                for (Expression element : array.elements())
                    value(
                            element,
                            element,
                            element instanceof SpreadElement
                                    ? ModuleError.EXPORTED_ARRAY_SPREAD
                                    : ModuleError.UNTYPED_EXPORTED_VALUE,
                            true);
        } else if (value instanceof ClassExpression) {
            refuse(value, ModuleError.EXPORTED_CLASS_EXPRESSION, "a class expression's type is not evident");
        } else if (!isPrimitive(value) && !(value instanceof TemplateExpression && !isConst && !isConstant(blamed))) {
            needsType(blamed, problem);
        }
        program.budget().leave();
    }

    private static boolean isConstant(Node declaration) {
        return declaration instanceof VariableDeclaration variable
                && variable.variableKind().isConstant();
    }

    private void member(Member member, boolean isConst) {
        if (member instanceof SpreadAssignment)
            refuse(member, ModuleError.EXPORTED_OBJECT_SPREAD, "the type of an object with a spread is not evident");
        else if (member instanceof ShorthandProperty)
            refuse(member, ModuleError.EXPORTED_SHORTHAND, "the type of a shorthand property is not evident");
        else if (member instanceof PropertyAssignment entry)
            value(entry.initializer(), entry.initializer(), ModuleError.UNTYPED_EXPORTED_VALUE, isConst);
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

    private void needsType(Node node, TsError problem) {
        refuse(
                node,
                problem,
                node instanceof FunctionLike
                        ? "the result of " + Report.quoted(node) + " needs a written type"
                        : (node instanceof Expression ? "this" : Report.quoted(node)) + " needs a written type");
    }

    private void refuse(Node node, TsError problem, String why) {
        report.error(node, problem, "with 'isolatedDeclarations', " + why);
    }
}
