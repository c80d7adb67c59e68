package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Fix;
import dev.tenon.source.Span;
import dev.tenon.types.model.Numerals;
import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.errors.DeclarationError;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.ArrayPattern;
import dev.tenon.typescript.syntax.BigIntLiteral;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.BindingPattern;
import dev.tenon.typescript.syntax.CaseClause;
import dev.tenon.typescript.syntax.CatchClause;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ComputedName;
import dev.tenon.typescript.syntax.EnumMember;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.ForInStatement;
import dev.tenon.typescript.syntax.ForOfStatement;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NumberLiteral;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.ObjectPattern;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeLiteralNode;
import dev.tenon.typescript.syntax.UnaryExpression;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableKind;
import dev.tenon.typescript.syntax.VariableLike;
import dev.tenon.typescript.syntax.VariableStatement;
import java.util.List;

/** The form of variables, properties and patterns, and the names of members. */
final class VariableGrammar {
    private final Report report;

    VariableGrammar(Report report) {
        this.report = report;
    }

    static boolean isUsing(VariableKind kind) {
        return kind == VariableKind.USING || kind == VariableKind.AWAIT_USING;
    }

    static boolean isLoopVariable(Node statement) {
        Node loop = statement.parent();
        return (loop instanceof ForInStatement in && in.initializer().equals(statement))
                || (loop instanceof ForOfStatement of && of.initializer().equals(statement));
    }

    void check(VariableStatement statement) {
        Node parent = statement.parent();
        if (isUsing(statement.variableKind())) {
            if (parent instanceof ForInStatement && isLoopVariable(statement))
                refuse(statement, DeclarationError.USING_IN_FOR_IN, "'for...in' cannot declare with 'using'");
            else if (statement.isAmbient())
                refuse(statement, DeclarationError.AMBIENT_USING, "'using' cannot stand in an ambient declaration");
            else if (parent instanceof CaseClause)
                refuse(statement, DeclarationError.USING_IN_CLAUSE, "'using' in a clause needs a block around it");
        }
        if (!isLoopVariable(statement) || statement.declarations().isEmpty()) return;
        boolean isIn = parent instanceof ForInStatement;
        VariableDeclaration first = statement.declarations().get(0);
        if (statement.declarations().size() > 1)
            refuse(
                    statement.declarations().get(1),
                    isIn ? DeclarationError.SECOND_KEY_VARIABLE : DeclarationError.SECOND_LOOP_VARIABLE,
                    "this loop declares only one variable");
        else if (first.initializer() != null)
            refuse(
                    first,
                    isIn ? DeclarationError.KEY_VARIABLE_INITIALIZED : DeclarationError.LOOP_VARIABLE_INITIALIZED,
                    "this loop's variable cannot have an initialiser");
        else if (first.type() != null)
            refuse(
                    first,
                    isIn ? DeclarationError.KEY_VARIABLE_ANNOTATED : DeclarationError.LOOP_VARIABLE_ANNOTATED,
                    "this loop's variable cannot have a type annotation");
        if (isIn && first.name() instanceof BindingPattern)
            refuse(first, DeclarationError.KEY_PATTERN_DECLARED, "'for...in' gives keys, which cannot be taken apart");
    }

    void check(VariableDeclaration variable) {
        Expression initializer = variable.initializer();
        if (variable.parent() instanceof CatchClause) {
            if (initializer != null)
                refuse(
                        initializer,
                        DeclarationError.CATCH_VARIABLE_INITIALIZED,
                        "a catch variable cannot have an initialiser");
            return;
        }
        VariableKind kind = variable.variableKind();
        boolean isPattern = variable.name() instanceof BindingPattern;
        if (isPattern && isUsing(kind)) {
            refuse(variable, DeclarationError.USING_WITH_PATTERN, "'using' cannot take a value apart");
        } else if (variable.isAmbient()) {
            ambientInitializer(variable, kind.isConstant());
        } else if (initializer == null && !isLoopVariable(variable.parent())) {
            if (isPattern)
                refuse(variable, DeclarationError.PATTERN_NEEDS_VALUE, "a pattern needs a value to take apart");
            else if (kind.isConstant())
                refuse(
                        variable,
                        DeclarationError.CONSTANT_NEEDS_VALUE,
                        "the constant " + Report.quoted(variable) + " needs a value");
        }
        definite(variable, variable.isAmbient() || isLoopVariable(variable.parent()));
    }

    private void definite(VariableLike declaration, boolean isMisplaced) {
        if (!declaration.node().has(Modifiers.DEFINITE)) return;
        Span mark = Report.tokenAfter(declaration.name());
        TsError problem = declaration.initializer() != null
                ? DeclarationError.DEFINITE_WITH_VALUE
                : declaration.type() == null
                        ? DeclarationError.DEFINITE_WITHOUT_TYPE
                        : isMisplaced ? DeclarationError.MISPLACED_DEFINITE_MARK : null;
        if (problem == null) return;
        String message = problem == DeclarationError.DEFINITE_WITH_VALUE
                ? "'!' is not needed beside an initialiser"
                : problem == DeclarationError.DEFINITE_WITHOUT_TYPE
                        ? "'!' needs a type annotation after it"
                        : "'!' cannot stand here";
        report.add(Report.of(mark, problem, message).withFix(Fix.of("Remove '!'", mark, "")));
    }

    private void ambientInitializer(VariableLike declaration, boolean isConstant) {
        Expression value = declaration.initializer();
        if (value == null) return;
        if (!isConstant || declaration.type() != null)
            report.error(
                    value, DeclarationError.AMBIENT_INITIALIZER, "what is only declared cannot have an initialiser");
        else if (!isLiteral(value))
            report.error(
                    value,
                    DeclarationError.AMBIENT_CONSTANT_NOT_LITERAL,
                    "a declared constant's value must be a literal or an enum member");
    }

    private static boolean isLiteral(Expression value) {
        return switch (value.kind()) {
            case STRING_LITERAL, NUMBER_LITERAL, BIGINT_LITERAL, BOOLEAN_LITERAL, PROPERTY_ACCESS, ELEMENT_ACCESS ->
                true;
            default ->
                value instanceof UnaryExpression signed
                        && signed.operator() == Token.MINUS
                        && (signed.operand() instanceof NumberLiteral || signed.operand() instanceof BigIntLiteral);
        };
    }

    void check(BindingElement element) {
        Node pattern = element.parent();
        Node property = element.propertyName();
        if (element.has(Modifiers.REST)) {
            List<? extends Node> siblings =
                    pattern instanceof ObjectPattern object ? object.elements() : ((ArrayPattern) pattern).elements();
            if (!siblings.get(siblings.size() - 1).equals(element))
                report.error(element, ExpressionError.REST_NOT_LAST, "a rest element must come last");
            else if (property != null)
                report.error(element, ExpressionError.REST_RENAMED, "a rest element cannot be renamed");
            else if (element.initializer() != null)
                report.error(
                        element,
                        ExpressionError.REST_WITH_DEFAULT,
                        "a rest is always there, so a default would never be used");
        }
        if (element.initializer() != null
                && Nodes.rootDeclaration(element).parent() instanceof FunctionLike function
                && function.body() == null)
            report.error(
                    element,
                    DeclarationError.DEFAULT_WITHOUT_BODY,
                    "only a function with a body can have default values");
    }

    void check(PropertyDeclaration property) {
        Expression initializer = property.initializer();
        if (FunctionGrammar.isTypeMember(property)) {
            if (initializer != null)
                refuse(
                        initializer,
                        property.parent() instanceof InterfaceDeclaration
                                ? DeclarationError.INTERFACE_PROPERTY_INITIALIZED
                                : DeclarationError.TYPE_PROPERTY_INITIALIZED,
                        "a property of a type cannot have an initialiser");
            return;
        }
        if (property.has(Modifiers.ACCESSOR) && property.has(Modifiers.OPTIONAL))
            refuse(
                    property,
                    DeclarationError.OPTIONAL_ACCESSOR_PROPERTY,
                    "'accessor' makes a getter and a setter that always exist, so it takes no '?'");
        if (property.isAmbient()) ambientInitializer(property, property.has(Modifiers.READONLY));
        if (initializer != null && property.has(Modifiers.ABSTRACT))
            report.error(
                    property,
                    ClassError.ABSTRACT_PROPERTY_INITIALIZED,
                    Report.quoted(property) + " is abstract, so it cannot have an initialiser");
        definite(property, property.has(Modifiers.AMBIENT | Modifiers.STATIC | Modifiers.ABSTRACT));
    }

    void memberName(Node member, Node name) {
        boolean inClass = member.parent() instanceof ClassLike;
        if (name instanceof ComputedName computed) {
            computedName(member, computed);
        } else if (name instanceof BigIntLiteral) {
            badName(name, NameError.BIGINT_AS_NAME, "a bigint cannot be a member's name");
        } else if (name instanceof PrivateName hidden) {
            if (!inClass) badName(name, NameError.PRIVATE_NAME_OUTSIDE_CLASS, "only a class can have '#' members");
            else if (hidden.text().equals("#constructor"))
                badName(name, NameError.PRIVATE_NAME_CONSTRUCTOR, "'#constructor' is reserved");
        } else if (inClass && "constructor".equals(Nodes.nameText(name))) {
            if (member instanceof PropertyDeclaration)
                badName(name, NameError.PROPERTY_NAMED_CONSTRUCTOR, "a property cannot be named 'constructor'");
            else if (name instanceof Identifier)
                badName(
                        name,
                        member instanceof AccessorDeclaration
                                ? NameError.CONSTRUCTOR_AS_ACCESSOR
                                : NameError.CONSTRUCTOR_AS_GENERATOR,
                        "a constructor cannot be an accessor or a generator");
        }
        if (inClass && member.has(Modifiers.STATIC) && !member.isAmbient() && "prototype".equals(Nodes.nameText(name)))
            badName(name, NameError.STATIC_HIDES_BUILT_IN, "a class already has a static 'prototype'");
    }

    private void computedName(Node member, ComputedName name) {
        Expression key = name.expression();
        if (key instanceof BinaryExpression pair && pair.operator() == Token.COMMA)
            badName(key, NameError.COMMA_IN_COMPUTED_NAME, "a computed name cannot be a comma expression");
        if (member.parent() instanceof ObjectLiteral
                || member instanceof AccessorDeclaration
                || Nodes.isEntityName(key)
                || isLiteralKey(key)) return;
        if (member instanceof PropertyDeclaration
                && key instanceof BinaryExpression pair
                && pair.operator() == Token.IN) {
            report.error(name, TypeError.MAPPED_TYPE_WITH_MEMBERS, "a mapped type must stand alone in a type's braces");
        } else if (!(member instanceof MethodDeclaration method) || method.body() == null) {
            TsError problem = member.parent() instanceof InterfaceDeclaration
                    ? NameError.DYNAMIC_NAME_IN_INTERFACE
                    : member.parent() instanceof TypeLiteralNode
                            ? NameError.DYNAMIC_NAME_IN_TYPE
                            : member instanceof PropertyDeclaration
                                    ? NameError.DYNAMIC_FIELD_NAME
                                    : member.isAmbient()
                                            ? NameError.DYNAMIC_AMBIENT_NAME
                                            : NameError.DYNAMIC_OVERLOAD_NAME;
            badName(name, problem, "this computed name must be a literal, or the name of a constant");
        }
    }

    private static boolean isLiteralKey(Expression key) {
        return key instanceof StringLiteral
                || key instanceof NumberLiteral
                || (key instanceof UnaryExpression signed
                        && (signed.operator() == Token.MINUS || signed.operator() == Token.PLUS)
                        && signed.operand() instanceof NumberLiteral);
    }

    void check(EnumMember member) {
        Node name = member.name();
        String text = Nodes.nameText(name);
        if (name instanceof PrivateName)
            badName(name, NameError.PRIVATE_NAME_IN_ENUM, "only a class can have '#' members");
        else if (text == null)
            badName(name, NameError.COMPUTED_ENUM_MEMBER_NAME, "an enum member's name cannot be computed");
        else if (Numerals.isNumericName(text) && Double.isFinite(Numerals.parse(text)))
            badName(name, NameError.NUMERIC_ENUM_MEMBER_NAME, "an enum member's name cannot be a number");
    }

    private void badName(Node name, TsError problem, String message) {
        report.error(name, problem, message);
    }

    private void refuse(Node node, TsError problem, String message) {
        report.error(node, problem, message);
    }
}
