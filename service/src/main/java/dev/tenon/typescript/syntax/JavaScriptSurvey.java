package dev.tenon.typescript.syntax;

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
        if (node.has(OF_TYPESCRIPT)) refuse(node, node instanceof Parameter ? 8012 : 8009, "this modifier");
        if (node.has(Modifiers.OPTIONAL)) refuse(Nodes.nameOrSelf(node), 8009, "'?' after a name");
        if (node instanceof HeritageType heritage && !heritage.equals(((ClassLike) node.parent()).superclass()))
            return refuse(node, 8005, "'implements'");
        if (node instanceof TypeNode && !(node instanceof HeritageType))
            return refuse(
                    node,
                    node.parent() instanceof HeritageType ? 8011 : node.parent() instanceof AsExpression ? 8016 : 8010,
                    "a written type");
        if (node instanceof FunctionLike function && function.body() == null && !(node instanceof AccessorDeclaration))
            return refuse(Nodes.nameOrSelf(node), 8017, "a function with no body");
        return switch (node.kind()) {
            case TYPE_PARAMETER -> refuse(node, 8004, "a type parameter");
            case INTERFACE_DECLARATION, MODULE_DECLARATION, ENUM_DECLARATION ->
                refuse(Nodes.nameOrSelf(node), 8006, "this declaration");
            case TYPE_ALIAS_DECLARATION -> refuse(Nodes.nameOrSelf(node), 8008, "a type alias");
            case IMPORT_EQUALS_DECLARATION -> refuse(node, 8002, "'import ='");
            case EXPORT_ASSIGNMENT -> !((ExportAssignment) node).isExportEquals() || refuse(node, 8003, "'export ='");
            case NON_NULL_EXPRESSION -> refuse(node, 8013, "'!' after a value");
            case AS_EXPRESSION -> ((AsExpression) node).type() != null || refuse(node, 8016, "a cast");
            case IMPORT_DECLARATION -> !((ImportDeclaration) node).typeOnly() || refuse(node, 8006, "'import type'");
            case EXPORT_DECLARATION -> !((ExportDeclaration) node).typeOnly() || refuse(node, 8006, "'export type'");
            case IMPORT_SPECIFIER -> !((ImportSpecifier) node).typeOnly() || refuse(node, 8006, "'type' in an import");
            case EXPORT_SPECIFIER -> !((ExportSpecifier) node).typeOnly() || refuse(node, 8006, "'type' in an export");
            default -> true;
        };
    }

    private boolean refuse(Node node, int tsc, String what) {
        p.grammarError(
                TsCode.NOT_JAVASCRIPT,
                node.start(),
                node.end(),
                tsc,
                what + " is TypeScript, and this file is JavaScript");
        return false;
    }
}
