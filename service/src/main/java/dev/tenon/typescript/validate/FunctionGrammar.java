package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.CommonCode;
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
import dev.tenon.typescript.syntax.TsCode;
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
                        TsCode.INVALID_TYPE_PARAMETER,
                        function.typeParameters().get(0),
                        1092,
                        "a constructor cannot have type parameters");
            TypeNode result = function.returnType();
            if (result != null)
                report.error(TsCode.INVALID_DECLARATION, result, 1093, "a constructor cannot have a return type");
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
                refuse(parameter, 2371, "only a function with a body can have default values");
            else if (parameter.has(Modifiers.OPTIONAL)
                    && parameter.name() instanceof BindingPattern
                    && function.body() != null
                    && parameter.initializer() == null
                    && !parameter.tree().isJavaScript())
                refuse(
                        parameter,
                        2463,
                        "a pattern cannot be optional in a function with a body; give it a default value");
            if (parameter.isProperty() && "constructor".equals(Nodes.nameText(parameter.name())))
                refuse(parameter.name(), 2398, "a property cannot be named 'constructor'");
        }
    }

    private boolean isInOrder(Parameter parameter, boolean isLast, boolean afterOptional) {
        boolean hasDefault = parameter.initializer() != null;
        boolean isOptional = parameter.has(Modifiers.OPTIONAL);
        if (parameter.has(Modifiers.REST)) {
            if (!isLast) refuse(parameter, 1014, "a rest parameter must come last");
            else if (isOptional) refuse(parameter, 1047, "a rest parameter cannot be optional");
            else if (hasDefault) refuse(parameter.name(), 1048, "a rest parameter cannot have a default value");
            else return true;
        } else if (isOptional && hasDefault) {
            refuse(parameter.name(), 1015, "a parameter with a default value needs no '?'");
        } else if (afterOptional && !isOptional && !hasDefault) {
            refuse(
                    parameter.name(),
                    1016,
                    "the required parameter " + Report.quoted(parameter) + " follows an optional one");
        } else {
            return true;
        }
        return false;
    }

    private void receiver(Parameter parameter, int position) {
        Node owner = parameter.parent();
        if (position > 0) refuse(parameter, 2680, "a 'this' parameter must come first");
        if (owner instanceof ConstructorDeclaration
                || (owner instanceof CallSignature call && call.isConstructor())
                || (owner instanceof FunctionTypeNode type && type.isConstructor()))
            refuse(parameter, 2681, "a constructor cannot have a 'this' parameter");
        else if (owner instanceof ArrowFunction)
            refuse(parameter, 2730, "an arrow function cannot have a 'this' parameter");
        else if (owner instanceof AccessorDeclaration)
            refuse(parameter, 2784, "an accessor cannot have a 'this' parameter");
    }

    private void refuse(Node node, int tsc, String message) {
        report.error(CommonCode.INVALID_PARAMETER, node, tsc, message);
    }

    static boolean isTypeMember(Node member) {
        return member.parent() instanceof InterfaceDeclaration || member.parent() instanceof TypeLiteralNode;
    }

    private void body(FunctionLike function) {
        Node node = function.node();
        Node body = function.body();
        if (function.isGenerator() && (body == null || node.isAmbient()))
            report.error(
                    TsCode.INVALID_DECLARATION,
                    node,
                    node.isAmbient() ? 1221 : 1222,
                    "only a function with a body can be a generator");
        if (body == null) {
            boolean needsBody = node.parent() instanceof ObjectLiteral
                    || (node instanceof AccessorDeclaration
                            && !node.has(Modifiers.AMBIENT | Modifiers.ABSTRACT)
                            && !isTypeMember(node));
            if (needsBody)
                report.error(
                        TsCode.INVALID_DECLARATION,
                        node.tree().file().span(node.end() - 1, node.end()),
                        1005,
                        Report.quoted(node) + " needs a body");
            return;
        }
        if (body instanceof Block && (node.isAmbient() || isTypeMember(node)))
            report.error(TsCode.INVALID_AMBIENT, body, 1183, "a function that is only declared cannot have a body");
        if (node.has(Modifiers.ABSTRACT) && !(node instanceof ConstructorDeclaration))
            report.error(
                    CommonCode.INVALID_ABSTRACT,
                    node,
                    node instanceof AccessorDeclaration ? 1318 : 1245,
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
                refuse(parameter, 1346, "a function that says \"use strict\" can have only plain parameters");
                report.error(
                        TsCode.INVALID_STATEMENT,
                        text,
                        1347,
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
            badAccessor(accessor, 1094, "an accessor cannot have type parameters");
        else if (accessor.isGetter() && count != 0) badAccessor(accessor, 1054, "a getter takes no parameter");
        else if (!accessor.isGetter() && count != 1)
            badAccessor(accessor, 1049, "a setter takes exactly one parameter");
        else if (!accessor.isGetter()) {
            Parameter value = parameters.get(parameters.size() - 1);
            if (accessor.returnType() != null) badAccessor(accessor, 1095, "a setter cannot have a return type");
            else if (value.has(Modifiers.REST)) badAccessor(value, 1053, "a setter cannot have a rest parameter");
            else if (value.has(Modifiers.OPTIONAL) && !value.tree().isJavaScript())
                badAccessor(value, 1051, "a setter's parameter cannot be optional");
            else if (value.initializer() != null)
                badAccessor(accessor, 1052, "a setter's parameter cannot have a default value");
        }
    }

    private void badAccessor(Node node, int tsc, String message) {
        report.error(TsCode.INVALID_ACCESSOR, node, tsc, message);
    }

    void check(IndexSignature signature) {
        List<Parameter> parameters = signature.parameters();
        if (parameters.size() != 1) {
            badIndex(
                    parameters.isEmpty() ? signature : parameters.get(0),
                    1096,
                    "an index signature has exactly one key");
            return;
        }
        Parameter key = parameters.get(0);
        if (key.has(Modifiers.REST)) badIndex(key, 1017, "an index signature cannot have a rest parameter");
        else if (key.has(Modifiers.OPTIONAL)) badIndex(key, 1019, "an index signature's key cannot be optional");
        else if (key.initializer() != null) badIndex(key, 1020, "an index signature's key cannot have a default value");
        else if (key.type() == null) badIndex(key, 1022, "an index signature's key needs a type");
        else if (signature.type() == null) badIndex(signature, 1021, "an index signature needs a type for its values");
    }

    private void badIndex(Node node, int tsc, String message) {
        report.error(TsCode.INVALID_INDEX_SIGNATURE, node, tsc, message);
    }
}
