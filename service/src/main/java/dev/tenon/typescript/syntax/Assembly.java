package dev.tenon.typescript.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the ways to change a node. Only the parser may use them, so a tree that it has returned never changes. */
public final class Assembly {
    private Assembly() {}

    public static void place(Node node, SyntaxTree tree, int id, int start, int end) {
        node.place(tree, id, start, end);
    }

    public static void adopt(Node parent, Node child) {
        child.setParent(parent);
    }

    public static void addModifiers(Node node, int bits) {
        node.addModifiers(bits);
    }

    public static void complete(SyntaxTree tree, SourceFileNode root, int nodeCount, SyntaxTree.Facts facts) {
        tree.complete(root, nodeCount, facts);
    }

    /** For a variable, a parameter, a property, or a statement that assigns to one. */
    public static void annotate(Node node, @Nullable TypeNode type) {
        if (node instanceof VariableDeclaration variable) variable.type = type;
        else if (node instanceof Parameter parameter) parameter.type = type;
        else if (node instanceof PropertyDeclaration property) property.type = type;
        else ((ExpressionStatement) node).type = type;
    }

    /** For a node that holds one value: an initialiser, the right of an assignment, or what is in parentheses or exported. */
    public static void replaceValue(Node node, Expression value) {
        if (node instanceof ParenthesizedExpression wrapped) wrapped.expression = value;
        else if (node instanceof PropertyAssignment entry) entry.initializer = value;
        else if (node instanceof ExportAssignment export) export.expression = value;
        else if (node instanceof VariableDeclaration variable) variable.initializer = value;
        else ((BinaryExpression) node).right = value;
    }

    /** For a function that can have a body. */
    public static void replaceHeader(Node node, FunctionLike.Header header) {
        if (node instanceof FunctionDeclaration each) each.header = header;
        else if (node instanceof FunctionExpression each) each.header = header;
        else if (node instanceof ArrowFunction each) each.header = header;
        else if (node instanceof MethodDeclaration each) each.header = header;
        else if (node instanceof AccessorDeclaration each) each.header = header;
        else ((ConstructorDeclaration) node).header = header;
    }

    public static void replaceParts(Node node, ClassLike.Parts parts) {
        if (node instanceof ClassDeclaration declaration) declaration.parts = parts;
        else ((ClassExpression) node).parts = parts;
    }

    /** For a file or a block. */
    public static void replaceStatements(Node node, List<Statement> statements) {
        if (node instanceof SourceFileNode file) file.statements = statements;
        else ((Block) node).statements = statements;
    }

    public static void addTypeArguments(HeritageType base, List<TypeNode> arguments) {
        base.typeArguments = arguments;
    }
}
