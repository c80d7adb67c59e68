package dev.tenon.typescript.parser;

import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.AsExpression;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.CommonJs;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.ExportSpecifier;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.ImportDeclaration;
import dev.tenon.typescript.syntax.ImportSpecifier;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.TypeNode;

/** Walks a JavaScript file as it is written. It finds what makes it CommonJS, and the syntax that only TypeScript has. */
final class JavaScriptSurvey {
    private static final int OF_TYPESCRIPT = Modifiers.PARAMETER_PROPERTY | Modifiers.DECLARE | Modifiers.ABSTRACT;

    private final Parser p;
    boolean isCommonJs;

    JavaScriptSurvey(Parser parser) {
        p = parser;
    }

    void visit(Node node) {
        p.budget.enter();
        isCommonJs |= CommonJs.marksModule(node);
        StringLiteral required = CommonJs.required(node);
        if (required != null) p.findings.add(required);
        if (isJavaScript(node)) node.forEachChild(this::visit);
        p.budget.leave();
    }

    /** Reports what is not, and says whether to look further into it. */
    private boolean isJavaScript(Node node) {
        if (node.has(OF_TYPESCRIPT))
            refuse(
                    node,
                    node instanceof Parameter
                            ? SyntaxError.PARAMETER_MODIFIER_IN_JAVASCRIPT
                            : SyntaxError.MODIFIER_IN_JAVASCRIPT,
                    "this modifier");
        if (node.has(Modifiers.OPTIONAL))
            refuse(Nodes.nameOrSelf(node), SyntaxError.MODIFIER_IN_JAVASCRIPT, "'?' after a name");
        if (node instanceof HeritageType heritage && !heritage.equals(((ClassLike) node.parent()).superclass()))
            return refuse(node, SyntaxError.IMPLEMENTS_IN_JAVASCRIPT, "'implements'");
        if (node instanceof TypeNode && !(node instanceof HeritageType))
            return refuse(
                    node,
                    node.parent() instanceof HeritageType
                            ? SyntaxError.TYPE_ARGUMENTS_IN_JAVASCRIPT
                            : node.parent() instanceof AsExpression
                                    ? SyntaxError.CAST_IN_JAVASCRIPT
                                    : SyntaxError.ANNOTATION_IN_JAVASCRIPT,
                    "a written type");
        if (node instanceof FunctionLike function && function.body() == null && !(node instanceof AccessorDeclaration))
            return refuse(Nodes.nameOrSelf(node), SyntaxError.SIGNATURE_IN_JAVASCRIPT, "a function with no body");
        return switch (node.kind()) {
            case TYPE_PARAMETER -> refuse(node, SyntaxError.TYPE_PARAMETER_IN_JAVASCRIPT, "a type parameter");
            case INTERFACE_DECLARATION, MODULE_DECLARATION, ENUM_DECLARATION ->
                refuse(Nodes.nameOrSelf(node), SyntaxError.DECLARATION_IN_JAVASCRIPT, "this declaration");
            case TYPE_ALIAS_DECLARATION ->
                refuse(Nodes.nameOrSelf(node), SyntaxError.ALIAS_IN_JAVASCRIPT, "a type alias");
            case IMPORT_EQUALS_DECLARATION -> refuse(node, SyntaxError.IMPORT_EQUALS_IN_JAVASCRIPT, "'import ='");
            case EXPORT_ASSIGNMENT ->
                !((ExportAssignment) node).isExportEquals()
                        || refuse(node, SyntaxError.EXPORT_EQUALS_IN_JAVASCRIPT, "'export ='");
            case NON_NULL_EXPRESSION -> refuse(node, SyntaxError.NON_NULL_IN_JAVASCRIPT, "'!' after a value");
            case AS_EXPRESSION ->
                ((AsExpression) node).type() != null || refuse(node, SyntaxError.CAST_IN_JAVASCRIPT, "a cast");
            case IMPORT_DECLARATION ->
                !((ImportDeclaration) node).typeOnly()
                        || refuse(node, SyntaxError.DECLARATION_IN_JAVASCRIPT, "'import type'");
            case EXPORT_DECLARATION ->
                !((ExportDeclaration) node).typeOnly()
                        || refuse(node, SyntaxError.DECLARATION_IN_JAVASCRIPT, "'export type'");
            case IMPORT_SPECIFIER ->
                !((ImportSpecifier) node).typeOnly()
                        || refuse(node, SyntaxError.DECLARATION_IN_JAVASCRIPT, "'type' in an import");
            case EXPORT_SPECIFIER ->
                !((ExportSpecifier) node).typeOnly()
                        || refuse(node, SyntaxError.DECLARATION_IN_JAVASCRIPT, "'type' in an export");
            default -> true;
        };
    }

    private boolean refuse(Node node, TsError problem, String what) {
        p.grammarError(node.start(), node.end(), problem, what + " is TypeScript, and this file is JavaScript");
        return false;
    }
}
