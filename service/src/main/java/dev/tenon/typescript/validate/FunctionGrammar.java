package dev.tenon.typescript.validate;

import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.errors.DeclarationError;
import dev.tenon.typescript.errors.StatementError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.ArrowFunction;
import dev.tenon.typescript.syntax.BindingPattern;
import dev.tenon.typescript.syntax.Block;
import dev.tenon.typescript.syntax.CallSignature;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.ExpressionStatement;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.FunctionTypeNode;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.IndexSignature;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.TypeLiteralNode;
import dev.tenon.typescript.syntax.TypeNode;
import java.util.List;

/** The form of parameter lists, bodies, accessors and index signatures. */
final class FunctionGrammar {
    private final Report report;

    FunctionGrammar(Report report) {
        this.report = report;
    }

    void check(FunctionLike function) {
        parameters(function);
        body(function);
        if (function instanceof AccessorDeclaration accessor) accessor(accessor);
        if (function instanceof ConstructorDeclaration) {
            if (!function.typeParameters().isEmpty())
                report.error(
                        function.typeParameters().get(0),
                        TypeError.GENERIC_CONSTRUCTOR,
                        "a constructor cannot have type parameters");
            TypeNode result = function.returnType();
            if (result != null)
                report.error(
                        result,
                        DeclarationError.CONSTRUCTOR_WITH_RESULT,
                        "a constructor always makes its class, so no type follows its parameters");
        }
    }

    private void parameters(FunctionLike function) {
        List<Parameter> parameters = function.parameters();
        boolean afterOptional = false;
        boolean isSound = true;
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            isSound = isSound && isInOrder(parameter, i == parameters.size() - 1, afterOptional);
            afterOptional |= parameter.has(Modifiers.OPTIONAL);
            if (parameter.isThis()) receiver(parameter, i);
            if (parameter.initializer() != null && function.body() == null)
                refuse(
                        parameter,
                        DeclarationError.DEFAULT_WITHOUT_BODY,
                        "only a function with a body can have default values");
            else if (parameter.has(Modifiers.OPTIONAL)
                    && parameter.name() instanceof BindingPattern
                    && function.body() != null
                    && parameter.initializer() == null
                    && !parameter.tree().isJavaScript())
                refuse(
                        parameter,
                        DeclarationError.OPTIONAL_PATTERN,
                        "a pattern cannot be optional in a function with a body; give it a default value");
            if (parameter.isProperty() && "constructor".equals(Nodes.nameText(parameter.name())))
                refuse(
                        parameter.name(),
                        DeclarationError.PARAMETER_PROPERTY_NAMED_CONSTRUCTOR,
                        "a property cannot be named 'constructor'");
        }
    }

    private boolean isInOrder(Parameter parameter, boolean isLast, boolean afterOptional) {
        boolean hasDefault = parameter.initializer() != null;
        boolean isOptional = parameter.has(Modifiers.OPTIONAL);
        if (parameter.has(Modifiers.REST)) {
            if (!isLast) refuse(parameter, DeclarationError.REST_PARAMETER_NOT_LAST, "a rest parameter must come last");
            else if (isOptional)
                refuse(
                        parameter,
                        DeclarationError.OPTIONAL_REST_PARAMETER,
                        "'...' already allows no arguments, so it takes no '?'");
            else if (hasDefault)
                refuse(
                        parameter.name(),
                        DeclarationError.REST_PARAMETER_WITH_DEFAULT,
                        "a rest parameter cannot have a default value");
            else return true;
        } else if (isOptional && hasDefault) {
            refuse(
                    parameter.name(),
                    DeclarationError.OPTIONAL_WITH_DEFAULT,
                    "a parameter with a default value needs no '?'");
        } else if (afterOptional && !isOptional && !hasDefault) {
            refuse(
                    parameter.name(),
                    DeclarationError.REQUIRED_AFTER_OPTIONAL,
                    "the required parameter " + Report.quoted(parameter) + " follows an optional one");
        } else {
            return true;
        }
        return false;
    }

    private void receiver(Parameter parameter, int position) {
        Node owner = parameter.parent();
        if (position > 0)
            refuse(parameter, DeclarationError.THIS_PARAMETER_NOT_FIRST, "a 'this' parameter must come first");
        if (owner instanceof ConstructorDeclaration
                || (owner instanceof CallSignature call && call.isConstructor())
                || (owner instanceof FunctionTypeNode type && type.isConstructor()))
            refuse(
                    parameter,
                    DeclarationError.THIS_PARAMETER_IN_CONSTRUCTOR,
                    "in a constructor 'this' is the new object, so it is not declared");
        else if (owner instanceof ArrowFunction)
            refuse(
                    parameter,
                    DeclarationError.THIS_PARAMETER_IN_ARROW,
                    "an arrow function takes 'this' from around it, so it declares none");
        else if (owner instanceof AccessorDeclaration)
            refuse(
                    parameter,
                    DeclarationError.THIS_PARAMETER_IN_ACCESSOR,
                    "in an accessor 'this' is the object that has it, so it is not declared");
    }

    private void refuse(Node node, TsError problem, String message) {
        report.error(node, problem, message);
    }

    static boolean isTypeMember(Node member) {
        return member.parent() instanceof InterfaceDeclaration || member.parent() instanceof TypeLiteralNode;
    }

    private void body(FunctionLike function) {
        Node node = function.node();
        Node body = function.body();
        if (function.isGenerator() && (body == null || node.isAmbient()))
            report.error(
                    node,
                    node.isAmbient() ? DeclarationError.AMBIENT_GENERATOR : DeclarationError.GENERATOR_WITHOUT_BODY,
                    "only a function with a body can be a generator");
        if (body == null) {
            boolean needsBody = node.parent() instanceof ObjectLiteral
                    || (node instanceof AccessorDeclaration
                            && !node.has(Modifiers.AMBIENT | Modifiers.ABSTRACT)
                            && !isTypeMember(node));
            if (needsBody)
                report.error(
                        node.tree().file().span(node.end() - 1, node.end()),
                        DeclarationError.BODY_MISSING,
                        Report.quoted(node) + " needs a body");
            return;
        }
        if (body instanceof Block && (node.isAmbient() || isTypeMember(node)))
            report.error(body, DeclarationError.AMBIENT_BODY, "a function that is only declared cannot have a body");
        if (node.has(Modifiers.ABSTRACT) && !(node instanceof ConstructorDeclaration))
            report.error(
                    node,
                    node instanceof AccessorDeclaration
                            ? ClassError.ABSTRACT_ACCESSOR_WITH_BODY
                            : ClassError.ABSTRACT_METHOD_WITH_BODY,
                    Report.quoted(node) + " is abstract, so it cannot have a body");
        if (body instanceof Block block) strictDirective(function, block);
    }

    static boolean saysStrict(List<Statement> statements) {
        return !statements.isEmpty()
                && statements.get(0) instanceof ExpressionStatement first
                && first.expression() instanceof StringLiteral text
                && text.value().equals("use strict");
    }

    private void strictDirective(FunctionLike function, Block body) {
        for (Statement statement : body.statements()) {
            if (!(statement instanceof ExpressionStatement lone && lone.expression() instanceof StringLiteral text))
                return;
            if (!text.value().equals("use strict")) continue;
            for (Parameter parameter : function.parameters()) {
                if (parameter.initializer() == null
                        && !parameter.has(Modifiers.REST)
                        && parameter.name() instanceof Identifier) continue;
                refuse(
                        parameter,
                        DeclarationError.COMPLEX_PARAMETER_IN_STRICT,
                        "a function that says \"use strict\" can have only plain parameters");
                report.error(
                        text,
                        StatementError.STRICT_AFTER_COMPLEX_PARAMETER,
                        "\"use strict\" cannot follow defaults, patterns or a rest parameter");
            }
            return;
        }
    }

    private void accessor(AccessorDeclaration accessor) {
        List<Parameter> parameters = accessor.parameters();
        int count =
                parameters.size() - (!parameters.isEmpty() && parameters.get(0).isThis() ? 1 : 0);
        if (!accessor.typeParameters().isEmpty())
            badAccessor(
                    accessor,
                    ClassError.GENERIC_ACCESSOR,
                    "reading or writing a property passes no type arguments, so these have no use");
        else if (accessor.isGetter() && count != 0)
            badAccessor(accessor, ClassError.GETTER_WITH_PARAMETER, "a getter takes no parameter");
        else if (!accessor.isGetter() && count != 1)
            badAccessor(accessor, ClassError.SETTER_PARAMETER_COUNT, "a setter takes exactly one parameter");
        else if (!accessor.isGetter()) {
            Parameter value = parameters.get(parameters.size() - 1);
            if (accessor.returnType() != null)
                badAccessor(
                        accessor,
                        ClassError.SETTER_WITH_RESULT,
                        "a setter gives nothing back, so no type follows its parameter");
            else if (value.has(Modifiers.REST))
                badAccessor(value, ClassError.SETTER_WITH_REST, "a setter cannot have a rest parameter");
            else if (value.has(Modifiers.OPTIONAL) && !value.tree().isJavaScript())
                badAccessor(
                        value,
                        ClassError.SETTER_WITH_OPTIONAL,
                        "a setter is always given a value, so its parameter takes no '?'");
            else if (value.initializer() != null)
                badAccessor(
                        accessor, ClassError.SETTER_WITH_DEFAULT, "a setter's parameter cannot have a default value");
        }
    }

    private void badAccessor(Node node, TsError problem, String message) {
        report.error(node, problem, message);
    }

    void check(IndexSignature signature) {
        List<Parameter> parameters = signature.parameters();
        if (parameters.size() != 1) {
            badIndex(
                    parameters.isEmpty() ? signature : parameters.get(0),
                    ClassError.INDEX_KEY_COUNT,
                    "an index signature has exactly one key");
            return;
        }
        Parameter key = parameters.get(0);
        if (key.has(Modifiers.REST))
            badIndex(key, ClassError.INDEX_KEY_REST, "an index signature has one key, so it takes no '...'");
        else if (key.has(Modifiers.OPTIONAL))
            badIndex(key, ClassError.INDEX_KEY_OPTIONAL, "an index signature's key cannot be optional");
        else if (key.initializer() != null)
            badIndex(key, ClassError.INDEX_KEY_WITH_DEFAULT, "an index signature's key cannot have a default value");
        else if (key.type() == null)
            badIndex(key, ClassError.INDEX_KEY_UNTYPED, "an index signature's key needs a type");
        else if (signature.type() == null)
            badIndex(signature, ClassError.INDEX_VALUE_UNTYPED, "an index signature needs a type for its values");
    }

    private void badIndex(Node node, TsError problem, String message) {
        report.error(node, problem, message);
    }
}
