package dev.tenon.typescript.validate;

import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.ArrayTypeNode;
import dev.tenon.typescript.syntax.BindingPattern;
import dev.tenon.typescript.syntax.CallSignature;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ConditionalTypeNode;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.FunctionTypeNode;
import dev.tenon.typescript.syntax.Generic;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.InferTypeNode;
import dev.tenon.typescript.syntax.KeywordTypeNode;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ParenthesizedTypeNode;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TupleTypeNode;
import dev.tenon.typescript.syntax.TypeOperatorNode;
import dev.tenon.typescript.syntax.TypeParameter;
import dev.tenon.typescript.syntax.TypePredicateNode;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableKind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Where each form of type syntax may stand. */
final class TypeGrammar {
    private final Report report;

    TypeGrammar(Report report) {
        this.report = report;
    }

    void check(InferTypeNode infer) {
        for (Node node = infer; node.parentOrNull() != null; node = node.parent())
            if (node.parent() instanceof ConditionalTypeNode conditional
                    && conditional.extendsType().equals(node)) return;
        refuse(infer, TypeError.MISPLACED_INFER, "'infer' can stand only after the 'extends' of a conditional type");
    }

    void check(TypeOperatorNode type) {
        if (type.operator() == Token.READONLY
                && !(type.operand() instanceof ArrayTypeNode || type.operand() instanceof TupleTypeNode))
            refuse(type, TypeError.READONLY_ON_NON_ARRAY, "'readonly' applies only to array and tuple syntax");
        if (type.operator() != Token.UNIQUE) return;
        if (!(type.operand() instanceof KeywordTypeNode word && word.keyword() == Token.SYMBOL)) {
            refuse(type.operand(), TypeError.UNIQUE_WITHOUT_SYMBOL, "only 'symbol' can follow 'unique'");
            return;
        }
        Node owner = type.parent();
        while (owner instanceof ParenthesizedTypeNode) owner = owner.parent();
        if (owner instanceof VariableDeclaration variable) {
            if (variable.name() instanceof BindingPattern)
                refuse(type, TypeError.UNIQUE_SYMBOL_ON_PATTERN, "a pattern cannot be a 'unique symbol'");
            else if (variable.variableKind() != VariableKind.CONST)
                refuse(variable, TypeError.UNIQUE_SYMBOL_NOT_CONST, "only a 'const' can keep a 'unique symbol'");
        } else if (!(owner instanceof PropertyDeclaration)) {
            refuse(
                    type,
                    TypeError.MISPLACED_UNIQUE_SYMBOL,
                    "'unique symbol' is only for constants and readonly properties");
        } else if (FunctionGrammar.isTypeMember(owner)) {
            if (!owner.has(Modifiers.READONLY))
                refuse(
                        owner,
                        TypeError.UNIQUE_SYMBOL_NOT_READONLY,
                        "a property of type 'unique symbol' must be 'readonly'");
        } else if (!owner.has(Modifiers.READONLY) || !owner.has(Modifiers.STATIC)) {
            refuse(
                    owner,
                    TypeError.UNIQUE_SYMBOL_NOT_STATIC,
                    "a class's property of type 'unique symbol' must be 'static readonly'");
        }
    }

    static boolean isWellPlaced(TypePredicateNode predicate) {
        Node owner = predicate.parent();
        boolean constructs = (owner instanceof CallSignature call && call.isConstructor())
                || (owner instanceof FunctionTypeNode type && type.isConstructor());
        return owner instanceof FunctionLike
                && !constructs
                && !(owner instanceof AccessorDeclaration || owner instanceof ConstructorDeclaration);
    }

    void check(TypePredicateNode predicate) {
        if (!isWellPlaced(predicate))
            report.error(
                    predicate,
                    TypeError.MISPLACED_PREDICATE,
                    "a predicate can only be the return type of a function or method");
    }

    void check(HeritageType heritage) {

        if (!ClassRules.isSuperclass(heritage)
                && (!Nodes.isEntityName(heritage.expression()) || Nodes.isInChain(heritage.expression())))
            report.error(
                    heritage.expression(),
                    heritage.parent() instanceof ClassLike
                            ? ClassError.IMPLEMENTED_NOT_NAME
                            : ClassError.EXTENDED_NOT_NAME,
                    "only a type's name can stand here");
    }

    void typeParameters(Generic owner) {
        List<TypeParameter> parameters = owner.typeParameters();
        if (parameters.size() < 2) return;
        boolean afterDefault = false;
        Set<String> names = new HashSet<>();
        for (TypeParameter parameter : parameters) {
            if (afterDefault && parameter.defaultType() == null)
                report.error(
                        parameter,
                        TypeError.REQUIRED_AFTER_DEFAULT,
                        Report.quoted(parameter) + " has no default, but follows a type parameter that has one");
            afterDefault |= parameter.defaultType() != null;
            if (!names.add(parameter.name().text()))
                report.error(
                        parameter.name(),
                        NameError.DUPLICATE_DECLARATION,
                        Report.quoted(parameter) + " is declared more than once");
        }
    }

    private void refuse(Node node, TsError problem, String message) {
        report.error(node, problem, message);
    }
}
